<?php
/**
 * What a response at a symlink says of itself.
 *
 * @internal
 */

namespace Symlinks\Routing;

defined( 'ABSPATH' ) || exit;

function bootstrap_headers(): void {
	add_filter( 'wp_headers', __NAMESPACE__ . '\mark_response' );
	add_action( 'wp_head', __NAMESPACE__ . '\print_canonical' );
}

/**
 * Lets the editor tell our answer from that of a redirect plugin or the web server.
 *
 * @param mixed $headers
 * @return mixed
 */
function mark_response( $headers ) {
	$route = current_route();

	return $route && is_array( $headers ) ? array( 'X-Symlink' => (string) $route->post_id ) + $headers : $headers;
}

/** Takes back the headers of a 404 that a plugin sent during the first look. */
function undo_404(): void {
	if ( 404 === http_response_code() && ! is_404() && ! headers_sent() ) {
		array_map( 'header_remove', array_keys( wp_get_nocache_headers() ) );
		status_header( 200 );
	}
}

/** Names the permalink where core names none, as on the posts page. An SEO plugin takes core's tag away, and prints its own. */
function print_canonical(): void {
	$route = current_route();

	if ( ! $route || is_404() || ! has_action( 'wp_head', 'rel_canonical' ) ) {
		return;
	}

	if ( ! is_singular() || ! wp_get_canonical_url( $route->post_id ) ) {
		printf( '<link rel="canonical" href="%s" />' . "\n", esc_url( $route->permalink() ) );
	}
}
