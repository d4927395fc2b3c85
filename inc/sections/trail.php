<?php
/**
 * Breadcrumbs along the path that the visitor took, for core's Breadcrumbs block and for other plugins.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing\Route;
use Symlinks\Site;
use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

function bootstrap_trail(): void {
	// Early, while the items are as core made them.
	add_filter( 'block_core_breadcrumbs_items', __NAMESPACE__ . '\filter_core_breadcrumbs', 5 );
}

/**
 * The crumbs between Home and the viewed post: the archive of the parent's post type, the parent's ancestors, the parent,
 * and the pages above the post in a tree.
 *
 * @param string $title_key Post or term meta in which the other plugin keeps a title for breadcrumbs.
 * @return list<array{id: int, type: string, title: string, url: string, taxonomy?: string}>
 *         Titles are not escaped. An archive's `id` is 0. Only a term has `taxonomy`, which is also its `type`.
 */
function trail_crumbs( Route $route, string $title_key = '' ): array {
	$parent = parent_of_route( $route ) ?? new Post_Parent( $route->post_id );
	$type   = $parent instanceof Post_Parent ? get_post_type_object( $parent->type ) : null;
	$home   = new Post_Parent( Site\front_page_id() );
	$crumbs = array();

	if ( $type && $type->has_archive ) {
		$crumbs[] = array(
			'id'    => 0,
			'type'  => $type->name,
			'title' => (string) $type->labels->name,
			'url'   => (string) get_post_type_archive_link( $type->name ),
		);
	}

	foreach ( array_reverse( route_ancestors( $route ) ) as $ancestor ) {
		// The front page is in the trail already, as Home, unless it is also the top of the tree.
		if ( ! $ancestor->is_visible() || ( $home->is( $ancestor ) && $home->id !== $route->row->post_id ) ) {
			continue;
		}

		$title    = $ancestor->title( $title_key );
		$crumbs[] = array(
			'id'    => $ancestor->id,
			'type'  => $ancestor->type,
			'title' => '' === $title ? __( '(no title)', 'symlinks' ) : $title,
			'url'   => ancestor_url( $ancestor ),
		) + ( $ancestor instanceof Term_Parent ? array( 'taxonomy' => $ancestor->type ) : array() );
	}

	return $crumbs;
}

/** The viewed post's URL at the symlink. Its crumb is a link when "Page 2" follows it. */
function trail_url( Route $route ): string {
	return (string) $route->url_of( $route->post_id );
}

/**
 * The index of the viewed post in another plugin's trail; null when it is not there.
 *
 * @param list<mixed> $urls The crumbs' URLs.
 */
function place_of_post( Route $route, array $urls ): ?int {
	$urls  = array_map( fn( $url ): string => is_string( $url ) ? untrailingslashit( $url ) : '', $urls );
	$place = array_search( untrailingslashit( Site\real_permalink( $route->post_id ) ), $urls, true );

	// Some plugins give the posts page's crumb no URL.
	$place = false === $place && is_home() ? array_search( '', $urls, true ) : $place;

	return false === $place ? null : $place;
}

/**
 * Puts our crumbs into a trail in which each crumb is a label and a URL, the form that several plugins use.
 *
 * @param list<mixed> $pairs
 * @param int         $place     The viewed post's index in it.
 * @param string      $title_key See trail_crumbs().
 * @return list<mixed>
 */
function into_pairs( Route $route, array $pairs, bool $has_home, int $place, string $title_key = '' ): array {
	$end = array_slice( $pairs, $place );

	if ( count( $end ) > 1 ) {
		$end[0][1] = trail_url( $route );
	}

	// These plugins print a label as text, and put it into their schema unchanged.
	$to_pair = fn( array $crumb ): array => array( wp_strip_all_tags( $crumb['title'] ), $crumb['url'] );
	$home    = array_slice( $pairs, 0, min( $place, (int) $has_home ) );

	return array_merge( $home, array_map( $to_pair, trail_crumbs( $route, $title_key ) ), $end );
}

/**
 * Replaces the items between Home and the post in core's Breadcrumbs block.
 *
 * @param mixed $items Each with `label` and perhaps `url`.
 * @return mixed
 */
function filter_core_breadcrumbs( $items ) {
	$route = trail_route();

	// In a Query Loop, the block shows another post's trail.
	if ( ! $route || ! is_array( $items ) || ( is_singular() && get_the_ID() !== $route->post_id ) ) {
		return $items;
	}

	// The filter does not say whether the block is set to show Home and the current item.
	$attributes = WP_Block_Supports::$block_to_render['attrs'] ?? array();
	$is_paged   = is_singular() ? max( (int) get_query_var( 'page' ), (int) get_query_var( 'cpage' ) ) > 1 : is_paged();
	$end_length = (int) $is_paged + (int) ( $attributes['showCurrentItem'] ?? true );

	$home = array_slice( $items, 0, (int) ( $attributes['showHomeItem'] ?? true ) );
	$end  = $end_length ? array_slice( $items, -$end_length ) : array();

	if ( isset( $end[0]['url'] ) ) {
		$end[0]['url'] = trail_url( $route );
	}

	$to_item = fn( array $crumb ): array => array(
		'label'      => title_html( $crumb['title'] ),
		'url'        => $crumb['url'],
		'allow_html' => true,
	);

	return array_merge( $home, array_map( $to_item, trail_crumbs( $route ) ), $end );
}
