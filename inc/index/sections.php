<?php
/**
 * The posts of a section: those with a live symlink under a parent that does not redirect.
 *
 * @internal
 */

namespace Symlinks\Index\Sections;

use Symlinks\Index\Row;
use Symlinks\Index\Table;

/**
 * A condition that keeps a query on the posts table to a section. A subquery, unlike a join, finds each post once.
 *
 * @param string $id_column That query's name for the post's ID.
 */
function condition( string $id_column, int $parent_id ): string {
	// Rows without a parent have the parent 0.
	return $parent_id > 0 && Table\is_ready() ? "$id_column IN (" . select_posts( $parent_id ) . ')' : '0 = 1';
}

function has_posts( int $parent_id ): bool {
	return $parent_id > 0 && Table\attempt( fn() => Table\select_ids( select_posts( $parent_id ) . ' LIMIT 1' ) );
}

function select_posts( int $parent_id ): string {
	return Table\prepare( 'SELECT post_id FROM {table} WHERE parent_id = %d AND state = %s AND redirect = 0', $parent_id, Row::LIVE );
}
