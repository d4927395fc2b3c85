<?php
/**
 * The Parent Link block, which gives a block theme the parent context.
 *
 * @package Symlinks
 */

namespace Symlinks\Integrations\Parent_Link;

use Symlinks\Context_Permalinks;
use Symlinks\Routing;
use WP_Block;
use WP_Block_Type_Registry;

use const Symlinks\PLUGIN_FILE;

/**
 * Completes the block's registration from block.json, for the editors and REST.
 *
 * @internal
 */
function describe(): void {
	$registry = WP_Block_Type_Registry::get_instance();
	$brief    = $registry->get_registered( 'symlinks/parent-link' );

	if ( ! $brief || $brief->editor_script_handles ) {
		return;
	}

	$registry->unregister( $brief );
	register_block_type(
		dirname( PLUGIN_FILE ) . '/build/blocks/parent-link',
		array(
			// Core has added those of the supports, and does so only once.
			'attributes'      => (array) $brief->attributes,
			'render_callback' => __NAMESPACE__ . '\render',
		)
	);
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
	$symlink = Routing\current_symlink();

	if ( $symlink && $symlink['parent_id'] && $symlink['post_id'] === $post_id ) {
		return $symlink['parent_id'];
	}

	return $post_id ? (int) wp_get_post_parent_id( $post_id ) : 0;
}
