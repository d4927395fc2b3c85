<?php
/**
 * Counts the URLs that depend on a post, for the warnings before it is trashed or unpublished.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Descendants are read with one query for each level. This ends a loop in damaged data. */
const MAX_COUNTED_DEPTH = 25;

/**
 * How many URLs answer under each of some posts, and under each of its descendants. The symlinks of a post's files count as its own.
 *
 * @param int[]    $post_ids      At least one.
 * @param Listing  $listing       The rows that may be counted.
 * @param string[] $private_types The post types whose private pages in a tree may be counted.
 * @return array<int, array<int, int>> By post ID, then by the ID of the parent: that post, or a descendant. Zeros are left out.
 */
function count_dependent_urls( array $post_ids, Listing $listing, array $private_types ): array {
	if ( ! Site\has_pretty_permalinks() ) {
		return array();
	}

	$below  = descendants_that_are_parents( $post_ids );
	$counts = count_urls_under( array_unique( array_merge( $post_ids, ...$below ) ), $listing, $private_types );
	$files  = count_file_urls( $post_ids, $listing );
	$found  = array();

	foreach ( $post_ids as $post_id ) {
		$own = ( $counts[ $post_id ] ?? 0 ) + ( $files[ $post_id ] ?? 0 );

		$found[ $post_id ] = array_filter( array( $post_id => $own ) ) + wp_array_slice_assoc( $counts, $below[ $post_id ] ?? array() );
	}

	return array_filter( $found );
}

/**
 * How many URLs answer under each parent: its live symlinks, and the pages of those that include child pages.
 *
 * @param int[]    $parent_ids    At least one.
 * @param string[] $private_types See count_dependent_urls().
 * @return array<int, int> By parent ID. Zeros are left out.
 */
function count_urls_under( array $parent_ids, Listing $listing, array $private_types ): array {
	global $wpdb;

	// A plain `state = 'live'` could make the database use the index on `state`, which narrows nothing.
	$where     = prepare( 'i.parent_id IN (%d) AND NULLIF(i.state, %s) IS NULL AND ', $parent_ids, Row::LIVE ) . $listing->to_sql();
	$records   = select( "SELECT i.parent_id AS id, COUNT(*) AS total, SUM(i.children) AS trees FROM {table} i WHERE $where GROUP BY i.parent_id" );
	$counts    = counts_by_id( $records );
	$has_level = array_sum( array_column( $records, 'trees' ) ) > 0;

	for ( $depth = 1; $has_level && $depth <= MAX_COUNTED_DEPTH; $depth++ ) {
		$is_counted = prepare(
			"p$depth.post_status IN (%s) OR (p$depth.post_status IN (%s) AND p$depth.post_type IN (%s))",
			array_keys( get_post_stati( array( 'public' => true ) ) ),
			Site\published_statuses(),
			array_merge( array( '' ), $private_types )
		);
		$from       = "{table} i JOIN $wpdb->posts p0 ON p0.ID = i.post_id " . join_descendants( $depth );
		$records    = select( "SELECT i.parent_id AS id, SUM($is_counted) AS total FROM $from WHERE $where AND i.children = 1 GROUP BY i.parent_id" );
		$has_level  = (bool) $records;

		foreach ( counts_by_id( $records ) as $parent_id => $count ) {
			$counts[ $parent_id ] = ( $counts[ $parent_id ] ?? 0 ) + $count;
		}
	}

	return $counts;
}

/**
 * How many live symlinks the files have that are attached to each post. Those under that same post are left to count_urls_under().
 *
 * @param int[] $post_ids At least one.
 * @return array<int, int> By post ID. Zeros are left out.
 */
function count_file_urls( array $post_ids, Listing $listing ): array {
	global $wpdb;

	// NULLIF() keeps the database from starting at all attachments, or at all live rows.
	$is_file = prepare( "p.post_parent IN (%d) AND NULLIF(p.post_type, 'attachment') IS NULL AND NULLIF(i.state, %s) IS NULL", $post_ids, Row::LIVE );
	$from    = "$wpdb->posts p JOIN {table} i ON i.post_id = p.ID AND i.parent_id <> p.post_parent";

	return counts_by_id( select( "SELECT p.post_parent AS id, COUNT(*) AS total FROM $from WHERE $is_file AND {$listing->to_sql()} GROUP BY p.post_parent" ) );
}

/**
 * The descendants of each post that have symlinks under them.
 *
 * @param int[] $post_ids
 * @return array<int, list<int>> By post ID.
 */
function descendants_that_are_parents( array $post_ids ): array {
	global $wpdb;

	$post_ids = array_filter( $post_ids, fn( int $post_id ): bool => is_post_type_hierarchical( (string) get_post_type( $post_id ) ) );
	$found    = array();

	for ( $depth = 1; $post_ids && $depth <= MAX_COUNTED_DEPTH; $depth++ ) {
		// All the descendants that are no parents come as one record with 0. That shows that the level is not empty.
		$parent  = "CASE WHEN EXISTS (SELECT 1 FROM {table} i WHERE i.parent_id = p$depth.ID) THEN p$depth.ID ELSE 0 END";
		$from    = "$wpdb->posts p0 " . join_descendants( $depth );
		$records = select( "SELECT DISTINCT p0.ID AS post_id, $parent AS found_id FROM $from WHERE p0.ID IN (%d)", $post_ids );

		foreach ( wp_list_filter( $records, array( 'found_id' => 0 ), 'NOT' ) as $record ) {
			$found[ (int) $record['post_id'] ][] = (int) $record['found_id'];
		}
		$post_ids = wp_parse_id_list( array_column( $records, 'post_id' ) );
	}

	return $found;
}

/** Joins the children of the post `p0` as `p1`, their children as `p2`, and so on. The database counts them, so a large tree takes no memory. */
function join_descendants( int $depth ): string {
	global $wpdb;

	// A plain comparison of the types could make the database read all pages through the index on `post_type`.
	$join = fn( int $level ): string => "JOIN $wpdb->posts p$level ON p$level.post_parent = p" . ( $level - 1 ) . ".ID AND NULLIF(p$level.post_type, p0.post_type) IS NULL";

	return implode( ' ', array_map( $join, range( 1, $depth ) ) );
}
