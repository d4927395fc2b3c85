<?php
/**
 * The way that a visitor took to a symlink, for breadcrumbs.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The symlink that is being viewed, if the way to it differs from the post's own: it has a parent, or leads into a tree. */
function trail_route(): ?Route {
	global $wp_the_query;

	$route = Routing\current_route();
	if ( ! $route || $wp_the_query->is_404() || $wp_the_query->is_front_page() ) {
		return null;
	}

	return $route->row->parent_id || $route->post_id !== $route->row->post_id ? $route : null;
}

/** The viewed post's URL on the symlink, for its crumb when "Page 2" follows it. */
function trail_url( Route $route ): string {
	return (string) $route->url_of( $route->post_id );
}

/**
 * Where the viewed post is in another plugin's trail; null when it is not.
 *
 * @param list<mixed> $urls The crumbs' URLs.
 */
function place_of_post( Route $route, array $urls ): ?int {
	$urls  = array_map( fn( $url ): string => is_string( $url ) ? untrailingslashit( $url ) : '', $urls );
	$place = array_search( untrailingslashit( Site\real_permalink( $route->post_id ) ), $urls, true );

	// Some give the posts page no link.
	$place = false === $place && is_home() ? array_search( '', $urls, true ) : $place;

	return false === $place ? null : $place;
}

/**
 * Puts our crumbs into a trail whose crumbs are each a label and a URL, as several plugins have them.
 *
 * @param list<mixed> $pairs
 * @param int         $place     The post's place in it.
 * @param string      $title_key See trail_crumbs().
 * @return list<mixed>
 */
function into_pairs( Route $route, array $pairs, bool $has_home, int $place, string $title_key = '' ): array {
	$end = array_slice( $pairs, $place );

	if ( count( $end ) > 1 ) {
		$end[0][1] = trail_url( $route );
	}

	// Their own labels have no tags either, and go into the schema as they are.
	$to_pair = fn( array $crumb ): array => array( wp_strip_all_tags( $crumb['title'] ), $crumb['url'] );
	$home    = array_slice( $pairs, 0, min( $place, (int) $has_home ) );

	return array_merge( $home, array_map( $to_pair, trail_crumbs( $route, $title_key ) ), $end );
}

/**
 * The crumbs between Home and the post: the archive of the first one's type, the parent's line, and the pages above it in a tree.
 *
 * @param string $title_key Post meta that holds a title for breadcrumbs, if the other plugin has one.
 * @return list<array{id: int, type: string, title: string, url: string}> Titles are not escaped. The archive's ID is 0.
 */
function trail_crumbs( Route $route, string $title_key = '' ): array {
	$urls   = urls_above( $route );
	$type   = get_post_type_object( (string) get_post_type( $route->row->parent_id ? $route->row->parent_id : $route->post_id ) );
	$crumbs = array();

	if ( $type && $type->has_archive ) {
		$crumbs[] = array(
			'id'    => 0,
			'type'  => $type->name,
			'title' => (string) $type->labels->name,
			'url'   => (string) get_post_type_archive_link( $type->name ),
		);
	}

	foreach ( $urls as list( $id, $url ) ) {
		if ( Site\can_view_post( $id ) ) {
			$crumbs[] = array(
				'id'    => $id,
				'type'  => (string) get_post_type( $id ),
				'title' => crumb_title( $id, $title_key ),
				'url'   => $url,
			);
		}
	}

	return $crumbs;
}

/**
 * The posts above the viewed one, from the top down. A symlink with no parent leaves its post under its own ancestors.
 *
 * @return list<array{int, string}> Each one's ID and URL.
 */
function urls_above( Route $route ): array {
	$parent_id = $route->row->parent_id;
	$above     = $parent_id ? array( $parent_id, ...get_post_ancestors( $parent_id ) ) : get_post_ancestors( $route->row->post_id );
	$in_tree   = array_diff( get_post_ancestors( $route->post_id ), get_post_ancestors( $route->row->post_id ) );

	// The trail has the front page already, as Home.
	$above = array_diff( $above, array( Site\front_page_id() ) );

	return array_merge(
		array_map( fn( int $id ): array => array( $id, Site\real_permalink( $id ) ), array_reverse( $above ) ),
		array_map( fn( int $id ): array => array( $id, $route->link_to( $id ) ?? Site\real_permalink( $id ) ), array_reverse( $in_tree ) )
	);
}

function crumb_title( int $post_id, string $title_key ): string {
	$title = '' === $title_key ? '' : get_post_meta( $post_id, $title_key, true );
	$title = is_string( $title ) && '' !== $title ? $title : get_the_title( $post_id );

	return '' === $title ? __( '(no title)', 'symlinks' ) : $title;
}
