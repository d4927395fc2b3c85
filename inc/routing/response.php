<?php
/**
 * What a response at a symlink adds to the permalink's: a header, a canonical tag and an action.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Adds the hooks that only a request at a symlink needs. */
function start_response( Request $request ): void {
	if ( ! $request->route ) {
		return;
	}

	bootstrap_redirects( $request->route );
	bootstrap_page_links();

	add_filter( 'wp_headers', __NAMESPACE__ . '\add_symlink_header' );
	add_action( 'wp', __NAMESPACE__ . '\report_wrong_password' );
	add_action( 'wp_head', __NAMESPACE__ . '\print_canonical' );
}

/**
 * Another plugin may redirect the permalink during the second parse, and exit. The symlink was used all the same.
 *
 * @param mixed $status   Passed on.
 * @param mixed $location Empty if the redirect was cancelled.
 * @return mixed
 */
function announce_before_redirect( $status, $location = '' ) {
	// With a rest, it is not known yet whether the symlink answers.
	if ( $location && '' === ( current_route()->rest ?? null ) ) {
		announce_visit();
	}

	return $status;
}

function announce_visit(): void {
	$request = request();
	$route   = $request && ! $request->is_announced ? $request->route : null;
	$symlink = $route && has_action( 'symlinks/visited' ) && ! is_own_check() ? $route->symlink() : null;

	if ( $request && $route && $symlink ) {
		$request->is_announced = true;

		/**
		 * Fires once for each request that a symlink answers, before any redirect.
		 *
		 * @param array<string, mixed> $symlink As Symlinks\get_current_symlink() returns it.
		 * @param int                  $post_id The post that is served or redirected to. In a tree, that may be a descendant of the symlink's post.
		 */
		do_action( 'symlinks/visited', $symlink, $route->post_id );
	}
}

/**
 * Lets the editor tell this plugin's answer from that of a redirect plugin or the web server.
 *
 * @param mixed $headers
 * @return mixed
 */
function add_symlink_header( $headers ) {
	$route = current_route();

	return $route && is_array( $headers ) ? array( 'X-Symlink' => (string) $route->post_id ) + $headers : $headers;
}

/** Takes back the status and headers of a 404 that a plugin sent during the first parse. */
function undo_404_headers(): void {
	if ( 404 === http_response_code() && ! is_404() && ! headers_sent() ) {
		array_map( 'header_remove', array_keys( wp_get_nocache_headers() ) );
		status_header( 200 );
	}
}

/** Core says "Invalid password" only if the visitor came from the permalink. So a referer that is this symlink becomes the permalink. */
function report_wrong_password(): void {
	$route = current_route();
	if ( ! $route || ! post_password_required( $route->post_id ) ) {
		return;
	}

	$referer = Site\url_to_path( (string) wp_get_raw_referer() );

	if ( $referer && Site\url_to_path( (string) $route->url_of( $route->post_id ) ) === $referer ) {
		$_SERVER['HTTP_REFERER'] = wp_slash( $route->link() );
	}
}

/** Prints the canonical tag where core prints none, as on the posts page. SEO plugins unhook core's tag and print their own. */
function print_canonical(): void {
	$route = current_route();

	if ( ! $route || is_404() || ! has_action( 'wp_head', 'rel_canonical' ) ) {
		return;
	}

	if ( ! is_singular() || ! wp_get_canonical_url( $route->post_id ) ) {
		printf( '<link rel="canonical" href="%s" />' . "\n", esc_url( $route->permalink() ) );
	}
}
