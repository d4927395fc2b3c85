<?php
/**
 * What the admin asks the index about parents.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Whether any symlink names a post as its parent, in whatever state. */
function is_named_as_parent( int $parent_id ): bool {
	return (bool) try_query( fn() => select_ids( 'SELECT post_id FROM {table} WHERE parent_id = %d LIMIT 1', $parent_id ) );
}

/**
 * How many URLs answer under each of some posts, and would stop with it.
 *
 * @param int[] $parent_ids At least one.
 * @return array<int, int> By ID, for those that are parents.
 */
function live_counts( array $parent_ids ): array {
	// Asking by state in WHERE could lead the database through an index that narrows nothing.
	$sql     = 'SELECT parent_id, SUM(state = %s) AS live FROM {table} WHERE parent_id IN (%d) GROUP BY parent_id';
	$records = Site\has_pretty_permalinks() ? try_query( fn() => select( $sql, Row::LIVE, $parent_ids ) ) : null;
	$counts  = array();

	foreach ( $records ?? array() as $record ) {
		$counts[ (int) $record['parent_id'] ] = (int) $record['live'];
	}

	return $counts;
}

/**
 * The parents that posts of a type are linked under.
 *
 * @return list<int>
 */
function parents_of_post_type( string $post_type, int $limit ): array {
	$sql = 'SELECT DISTINCT parent_id FROM {table} WHERE state IN (%s) AND post_type = %s AND parent_id > 0 LIMIT %d';

	return try_query( fn() => select_ids( $sql, Listing::STATES, $post_type, $limit ) ) ?? array();
}

/**
 * The rows of each post's first entries.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, list<Row>> By post ID, for those that have any.
 */
function first_rows( array $post_ids, int $limit ): array {
	$where   = 'post_id IN (%d) AND position >= 0 AND position < %d ORDER BY post_id, position';
	$by_post = array();

	foreach ( try_query( fn() => rows_where( $where, $post_ids, $limit ) ) ?? array() as $row ) {
		$by_post[ $row->post_id ][] = $row;
	}

	return $by_post;
}

/** A condition for a query on the posts table: linked under a parent, in whatever state. */
function where_under( int $parent_id ): string {
	global $wpdb;

	$sql = "$wpdb->posts.ID IN (SELECT post_id FROM {table} WHERE parent_id = %d)";

	return has_table() ? prepare( $sql, $parent_id ) : '0 = 1';
}
