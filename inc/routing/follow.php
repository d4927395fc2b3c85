<?php
/**
 * Tries the symlinks that begin a path, until WordPress finds the post of one.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Whether one answered. The main query is then the permalink's. */
function first_that_answers( Request $request ): bool {
	foreach ( $request->routes as $route ) {
		if ( route_answers( $request, $route ) ) {
			return true;
		}
	}

	return false;
}

function route_answers( Request $request, Route $route ): bool {
	if ( ! get_post( $route->post_id ) || ( '' !== $route->rest && ! $route->has_permalink_path() ) ) {
		return false;
	}

	// A redirect hands on only a part of the query string, so the whole must not decide whether there is one.
	if ( $route->redirect_status() ) {
		ignoring_query_vars( fn() => $request->look( $route ) );
	} else {
		$request->look( $route );
	}

	if ( shows_its_post( $request, $route ) ) {
		return true;
	}

	if ( '' !== $route->rest || $route->redirect_status() ) {
		return false;
	}

	// The permalink is refused, or shows something else. So does its symlink, and says nothing of the post.
	remove_route_query_vars( $route );
	$request->route = null;
	add_filter( 'do_redirect_guess_404_permalink', '__return_false' );

	return true;
}

/** Whether WordPress found the route's post, a descendant in its tree, or the archive that a plugin makes of it. */
function shows_its_post( Request $request, Route $route ): bool {
	global $wp_the_query;

	$shown = $wp_the_query->is_singular() ? $wp_the_query->post : $wp_the_query->get_queried_object();

	if ( $shown instanceof WP_Post ) {
		$route->post_id = $shown->ID;

		return null !== $route->url_of( $shown->ID );
	}

	if ( ! $request->has_found_something() || $wp_the_query->is_singular() || ! Site\can_view_post( $route->post_id ) ) {
		return false;
	}

	return '' === $route->rest || is_same_archive( $request, $route );
}

/** Whether the rest only adds to the permalink's query, as `page/2` does, and does not lead to another archive. */
function is_same_archive( Request $request, Route $route ): bool {
	$without_rest = array_filter( $request->parse( new Route( $route->row, '' ) ), 'is_string' );
	$with_rest    = array_filter( $request->parse( $route ), 'is_string' );

	return ! array_diff_assoc( array_diff( $without_rest, array( '' ) ), $with_rest );
}
