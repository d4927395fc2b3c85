<?php
/**
 * Loads the Linked here panel, and its box in the classic editor.
 *
 * @internal
 */

namespace Symlinks\Admin\Linked_Here;

use Symlinks\Admin\Assets;
use Symlinks\Index\Parents;
use Symlinks\Meta;
use WP_Post;

const BOX = 'symlinks-linked-here';

function bootstrap(): void {
	add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue', 11 );
	add_action( 'add_meta_boxes', __NAMESPACE__ . '\register_box', 11, 2 );
	add_action( 'post_submitbox_misc_actions', __NAMESPACE__ . '\render_warning_slot' );
}

/** Enqueues the bundle for this editor. It uses the settings and styles of the Symlinks panel or box. */
function enqueue(): void {
	$screen = get_current_screen();

	if ( ! $screen ) {
		return;
	}

	$post = 'post' === $screen->base && Meta\supports( $screen->post_type ) ? get_post() : null;

	if ( 'site-editor' === $screen->base || ( $post && $screen->is_block_editor() ) ) {
		Assets\enqueue( 'symlinks-linked-here', 'linked-here', 'symlinksLinkedHere', settings( $post ) );
	} elseif ( has_box( $post ) ) {
		Assets\enqueue( 'symlinks-linked-here', 'linked-here-box', 'symlinksLinkedHere', settings( $post ) );
	}
}

/**
 * See src/linked-here/types.ts.
 *
 * @return array<string, mixed>
 */
function settings( ?WP_Post $post ): array {
	return array(
		'emptyParent'    => $post && ! Parents\has_links( $post->ID ) ? $post->ID : null,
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
function has_box( $post ): bool {
	return $post instanceof WP_Post && 'auto-draft' !== $post->post_status && Meta\supports( $post->post_type );
}

/**
 * @param mixed $post_type
 * @param mixed $post
 */
function register_box( $post_type, $post ): void {
	if ( ! has_box( $post ) ) {
		return;
	}

	$args = array( '__back_compat_meta_box' => true );
	add_meta_box( BOX, __( 'Linked here', 'symlinks' ), __NAMESPACE__ . '\render_box', $post->post_type, 'side', 'default', $args );

	add_filter(
		"postbox_classes_{$post->post_type}_" . BOX,
		fn( $classes ) => Parents\has_links( $post->ID ) ? $classes : array_merge( (array) $classes, array( 'closed' ) )
	);
}

function render_box( WP_Post $post ): void {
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
	if ( has_box( $post ) ) {
		echo '<div id="symlinks-stop-warning"></div>';
	}
}
