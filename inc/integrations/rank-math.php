<?php
/**
 * Rank Math: breadcrumbs follow the path that the visitor took, and the HTML sitemap keeps real permalinks.
 *
 * @internal
 */

namespace Symlinks\Integrations\Rank_Math;

use Symlinks\Sections\Context_Permalinks;
use Symlinks\Sections\Trail;

function bootstrap(): void {
	add_filter( 'rank_math/frontend/breadcrumb/items', __NAMESPACE__ . '\follow_symlink' );
	add_filter( 'rank_math/sitemap/html_sitemap_post_types', __NAMESPACE__ . '\end_context_permalinks' );
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs Each a label, which Rank Math escapes, and a URL.
 * @return mixed
 */
function follow_symlink( $crumbs ) {
	$symlink = Trail\symlink();
	if ( ! $symlink || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$place = array_search( get_permalink( $symlink['post_id'] ), array_map( fn( $crumb ) => $crumb[1] ?? '', $list ), true );

	// In a loop, the trail is another post's. It can pass through this one, but then more links follow.
	if ( false === $place || ! empty( $list[ $place + 1 ][1] ) ) {
		return $crumbs;
	}

	// Home can link anywhere, so only the setting tells whether it is there.
	$has_home = $place > 0 && 'on' === ( get_option( 'rank-math-options-general' )['breadcrumbs_home'] ?? '' );
	$end      = array_slice( $list, $place );

	if ( count( $end ) > 1 ) {
		$end[0][1] = $symlink['url'];
	}

	// Its own labels have no tags either, and go into the schema as they are.
	$to_crumb = fn( array $crumb ): array => array(
		wp_strip_all_tags( $crumb['title'] ),
		$crumb['url'],
		'hide_in_schema' => false,
	);

	return array_merge( array_slice( $list, 0, (int) $has_home ), array_map( $to_crumb, Trail\crumbs( $symlink['parent_id'], 'rank_math_breadcrumb_title' ) ), $end );
}

/**
 * Switches context permalinks off as the HTML sitemap starts, since it is cached for all pages. No hook marks its end.
 *
 * @param mixed $post_types Passed on.
 * @return mixed
 */
function end_context_permalinks( $post_types ) {
	Context_Permalinks\section( null );

	return $post_types;
}
