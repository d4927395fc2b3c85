<?php
/**
 * Tries the routes of a request until WordPress finds the post of one.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Answers the request through the first route that leads to its post. If none does, the request stays what WordPress made of it.
 *
 * @param int $found_id The post that a plugin has found at the path, if any. Only a live route to that post may then answer.
 * @return bool Whether WordPress has parsed again, and has decided between 200 and 404 afresh.
 */
function follow_routes( Request $request, int $found_id ): bool {
	global $wp;

	$parser  = new Parser( $request, $wp );
	$is_real = false;

	add_filter( 'wp_redirect_status', __NAMESPACE__ . '\announce_before_redirect', 10, 2 );

	// A query string such as `?page=9` can hide real content, so look once more without it.
	if ( ! $found_id && given_query_vars() ) {
		ignoring_query_vars( fn() => $parser->run( null ) );

		$is_real  = $parser->has_found_something();
		$found_id = $is_real ? post_found_away_from_permalink( $request ) : 0;
	}

	if ( ( ! $is_real || $found_id ) && try_routes( $parser, $found_id ) ) {
		start_response( $request );
	} elseif ( $request->is_parsing_again ) {
		$parser->run( null );
	} else {
		return false;
	}

	undo_404_headers();
	$wp->handle_404();
	$request->is_parsing_again = false;

	announce_visit();

	return true;
}

/** Whether a route answered. The main query is then the permalink's. */
function try_routes( Parser $parser, int $found_id ): bool {
	$routes = $parser->request->routes();

	// Not foreach, which throws if a plugin runs wp() again and the generator is past its first route.
	while ( $routes->valid() ) {
		$route       = $routes->current();
		$is_eligible = ! $found_id || ( ! $route->is_former && null !== $route->rest_for( $found_id ) );

		if ( $is_eligible && try_route( $parser, $route ) && ( ! $found_id || $found_id === $route->post_id ) ) {
			return true;
		}

		$routes->next();
	}

	return false;
}

function try_route( Parser $parser, Route $route ): bool {
	if ( '' === $route->permalink() || ( '' !== $route->rest && ! $route->has_permalink_path() ) || ! get_post( $route->post_id ) ) {
		return false;
	}

	// A redirect drops vars such as `p`, so they must not decide whether there is a redirect.
	if ( $route->redirect_status() ) {
		ignoring_query_vars( fn() => $parser->run( $route ) );
	} else {
		$parser->run( $route );
	}

	if ( shows_its_post( $parser, $route ) ) {
		return true;
	}

	if ( '' !== $route->rest || $route->redirect_status() ) {
		return false;
	}

	// The permalink gives a 404 here, or shows something else. The symlink must do the same, without revealing that the post exists.
	$parser->forget_route();
	add_filter( 'do_redirect_guess_404_permalink', '__return_false' );

	return true;
}

/** Whether WordPress found the route's post, a descendant in its tree, or the archive that a plugin turns the post into. */
function shows_its_post( Parser $parser, Route $route ): bool {
	global $wp_the_query;

	$shown = $wp_the_query->is_singular() ? $wp_the_query->post ?? null : $wp_the_query->get_queried_object();

	if ( $shown instanceof WP_Post ) {
		$route->post_id = $shown->ID;

		return null !== $route->rest_for( $shown->ID );
	}

	if ( ! $parser->has_found_something() || $wp_the_query->is_singular() || ! Site\can_view_post( $route->post_id ) ) {
		return false;
	}

	return '' === $route->rest || is_same_archive( $parser, $route );
}

/** Whether the rest only adds vars to the permalink's query, as `page/2` does, and does not lead to another archive. */
function is_same_archive( Parser $parser, Route $route ): bool {
	$without_rest = array_filter( $parser->parse( new Route( $route->row, '' ) ), 'is_string' );
	$with_rest    = array_filter( $parser->parse( $route ), 'is_string' );

	return ! array_diff_assoc( array_diff( $without_rest, array( '' ) ), $with_rest );
}
