<?php
/**
 * The one rule of routing: a symlink answers only where WordPress found nothing.
 *
 * WordPress then looks again, with the permalink in place of the symlink's path.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

function bootstrap_request(): void {
	add_filter( 'do_parse_request', __NAMESPACE__ . '\start', PHP_INT_MAX, 2 );
	add_filter( 'query_vars', 'Symlinks\Site\show_symlink_rules', PHP_INT_MIN );
	add_filter( 'posts_pre_query', __NAMESPACE__ . '\skip_futile_query', PHP_INT_MAX, 2 );
	add_filter( 'posts_results', __NAMESPACE__ . '\note_found_post', PHP_INT_MAX, 2 );

	// Last, so that a plugin can claim the request first.
	add_filter( 'pre_handle_404', __NAMESPACE__ . '\follow_symlink', PHP_INT_MAX );

	add_filter( 'url_to_postid', __NAMESPACE__ . '\translate_url' );
}

/** The request that WordPress is answering; null before it has been parsed. */
function request( ?Request $started = null ): ?Request {
	static $request;

	$request = $started ?? $request;

	return $request;
}

/** The symlink that this request is served through. */
function current_route(): ?Route {
	return request()->route ?? null;
}

/**
 * Has WordPress parse without our stored rules, so that they cannot hide anything.
 *
 * @param mixed $should_parse
 * @param WP    $wp
 * @return mixed
 */
function start( $should_parse, $wp ) {
	if ( $should_parse ) {
		$is_new = $wp === $GLOBALS['wp'] && ! ( request()->is_looking_again ?? false );

		request( $is_new ? new Request( $wp ) : null );
		Site\hide_symlink_rules();
	}

	return $should_parse;
}

/**
 * When no rule fits, core still queries the latest posts. That is wasted where a symlink is about to be tried.
 *
 * @param mixed $posts
 * @return mixed
 */
function skip_futile_query( $posts, WP_Query $query ) {
	$request = $query->is_404() && $query->is_main_query() ? request() : null;

	return null === $posts && $request && ! $request->is_looking_again && $request->routes->valid() ? array() : $posts;
}

/**
 * A private post is real content, also for a visitor whom core is about to show nothing.
 *
 * @param mixed $posts
 * @return mixed
 */
function note_found_post( $posts, WP_Query $query ) {
	$request = $query->is_main_query() ? request() : null;

	if ( $request && is_array( $posts ) && ( $posts[0] ?? null ) instanceof WP_Post ) {
		$request->found_post = $posts[0];
	}

	return $posts;
}

/**
 * Follows the symlink at the path, if WordPress found nothing there.
 *
 * @param mixed $is_handled Whether a plugin has decided between 200 and 404.
 * @return mixed
 */
function follow_symlink( $is_handled ) {
	global $wp;

	$request = request();
	if ( ! $request || '' === $request->path || $request->is_looking_again || ( false !== $is_handled && ! is_404() ) ) {
		return $is_handled;
	}

	// The path alone decides what is real: with `?p=2`, WordPress finds a post at any path.
	$given      = given_query_vars();
	$is_by_path = ! $given || ! array_intersect( $given, content_query_vars() );

	if ( ( $is_by_path && $request->has_found_something() ) || ! $request->routes->valid() ) {
		return $is_handled;
	}

	if ( $given ) {
		ignoring_query_vars( fn() => $request->look( null ) );
	}

	if ( ( $given && $request->has_found_something() ) || ! first_that_answers( $request ) ) {
		$request->look( null );
	}

	undo_404();
	$wp->handle_404();
	$request->is_looking_again = false;

	return true;
}
