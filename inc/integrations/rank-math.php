<?php
/**
 * Rank Math: breadcrumbs follow the path that the visitor took, the HTML sitemap keeps real permalinks,
 * and a product's symlinks work when the product base is removed.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;
use Symlinks\Sections;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_rank_math(): void {
	add_filter( 'rank_math/frontend/breadcrumb/items', __NAMESPACE__ . '\rank_math_follow_symlink' );
	add_filter( 'rank_math/sitemap/html_sitemap_post_types', __NAMESPACE__ . '\rank_math_end_context_permalinks' );
	add_filter( 'rank_math/woocommerce/product_redirection', __NAMESPACE__ . '\rank_math_stay_on_symlink' );

	// Rank Math looks for a product at priority 11.
	add_filter( 'request', __NAMESPACE__ . '\rank_math_undo_product_guess', 12 );
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs Each a label, which Rank Math escapes, and a URL.
 * @return mixed
 */
function rank_math_follow_symlink( $crumbs ) {
	$route = Sections\trail_route();
	if ( ! $route || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$place = Sections\place_of_post( $route, array_map( fn( $crumb ) => $crumb[1] ?? '', $list ) );

	// In a loop, the trail belongs to another post. If the viewed post is an ancestor in that trail, more links follow its crumb.
	if ( null === $place || ! empty( $list[ $place + 1 ][1] ) ) {
		return $crumbs;
	}

	// The Home crumb can have any URL, so only the setting says whether the trail begins with one.
	$has_home = 'on' === ( get_option( 'rank-math-options-general' )['breadcrumbs_home'] ?? '' );
	$list     = Sections\into_pairs( $route, $list, $has_home, $place, 'rank_math_breadcrumb_title' );

	return array_map( fn( $crumb ): array => (array) $crumb + array( 'hide_in_schema' => false ), $list );
}

/**
 * Turns context permalinks off when the HTML sitemap starts, because Rank Math caches the sitemap for all pages.
 * They stay off for the rest of the request, as no hook marks the sitemap's end.
 *
 * @param mixed $post_types Passed on.
 * @return mixed
 */
function rank_math_end_context_permalinks( $post_types ) {
	Site\Flags::$are_context_permalinks_off = true;

	return $post_types;
}

/**
 * With the product base removed, Rank Math redirects every URL of a product to its permalink.
 *
 * @param mixed $should_redirect
 * @return mixed
 */
function rank_math_stay_on_symlink( $should_redirect ) {
	return Routing\current_route() ? false : $should_redirect;
}

/**
 * With the product base removed, Rank Math takes any path that ends in a product's slug for that product.
 * That is only a guess, so the symlink `stories/mug` of another post comes first.
 *
 * @param mixed $vars
 * @return mixed
 */
function rank_math_undo_product_guess( $vars ) {
	$request = Routing\request();
	if ( ! $request || $request->route || ! isset( $vars['product'] ) || isset( $request->unfiltered_vars['product'] ) ) {
		return $vars;
	}

	// A path of one segment is the product's permalink, and costs no query.
	return str_contains( $request->path, '/' ) && Routing\resolve( $request->path ) ? $request->unfiltered_vars : $vars;
}
