<?php
/**
 * Reading and writing rows.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** How many rows or keys go into one statement. */
const ROWS_PER_STATEMENT = 500;

/**
 * @param int|string|SqlValues ...$values As for query().
 * @return list<Row>
 */
function rows_where( string $where, ...$values ): array {
	return array_map( array( Row::class, 'from_record' ), select( "SELECT * FROM {table} WHERE $where", ...$values ) );
}

/** @return list<Row> */
function live_rows( int $limit ): array {
	return rows_where( 'state = %s LIMIT %d', Row::LIVE, $limit );
}

/**
 * All rows of some posts, former paths included, oldest first.
 *
 * @param int[] $post_ids At least one.
 * @return list<Row>
 */
function rows_of_posts( array $post_ids ): array {
	return oldest_first( rows_where( 'post_id IN (%d)', $post_ids ) );
}

/**
 * @param string[] $hashes The hashes of the paths.
 * @param string[] $states Only rows in these states.
 * @return list<Row>
 */
function rows_at_paths( array $hashes, array $states ): array {
	$select = fn( array $chunk ): array => rows_where( 'path_hash IN (%s) AND state IN (%s)', $chunk, $states );
	$chunks = array_map( $select, array_chunk( $hashes, ROWS_PER_STATEMENT ) );

	return oldest_first( array_merge( ...$chunks ) );
}

/**
 * The rows at some paths that nothing is in the way of, oldest first.
 *
 * This is the only query that a symlink's look-up makes, so it is tuned. It skips wpdb::prepare(), which would add a fifth
 * to its time. It does not filter by state, because the database would then consider a second index, which adds another fifth.
 *
 * @param string[] $paths Normalised paths; at least one.
 * @return list<Row>
 */
function rows_for_routing( array $paths ): array {
	$hashes  = implode( "','", array_map( 'Symlinks\Site\hash_path', $paths ) );
	$records = select( "SELECT * FROM {table} WHERE path_hash IN ('$hashes') AND owner_type = ''" );

	return oldest_first( array_map( array( Row::class, 'from_record' ), $records ) );
}

/**
 * The paths at which posts are served under a parent, by post ID. A post's first entry counts.
 *
 * @param int[] $post_ids Only these posts; empty for any, as far as the limit reaches.
 * @return array{paths: array<int, string>, is_complete: bool}
 */
function paths_served_under( int $parent_id, array $post_ids, int $limit ): array {
	$among   = $post_ids ? 'AND post_id IN (' . implode( ',', array_map( 'intval', $post_ids ) ) . ')' : '';
	$records = select( "SELECT post_id, position, path, state, redirect FROM {table} WHERE parent_id = %d $among ORDER BY post_id LIMIT %d", $parent_id, $limit );

	// The limit may have cut the last post's rows short.
	$is_complete = count( $records ) < $limit;
	$cut_short   = $is_complete ? null : $records[ $limit - 1 ]['post_id'];
	$paths       = array();

	foreach ( wp_list_sort( $records, 'position' ) as $record ) {
		if ( Row::LIVE === $record['state'] && ! $record['redirect'] && $record['post_id'] !== $cut_short ) {
			$paths[ (int) $record['post_id'] ] ??= $record['path'];
		}
	}

	return compact( 'paths', 'is_complete' );
}

/**
 * Stores rows. Each replaces the row with its ID, and the row at its position.
 *
 * @param Row[] $rows Those with ID 0 are new.
 */
function save_rows( array $rows ): void {
	$columns = get_object_vars( new Row() );
	$formats = array_map( fn( $value ): string => is_int( $value ) ? '%d' : '%s', $columns );
	$tuple   = '(' . implode( ',', array( 'id' => 'NULLIF(%d, 0)' ) + $formats ) . ')';

	// Stored rows go first. In a mixed statement, the database could give a new row the ID of a stored row that comes later.
	$stored = array_filter( $rows, fn( Row $row ): bool => $row->id > 0 );
	$chunks = array_merge( array_chunk( $stored, ROWS_PER_STATEMENT ), array_chunk( array_diff_key( $rows, $stored ), ROWS_PER_STATEMENT ) );

	foreach ( $chunks as $chunk ) {
		$values = array_merge( ...array_map( fn( Row $row ): array => array_values( get_object_vars( $row ) ), $chunk ) );
		$tuples = implode( ',', array_fill( 0, count( $chunk ), $tuple ) );

		query( 'REPLACE INTO {table} (`' . implode( '`,`', array_keys( $columns ) ) . "`) VALUES $tuples", ...$values );
	}
}

/**
 * Stores the state and owner of rows, and nothing else of them.
 *
 * @param Row[] $rows
 */
function save_states( array $rows ): void {
	$groups = array();
	foreach ( $rows as $row ) {
		$groups[ "$row->state $row->owner_type $row->owner_id" ][] = $row;
	}

	foreach ( $groups as $group ) {
		query(
			'UPDATE {table} SET state = %s, owner_type = %s, owner_id = %d WHERE id IN (%d)',
			$group[0]->state,
			$group[0]->owner_type,
			$group[0]->owner_id,
			array_column( $group, 'id' )
		);
	}
}

/** @param Row[] $rows */
function delete_rows( array $rows ): void {
	if ( $rows ) {
		query( 'DELETE FROM {table} WHERE id IN (%d)', array_column( $rows, 'id' ) );
	}
}

/** Writes a dummy row and deletes it again, which throws if the table cannot be written. */
function test_write(): void {
	save_rows( array( new Row() ) );
	query( 'DELETE FROM {table} WHERE post_id = 0' );
}

/**
 * Sorts rows by ID here, since an ORDER BY can tempt the database to scan the primary key.
 *
 * @param Row[] $rows
 * @return list<Row>
 */
function oldest_first( array $rows ): array {
	$rows = array_column( $rows, null, 'id' );
	ksort( $rows );

	return array_values( $rows );
}
