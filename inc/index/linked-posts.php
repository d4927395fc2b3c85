<?php
/**
 * The posts that the rows of a listing belong to, in the order of a section.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** A prepared condition for a query on the posts table: the post has a row in the listing. */
function where_post_is_listed( Listing $listing ): string {
	global $wpdb;

	return has_table() ? "$wpdb->posts.ID IN (SELECT i.post_id FROM " . table_name() . " i WHERE {$listing->to_sql()})" : '0 = 1';
}

function has_listed_posts( Listing $listing ): bool {
	return (bool) select_ids( "SELECT i.post_id FROM {table} i WHERE {$listing->to_sql()} LIMIT 1" );
}

function count_listed_posts( Listing $listing ): int {
	return select_ids( "SELECT COUNT(DISTINCT i.post_id) FROM {table} i WHERE {$listing->to_sql()}" )[0];
}

/**
 * Those of some posts that have a row in the listing, in the given order.
 *
 * @param int[] $post_ids
 * @return list<int>
 */
function only_listed_posts( Listing $listing, array $post_ids ): array {
	$sql = "SELECT DISTINCT i.post_id FROM {table} i WHERE {$listing->to_sql()} AND i.post_id IN (%d)";

	return $post_ids ? array_values( array_intersect( $post_ids, select_ids( $sql, $post_ids ) ) ) : array();
}

/**
 * A slice of the listing's posts: first those in `$order`, then the others, oldest first.
 *
 * @param int[] $order Post IDs.
 * @return list<int>
 */
function listed_posts_in_order( Listing $listing, array $order, int $offset, int $limit ): array {
	$ordered = only_listed_posts( $listing, $order );
	$slice   = array_slice( $ordered, $offset, $limit );
	$missing = $limit - count( $slice );

	return $missing ? array_merge( $slice, sorted_listed_posts( $listing, 'post_date', false, $missing, max( 0, $offset - count( $ordered ) ), $ordered ) ) : $slice;
}

/**
 * A slice of the listing's posts, sorted by a column of the posts table.
 *
 * @param 'post_date'|'post_title' $column
 * @param int[]                    $except Post IDs to leave out.
 * @return list<int>
 */
function sorted_listed_posts( Listing $listing, string $column, bool $is_descending, int $limit, int $offset = 0, array $except = array() ): array {
	global $wpdb;

	$direction = $is_descending ? 'DESC' : 'ASC';
	$where     = where_post_is_listed( $listing ) . ( $except ? prepare( ' AND ID NOT IN (%d)', $except ) : '' );

	return select_ids( "SELECT ID FROM $wpdb->posts WHERE $where ORDER BY $column $direction, ID $direction LIMIT $limit OFFSET $offset" );
}

/**
 * The listing's rows of some posts, in the order of those posts.
 *
 * @param list<int> $post_ids
 * @return list<Row>
 */
function listed_rows_of( Listing $listing, array $post_ids ): array {
	$sql     = "SELECT i.* FROM {table} i WHERE {$listing->to_sql()} AND i.post_id IN (%d) ORDER BY i.position";
	$by_post = array_fill_keys( $post_ids, array() );

	foreach ( $post_ids ? select( $sql, $post_ids ) : array() as $record ) {
		$by_post[ (int) $record['post_id'] ][] = Row::from_record( $record );
	}

	return array_merge( ...$by_post );
}
