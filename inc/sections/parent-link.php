<?php
/**
 * The Parent Link block, which gives a block theme the parent context.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Site;
use WP_Block;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

function bootstrap_parent_link(): void {
	add_action( 'init', __NAMESPACE__ . '\register_parent_link' );
}

function register_parent_link(): void {
	register_block_type(
		dirname( PLUGIN_FILE ) . '/build/blocks/parent-link',
		array( 'render_callback' => __NAMESPACE__ . '\render_parent_link' )
	);
}

/**
 * Renders the link, or nothing when there is no parent that the visitor may see.
 *
 * @param array<string, mixed> $attributes
 * @param string               $content
 * @param WP_Block             $block      The block, with its post as context.
 */
function render_parent_link( $attributes, $content, $block ): string {
	$parent_id = linked_parent( (int) ( $block->context['postId'] ?? 0 ) );

	if ( ! $parent_id || ! Site\can_view_post( $parent_id ) ) {
		return '';
	}

	$title = get_the_title( $parent_id );
	$route = Routing\current_route();
	$url   = $route && $route->row->children ? $route->link_to( $parent_id ) : null;

	return sprintf(
		'<div %s><a href="%s">%s</a></div>',
		get_block_wrapper_attributes(),
		esc_url( $url ?? Site\real_permalink( $parent_id ) ),
		esc_html( '' === $title ? __( '(no title)', 'symlinks' ) : $title )
	);
}

/**
 * The parent that the visitor came through, else the real one. Other posts, those lower in a tree too, keep their real ones.
 *
 * @param int $post_id The block's post; 0 for none.
 */
function linked_parent( int $post_id ): int {
	$symlink = Routing\current_route()->row ?? null;

	if ( $symlink && $symlink->parent_id && $symlink->post_id === $post_id ) {
		return $symlink->parent_id;
	}

	return $post_id ? (int) wp_get_post_parent_id( $post_id ) : 0;
}
