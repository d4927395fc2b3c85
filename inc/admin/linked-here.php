<?php
/**
 * Loads the Linked here panel, and its box in the classic editor.
 *
 * @internal
 */

namespace Symlinks\Admin;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Linking;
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

	$post = 'post' === $screen->base && Linking\is_linkable_type( $screen->post_type ) ? get_post() : null;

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
		'emptyParent'    => $post && is_known_empty( $post ) ? $post->ID : null,
		'linkableTypes'  => array_keys( Linking\editable_types() ),
		'maxPosts'       => Linking\MAX_CANDIDATES,
		'publicStatuses' => public_statuses(),
	);
}

function has_linked_posts( WP_Post $post ): bool {
	return (bool) Index\try_query( fn() => Index\has_listed_posts( Linking\readable_symlinks()->under( $post->ID ) ) );
}

/** Whether the panel can show its empty state without a request. That holds for most posts. */
function is_known_empty( WP_Post $post ): bool {
	if ( has_linked_posts( $post ) || ! Entries\can_link_under( $post->ID, get_current_user_id() ) ) {
		return false;
	}

	if ( Index\try_query( fn() => Index\count_file_urls( array( $post->ID ), Linking\readable_symlinks() ) ) ) {
		return false;
	}

	// There may be URLs under its child pages to warn about.
	return ! is_post_type_hierarchical( $post->post_type ) || ! get_children(
		array(
			'post_parent' => $post->ID,
			'post_type'   => $post->post_type,
			'numberposts' => 1,
			'orderby'     => 'none',
			'fields'      => 'ids',
		)
	);
}

/** @return list<string> The statuses that a parent must have for the URLs under it to work. */
function public_statuses(): array {
	return array_values( array_filter( get_post_stati(), 'is_post_status_viewable' ) );
}

/**
 * Nothing can be linked under a post until it is saved.
 *
 * @param mixed $post Other screens fire `add_meta_boxes` with a comment or a link.
 */
function has_linked_here_box( $post ): bool {
	return $post instanceof WP_Post && 'auto-draft' !== $post->post_status && Linking\is_linkable_type( $post->post_type );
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
		fn( $classes ) => has_linked_posts( $post ) ? $classes : array_merge( (array) $classes, array( 'closed' ) )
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
