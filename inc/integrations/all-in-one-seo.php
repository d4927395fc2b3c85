<?php
/**
 * All in One SEO: breadcrumbs follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_aioseo(): void {
	add_filter( 'aioseo_breadcrumbs_trail', __NAMESPACE__ . '\aioseo_follow_symlink' );
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs Each with `label`, `link` and `type`.
 * @return mixed
 */
function aioseo_follow_symlink( $crumbs ) {
	$route = Sections\trail_route();
	if ( ! $route || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$types = array_map( fn( $crumb ) => $crumb['type'] ?? '', $list );
	$place = Sections\place_of_post( $route, array_map( fn( $crumb ) => $crumb['link'] ?? '', $list ) );
	$place = $place ?? ( aioseo_shows_current_item() ? null : count( $list ) );

	// A theme can ask for any post's trail, so check that this trail ends at the viewed post.
	if ( null === $place || 'paged' !== ( $types[ $place + 1 ] ?? 'paged' ) ) {
		return $crumbs;
	}

	$start = array_intersect_key( $list, array_intersect( $types, array( 'prefix', 'homePage' ) ) );
	$end   = array_slice( $list, $place );

	if ( count( $end ) > 1 ) {
		$end[0]['link'] = Sections\trail_url( $route );
	}

	return array_merge( $start, array_map( __NAMESPACE__ . '\aioseo_to_crumb', Sections\trail_crumbs( $route ) ), $end );
}

function aioseo_shows_current_item(): bool {
	$ask = array( function_exists( 'aioseo' ) ? aioseo()->breadcrumbs ?? null : null, 'showCurrentItem' );

	return ! is_callable( $ask ) || $ask();
}

/**
 * @param array{id: int, type: string, title: string, url: string, taxonomy?: string} $crumb
 * @return array<string, mixed>
 */
function aioseo_to_crumb( array $crumb ): array {
	if ( isset( $crumb['taxonomy'] ) ) {
		list( $type, $reference ) = array( 'taxonomy', get_term( $crumb['id'] ) );
	} elseif ( $crumb['id'] ) {
		list( $type, $reference ) = array( 'page' === $crumb['type'] ? 'page' : 'single', get_post( $crumb['id'] ) );
	} else {
		list( $type, $reference ) = array( 'postTypeArchive', get_post_type_object( $crumb['type'] ) );
	}

	return array(
		// All in One SEO prints a label as HTML.
		'label'     => wp_strip_all_tags( $crumb['title'] ),
		'link'      => $crumb['url'],
		'type'      => $type,
		'subType'   => $crumb['id'] ? 'parent' : null,
		'reference' => $reference,
	);
}
