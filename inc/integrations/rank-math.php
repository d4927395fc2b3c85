<?php
/**
 * Rank Math: breadcrumbs follow the path that the visitor took, and the HTML sitemap keeps real permalinks.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_rank_math(): void {
	add_filter( 'rank_math/frontend/breadcrumb/items', __NAMESPACE__ . '\rank_math_follow_symlink' );
	add_filter( 'rank_math/sitemap/html_sitemap_post_types', __NAMESPACE__ . '\rank_math_end_context_permalinks' );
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

	// In a loop, the trail is another post's. It can pass through this one, but then more links follow.
	if ( null === $place || ! empty( $list[ $place + 1 ][1] ) ) {
		return $crumbs;
	}

	// Home can link anywhere, so only the setting tells whether it is there.
	$has_home = 'on' === ( get_option( 'rank-math-options-general' )['breadcrumbs_home'] ?? '' );
	$list     = Sections\into_pairs( $route, $list, $has_home, $place, 'rank_math_breadcrumb_title' );

	return array_map( fn( $crumb ): array => (array) $crumb + array( 'hide_in_schema' => false ), $list );
}

/**
 * Switches context permalinks off as the HTML sitemap starts, since it is cached for all pages. No hook marks its end.
 *
 * @param mixed $post_types Passed on.
 * @return mixed
 */
function rank_math_end_context_permalinks( $post_types ) {
	Sections\current_section( null );

	return $post_types;
}
