<?php
/**
 * The query vars of a request: those that a route sets, and those that the visitor sent.
 *
 * @internal
 */

namespace Symlinks\Routing;

use WP;

use function Symlinks\custom_query_vars;

defined( 'ABSPATH' ) || exit;

/** Core's vars that change how content is shown, but not which content. */
const VIEW_VARS = array( 'page', 'paged', 'cpage', 'feed', 'embed', 'preview', 'order', 'orderby', 'more', 'withcomments', 'withoutcomments' );

function bootstrap_query_vars(): void {
	// Before plugins that route by themselves, which start at priority 0.
	add_filter( 'request', __NAMESPACE__ . '\set_request_vars', -1 );
}

/** @return array<string, string> The vars that a route sets. */
function route_query_vars( ?Route $route ): array {
	if ( ! $route ) {
		return array();
	}

	return array_filter(
		array(
			'symlink_parent_context' => (string) $route->row->parent_id,
			'symlink_term_context'   => (string) $route->term_id,
			'do_not_redirect'        => '1',
		)
	);
}

/**
 * Takes this plugin's vars from the route, or from a site's own rewrite rule. Core would let the query string and forms set them.
 *
 * @param mixed $vars
 * @return mixed
 */
function set_request_vars( $vars ) {
	if ( ! is_array( $vars ) ) {
		return $vars;
	}

	$request = request();
	if ( $request ) {
		$request->unfiltered_vars ??= $vars;
	}

	$names = array_flip( custom_query_vars( array() ) );
	parse_str( (string) $GLOBALS['wp']->matched_query, $from_rule );

	return array_diff_key( $vars, $names ) + route_query_vars( current_route() ) + array_intersect_key( $from_rule, $names );
}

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
 * The vars that make WordPress show other content than the path has, such as an old site's `p`.
 *
 * @return string[]
 */
function content_query_vars(): array {
	$types = array_merge( array_values( get_post_types( array(), 'objects' ) ), array_values( get_taxonomies( array(), 'objects' ) ) );
	$vars  = array_merge( ( new WP() )->public_query_vars, array_column( $types, 'query_var' ), array( 'rest_route', 'sitemap' ) );

	return array_diff( array_filter( $vars, 'is_string' ), VIEW_VARS );
}

/** A query string without those vars. The rest keeps its exact spelling. */
function without_content_vars( string $query ): string {
	$vars    = array_flip( content_query_vars() );
	$is_kept = function ( string $pair ) use ( $vars ): bool {
		parse_str( $pair, $parsed );

		return ! array_intersect_key( $parsed, $vars );
	};

	return implode( '&', array_filter( explode( '&', $query ), $is_kept ) );
}

/**
 * Runs code as if the query string and the form had no query vars.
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
