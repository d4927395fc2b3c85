<?php
/**
 * Loads the Linked here panel, and its box in the classic editor.
 *
 * @internal
 */

namespace Symlinks\Admin;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Output;
use WP_Post;

defined( 'ABSPATH' ) || exit;

const LINKED_HERE_BOX = 'symlinks-linked-here';

function bootstrap_linked_here(): void {
	add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue_linked_here', 11 );
	add_action( 'add_meta_boxes', __NAMESPACE__ . '\register_linked_here_box', 11, 2 );
	add_action( 'post_submitbox_misc_actions', __NAMESPACE__ . '\render_warning_slot' );
}

/** Enqueues the bundle for this editor. It uses the settings and styles of the Symlinks panel or box. */
function enqueue_linked_here(): void {
	$screen = get_current_screen();

	if ( ! $screen ) {
		return;
	}

	$post = 'post' === $screen->base && Entries\supports( $screen->post_type ) ? get_post() : null;

	if ( 'site-editor' === $screen->base || ( $post && $screen->is_block_editor() ) ) {
		Output\enqueue_bundle( 'symlinks-linked-here', 'linked-here', 'symlinksLinkedHere', linked_here_settings( $post ) );
	} elseif ( has_linked_here_box( $post ) ) {
		Output\enqueue_bundle( 'symlinks-linked-here', 'linked-here-box', 'symlinksLinkedHere', linked_here_settings( $post ) );
	}
}

/**
 * See src/linked-here/types.ts.
 *
 * @return array<string, mixed>
 */
function linked_here_settings( ?WP_Post $post ): array {
	return array(
		'emptyParent'    => $post && ! Index\is_named_as_parent( $post->ID ) ? $post->ID : null,
		'publicStatuses' => public_statuses(),
	);
}

/** @return list<string> The statuses in which a parent gives URLs. */
function public_statuses(): array {
	return array_values( array_filter( get_post_stati(), 'is_post_status_viewable' ) );
}

/**
 * Nothing can be linked under a post until it is saved.
 *
 * @param mixed $post Other screens fire `add_meta_boxes` with a comment or a link.
 */
function has_linked_here_box( $post ): bool {
	return $post instanceof WP_Post && 'auto-draft' !== $post->post_status && Entries\supports( $post->post_type );
}

/**
 * @param mixed $post_type
 * @param mixed $post
 */
function register_linked_here_box( $post_type, $post ): void {
	if ( ! has_linked_here_box( $post ) ) {
		return;
	}

	$args = array( '__back_compat_meta_box' => true );
	add_meta_box( LINKED_HERE_BOX, __( 'Linked here', 'symlinks' ), __NAMESPACE__ . '\render_linked_here_box', $post->post_type, 'side', 'default', $args );

	add_filter(
		"postbox_classes_{$post->post_type}_" . LINKED_HERE_BOX,
		fn( $classes ) => Index\is_named_as_parent( $post->ID ) ? $classes : array_merge( (array) $classes, array( 'closed' ) )
	);
}

function render_linked_here_box( WP_Post $post ): void {
	printf(
		'<div id="symlinks-linked-here-box" data-post="%d"><p class="hide-if-js">%s</p></div>',
		(int) $post->ID,
		esc_html__( 'Editing symlinks needs JavaScript.', 'symlinks' )
	);
}

/**
 * Leaves a place in the Publish box, where the script says how many URLs depend on the post.
 *
 * @param mixed $post
 */
function render_warning_slot( $post ): void {
	if ( has_linked_here_box( $post ) ) {
		echo '<div id="symlinks-stop-warning"></div>';
	}
}
