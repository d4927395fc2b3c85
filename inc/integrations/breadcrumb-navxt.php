<?php
/**
 * Breadcrumb NavXT: the trail follows the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_navxt(): void {
	add_action( 'bcn_after_fill', __NAMESPACE__ . '\navxt_follow_symlink' );
}

/**
 * Replaces the crumbs between the post and Home, in the HTML and in the schema.
 *
 * @param \stdClass $trail Its `breadcrumbs` run from the page number and the post back to Home. `opt` has its settings.
 */
function navxt_follow_symlink( $trail ): void {
	$route = Sections\trail_route();
	if ( ! $route || ! class_exists( 'bcn_breadcrumb' ) ) {
		return;
	}

	// The crumbs of old versions lack these methods. The list is then empty, and the trail is left alone.
	$list  = array_values( array_filter( $trail->breadcrumbs, fn( $crumb ): bool => is_callable( array( $crumb, 'is_linked' ) ) ) );
	$place = Sections\place_of_post( $route, array_map( fn( $crumb ) => $crumb->get_url(), $list ) );

	// In a loop, the trail can belong to another post.
	if ( null === $place || ! in_array( 'current-item', $list[ $place ]->get_types(), true ) ) {
		return;
	}

	if ( $list[ $place ]->is_linked() ) {
		$list[ $place ]->set_url( Sections\trail_url( $route ) );
	}

	$home    = array_filter( $list, fn( $crumb ): bool => (bool) array_intersect( $crumb->get_types(), array( 'home', 'main-home' ) ) );
	$between = array();

	foreach ( array_reverse( Sections\trail_crumbs( $route ) ) as $crumb ) {
		$type     = $crumb['type'];
		$classes  = $crumb['id'] ? array( 'post', "post-$type" ) : array( 'archive', "post-$type-archive" );
		$classes  = isset( $crumb['taxonomy'] ) ? array( 'taxonomy', $type ) : $classes;
		$template = isset( $crumb['taxonomy'] ) ? "Htax_{$type}_template" : "Hpost_{$type}_template";

		// Breadcrumb NavXT does not escape a title.
		$between[] = new \bcn_breadcrumb( Sections\title_html( $crumb['title'] ), $trail->opt[ $template ] ?? '', $classes, $crumb['url'], $crumb['id'], true );
	}

	$trail->breadcrumbs = array_merge( array_slice( $list, 0, $place + 1 ), $between, $home );
}
