<?php
/**
 * Our two query vars, which come from the symlink and never from the visitor.
 *
 * @internal
 */

namespace Symlinks\Routing;

use WP_Query;

use function Symlinks\custom_query_vars;

defined( 'ABSPATH' ) || exit;

function bootstrap_query_vars(): void {
	// Before plugins that route by themselves, which start at priority 0.
	add_filter( 'request', __NAMESPACE__ . '\set_request_vars', -1 );
	add_action( 'parse_query', __NAMESPACE__ . '\set_main_query_vars', PHP_INT_MIN );
}

/** @return array<string, string> */
function route_query_vars( ?Route $route ): array {
	$vars = array(
		'symlink_parent_context' => (string) ( $route->row->parent_id ?? 0 ),
		'do_not_redirect'        => '1',
	);

	return $route ? array_filter( $vars ) : array();
}

/**
 * Core lets the query string and forms set any public var. A site's own rule may still set these.
 *
 * @param mixed $vars
 * @return mixed
 */
function set_request_vars( $vars ) {
	if ( ! is_array( $vars ) ) {
		return $vars;
	}

	$names = array_flip( custom_query_vars( array() ) );
	parse_str( (string) $GLOBALS['wp']->matched_query, $from_rule );

	return array_diff_key( $vars, $names ) + route_query_vars( current_route() ) + array_intersect_key( $from_rule, $names );
}

function set_main_query_vars( WP_Query $query ): void {
	if ( $query->is_main_query() ) {
		$query->query_vars = route_query_vars( current_route() ) + $query->query_vars;
	}
}

function remove_route_query_vars( Route $route ): void {
	global $wp, $wp_the_query;

	$wp->query_vars           = array_diff_key( $wp->query_vars, route_query_vars( $route ) );
	$wp_the_query->query_vars = array_diff_key( $wp_the_query->query_vars, route_query_vars( $route ) );
}
