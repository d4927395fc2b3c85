<?php
/**
 * SEOPress: the paid edition's breadcrumbs follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_seopress(): void {
	add_filter( 'seopress_pro_breadcrumbs_crumbs', __NAMESPACE__ . '\seopress_follow_symlink' );
}

/**
 * Replaces the crumbs between Home and the post.
 *
 * @param mixed $crumbs Each a label and a URL. Home is first.
 * @return mixed
 */
function seopress_follow_symlink( $crumbs ) {
	$route = Sections\trail_route();
	if ( ! $route || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$place = Sections\place_of_post( $route, array_map( fn( $crumb ) => $crumb[1] ?? '', $list ) );

	return null === $place ? $crumbs : Sections\into_pairs( $route, $list, true, $place, '_seopress_robots_breadcrumbs' );
}
