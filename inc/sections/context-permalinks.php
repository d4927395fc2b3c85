<?php
/**
 * Context permalinks: while a visitor is in a section or a tree, links to its other posts stay in it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Site;
use Symlinks\Site\Flags;
use WP_Block_Type_Registry;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

function bootstrap_context_permalinks(): void {
	// Last, so that a plugin that rewrites permalinks does not undo it.
	foreach ( array( 'post_link', 'page_link', 'post_type_link' ) as $filter ) {
		add_filter( $filter, __NAMESPACE__ . '\filter_permalink', PHP_INT_MAX, 3 );
	}

	add_action( 'parse_query', __NAMESPACE__ . '\expect_query' );
	add_filter( 'update_post_metadata_cache', __NAMESPACE__ . '\expect_primed_posts', 10, 2 );

	// The rest keeps context permalinks out of what must be the same on every page, or is stored for other pages.
	add_filter( 'get_canonical_url', __NAMESPACE__ . '\restore_canonical_url', 0, 2 );
	add_filter( 'attachment_link', __NAMESPACE__ . '\restore_attachment_link', 0, 2 );
	add_filter( 'wp_setup_nav_menu_item', __NAMESPACE__ . '\restore_menu_item', 0 );

	// The list of pages that core shows in place of a missing menu.
	suspend_between( 'wp_page_menu_args', 'wp_page_menu' );

	// An embed of one of the site's own posts is stored in the database.
	suspend_between( 'pre_oembed_result', 'pre_oembed_result' );

	suspend_in_block( 'core/navigation' );
}

/**
 * Replaces a permalink with the post's URL in the section.
 *
 * @param mixed       $permalink
 * @param int|WP_Post $post        The post; `page_link` passes its ID.
 * @param mixed       $is_template Whether the caller wants a placeholder for the slug.
 * @return mixed
 */
function filter_permalink( $permalink, $post, $is_template = false ) {
	$section = current_section();
	$post    = $section && ! $is_template && are_context_permalinks_enabled() ? get_post( $post ) : null;

	// Core forces a plain link to a private post for users who may not read it, so that its slug stays secret.
	if ( ! $section || ! $post || wp_force_plain_post_permalink( $post ) ) {
		return $permalink;
	}

	return $section->url_of( $post ) ?? $permalink;
}

function are_context_permalinks_enabled(): bool {
	if ( Flags::$are_context_permalinks_off || wp_is_rest_endpoint() ) {
		return false;
	}

	/**
	 * Filters whether links in a section use its symlinks.
	 *
	 * @param bool $enabled Default true.
	 */
	return (bool) apply_filters( 'symlinks/enable_context_permalinks', true );
}

/** @param mixed $query */
function expect_query( $query ): void {
	$section = current_section();

	if ( $section && $query instanceof WP_Query ) {
		$section->expect( $query );
	}
}

/**
 * Menus, and code that calls _prime_post_caches(), load posts without a WP_Query. They do load the posts' meta together.
 *
 * @param mixed $check    Passed on.
 * @param mixed $post_ids The posts whose meta core is about to load.
 * @return mixed
 */
function expect_primed_posts( $check, $post_ids = null ) {
	$section = current_section();

	if ( $section && is_array( $post_ids ) && count( $post_ids ) > 1 ) {
		$section->expect( $post_ids );
	}

	return $check;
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
	$previous = array();

	$suspend = function ( $value ) use ( &$previous ) {
		$previous[] = Flags::$are_context_permalinks_off;

		Flags::$are_context_permalinks_off = true;
		return $value;
	};
	$resume  = function ( $value ) use ( &$previous ) {
		Flags::$are_context_permalinks_off = array_pop( $previous ) ?? Flags::$are_context_permalinks_off;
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
