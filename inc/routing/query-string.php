<?php
/**
 * The part of a query string that decides what WordPress shows.
 *
 * @internal
 */

namespace Symlinks\Routing;

use WP;

defined( 'ABSPATH' ) || exit;

/** Core's vars that leave the choice of content to the path. */
const VIEW_VARS = array( 'page', 'paged', 'cpage', 'feed', 'embed', 'preview', 'order', 'orderby', 'more', 'withcomments', 'withoutcomments' );

/**
 * The public query vars that the query string or a form sets.
 *
 * @return string[]
 */
function given_query_vars(): array {
	// phpcs:ignore WordPress.Security.NonceVerification -- Only the names are read.
	return array_intersect( array_keys( $_GET + $_POST ), $GLOBALS['wp']->public_query_vars );
}

/**
 * The vars with which WordPress shows something else than what is at the path, such as an old site's `p`.
 *
 * @return string[]
 */
function content_query_vars(): array {
	$types = array_merge( array_values( get_post_types( array(), 'objects' ) ), array_values( get_taxonomies( array(), 'objects' ) ) );
	$vars  = array_merge( ( new WP() )->public_query_vars, array_column( $types, 'query_var' ), array( 'rest_route', 'sitemap' ) );

	return array_diff( array_filter( $vars, 'is_string' ), VIEW_VARS );
}

/** A query string without those vars, and otherwise to the letter. */
function without_content_vars( string $query ): string {
	$vars    = array_flip( content_query_vars() );
	$is_kept = function ( string $pair ) use ( $vars ): bool {
		parse_str( $pair, $parsed );

		return ! array_intersect_key( $parsed, $vars );
	};

	return implode( '&', array_filter( explode( '&', $query ), $is_kept ) );
}

/**
 * Runs code as if the request had no query vars of its own.
 *
 * @param callable(): void $run
 */
function ignoring_query_vars( callable $run ): void {
	// phpcs:disable WordPress.Security.NonceVerification -- They are only put aside.
	$sent  = array( $_GET, $_POST );
	$given = array_flip( given_query_vars() );
	$_GET  = array_diff_key( $_GET, $given );
	$_POST = array_diff_key( $_POST, $given );

	$run();

	list( $_GET, $_POST ) = $sent;
	// phpcs:enable
}
