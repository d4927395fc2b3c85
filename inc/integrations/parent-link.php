<?php
/**
 * The Parent Link block, which gives a block theme the parent context.
 *
 * @package Symlinks
 */

namespace Symlinks\Integrations\Parent_Link;

use Symlinks\Context_Permalinks;
use Symlinks\Index\Options;
use Symlinks\Routing;
use WP_Block;
use WP_Block_Type_Registry;

use const Symlinks\PLUGIN_FILE;

/**
 * Registers the block, if that has not been done.
 *
 * @internal
 */
function register(): void {
	if ( ! is_registered() ) {
		register_block_type( dirname( PLUGIN_FILE ) . '/build/blocks/parent-link', array( 'render_callback' => __NAMESPACE__ . '\render' ) );
	}
}

/**
 * Whether the block is registered.
 *
 * @internal
 */
function is_registered(): bool {
	return WP_Block_Type_Registry::get_instance()->is_registered( 'symlinks/parent-link' );
}

/**
 * Renders the block the first time that a visitor meets it, and has it registered from then on.
 *
 * @internal
 *
 * @param mixed                $html   What core has rendered.
 * @param array<string, mixed> $parsed The parsed block.
 * @return mixed
 */
function render_first_use( $html, $parsed ) {
	if ( is_registered() || get_option( Options\BLOCK_IN_USE ) ) {
		return $html;
	}

	Options\write( Options\BLOCK_IN_USE, '1' );
	register();

	return render_block( $parsed );
}

/**
 * Renders the link, or nothing when there is no parent that the visitor may see.
 *
 * @internal
 *
 * @param array<string, mixed> $attributes Unused.
 * @param string               $content    Unused.
 * @param WP_Block             $block      The block, with its post as context.
 */
function render( $attributes, $content, $block ): string {
	$parent_id = parent_of( (int) ( $block->context['postId'] ?? 0 ) );

	if ( ! $parent_id || ! Routing\can_view( $parent_id ) ) {
		return '';
	}

	$title = get_the_title( $parent_id );

	return sprintf(
		'<div %s><a href="%s">%s</a></div>',
		get_block_wrapper_attributes(),
		esc_url( (string) Context_Permalinks\without( fn() => get_permalink( $parent_id ) ) ),
		esc_html( '' === $title ? __( '(no title)', 'symlinks' ) : $title )
	);
}

/**
 * The parent that the visitor came through, else the real one. Other posts on the page keep their real ones.
 *
 * @internal
 *
 * @param int $post_id The block's post; 0 for none.
 */
function parent_of( int $post_id ): int {
	$symlink = Routing\current_route()->row ?? null;

	if ( $symlink && $symlink->parent_id && $symlink->post_id === $post_id ) {
		return $symlink->parent_id;
	}

	return $post_id ? (int) wp_get_post_parent_id( $post_id ) : 0;
}
