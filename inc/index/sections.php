<?php
/**
 * The posts of a section: those with a live symlink under a parent that does not redirect.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/**
 * A condition that restricts a query on the posts table to a section. A subquery, unlike a join, finds each post once.
 *
 * @param string $id_column That query's name for the post's ID.
 */
function section_condition( string $id_column, int $parent_id ): string {
	// Rows without a parent have the parent 0.
	return $parent_id > 0 && has_table() ? "$id_column IN (" . section_posts_sql( $parent_id ) . ')' : '0 = 1';
}

function section_has_posts( int $parent_id ): bool {
	return $parent_id > 0 && try_query( fn() => select_ids( section_posts_sql( $parent_id ) . ' LIMIT 1' ) );
}

function section_posts_sql( int $parent_id ): string {
	return prepare( 'SELECT post_id FROM {table} WHERE parent_id = %d AND state = %s AND redirect = 0', $parent_id, Row::LIVE );
}

/**
 * The parents of a few live symlinks, as examples. An ID can be there more than once.
 *
 * @param string $post_type Only symlinks of this type's posts; empty for any.
 * @return list<int>
 */
function some_parent_ids( string $post_type ): array {
	$sql = "SELECT parent_id FROM {table} WHERE parent_id > 0 AND state = %s AND redirect = 0 AND %s IN ('', post_type) LIMIT 20";

	return try_query( fn() => select_ids( $sql, Row::LIVE, $post_type ) ) ?? array();
}
