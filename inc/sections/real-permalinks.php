<?php
/**
 * Keeps context permalinks out of what must be the same on every page, or is cached for other pages.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Site;
use WP_Block_Type_Registry;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_real_permalinks(): void {
	add_filter( 'get_canonical_url', __NAMESPACE__ . '\restore_canonical_url', 0, 2 );
	add_filter( 'attachment_link', __NAMESPACE__ . '\restore_attachment_link', 0, 2 );
	add_filter( 'wp_setup_nav_menu_item', __NAMESPACE__ . '\restore_menu_item', 0 );

	// The list of pages that stands in for a missing menu.
	suspend_between( 'wp_page_menu_args', 'wp_page_menu' );

	// An embed of one of the site's own posts is stored in the database.
	suspend_between( 'pre_oembed_result', 'pre_oembed_result' );

	suspend_in_block( 'core/navigation' );
}

/**
 * @param mixed $url
 * @return mixed
 */
function restore_canonical_url( $url, WP_Post $post ) {
	return with_real_permalink( $url, $post->ID );
}

/**
 * Keeps an attachment's page under the permalink of the post that it is attached to.
 *
 * @param mixed $url
 * @param int   $attachment_id
 * @return mixed
 */
function restore_attachment_link( $url, $attachment_id ) {
	return with_real_permalink( $url, (int) wp_get_post_parent_id( $attachment_id ) );
}

/**
 * @param mixed $item
 * @return mixed
 */
function restore_menu_item( $item ) {
	if ( isset( $item->type, $item->url, $item->object_id ) && 'post_type' === $item->type ) {
		$item->url = Site\real_permalink( (int) $item->object_id );
	}

	return $item;
}

/** Turns context permalinks off from the start of one filter to the end of another. */
function suspend_between( string $first, string $last ): void {
	$off = fn(): bool => false;

	$suspend = function ( $value ) use ( $off ) {
		add_filter( 'symlinks/enable_context_permalinks', $off, PHP_INT_MAX );
		return $value;
	};
	$resume  = function ( $value ) use ( $off ) {
		remove_filter( 'symlinks/enable_context_permalinks', $off, PHP_INT_MAX );
		return $value;
	};

	add_filter( $first, $suspend, PHP_INT_MIN );
	add_filter( $last, $resume, PHP_INT_MAX );
}

/** Turns context permalinks off while a dynamic block renders. No pair of hooks surrounds an inner block. */
function suspend_in_block( string $name ): void {
	$type   = WP_Block_Type_Registry::get_instance()->get_registered( $name );
	$render = $type->render_callback ?? null;

	if ( $type && $render ) {
		$type->render_callback = fn( ...$arguments ) => Site\without_context_permalinks( fn() => $render( ...$arguments ) );
	}
}
