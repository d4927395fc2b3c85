<?php
/**
 * What the list of posts asks the index.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/**
 * The parents that the listing's posts of one type are linked under.
 *
 * @return list<int>
 */
function parents_of_post_type( Listing $listing, string $post_type, int $limit ): array {
	$where = $listing->in_states( Listing::STATES )->of_post_type( $post_type )->to_sql();

	return try_query( fn() => select_ids( "SELECT DISTINCT i.parent_id FROM {table} i WHERE $where AND i.parent_id > 0 LIMIT $limit" ) ) ?? array();
}

/**
 * The first rows of each post.
 *
 * @param int[] $post_ids  At least one.
 * @param int   $parent_id The rows under this parent come first, wherever they are in the post's list. 0 for none.
 * @return array<int, list<Row>> By post ID, for the posts that have rows.
 */
function first_rows( array $post_ids, int $limit, int $parent_id ): array {
	$is_under = $parent_id ? prepare( 'parent_id = %d', $parent_id ) : '0 = 1';
	$where    = "post_id IN (%d) AND position >= 0 AND (position < %d OR $is_under) ORDER BY $is_under DESC, position";
	$by_post  = array();

	foreach ( try_query( fn() => rows_where( $where, $post_ids, $limit ) ) ?? array() as $row ) {
		$by_post[ $row->post_id ][] = $row;
	}

	return array_map( fn( array $rows ): array => array_slice( $rows, 0, $limit ), $by_post );
}

/**
 * How many symlinks each post has, with those that come from fields.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, int> By post ID, for the posts that have any.
 */
function count_rows_by_post( array $post_ids ): array {
	$sql = 'SELECT post_id AS id, COUNT(*) AS total FROM {table} WHERE post_id IN (%d) AND position >= 0 GROUP BY post_id';

	return counts_by_id( try_query( fn() => select( $sql, $post_ids ) ) ?? array() );
}

/**
 * @param list<array<string, string>> $records With the columns `id` and `total`.
 * @return array<int, int>
 */
function counts_by_id( array $records ): array {
	$counts = array();

	foreach ( $records as $record ) {
		$counts[ (int) $record['id'] ] = (int) $record['total'];
	}

	return $counts;
}
