<?php
/**
 * SEOPress: breadcrumbs, which its paid edition has, follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Integrations\SEOPress;

use Symlinks\Sections\Trail;

function bootstrap(): void {
	add_filter( 'seopress_pro_breadcrumbs_crumbs', __NAMESPACE__ . '\follow_symlink' );
}

/**
 * Replaces the crumbs between Home and the post.
 *
 * @param mixed $crumbs Each a label and a URL. Home is first.
 * @return mixed
 */
function follow_symlink( $crumbs ) {
	$route = Trail\route();
	if ( ! $route || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$place = Trail\place_of_post( $route, array_map( fn( $crumb ) => $crumb[1] ?? '', $list ) );

	return null === $place ? $crumbs : Trail\into_pairs( $route, $list, true, $place, '_seopress_robots_breadcrumbs' );
}
