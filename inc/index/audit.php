<?php
/**
 * Compares the index with the meta and the site. Nothing here writes.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

/** The states of symlinks that want a path and do not get it. */
const BLOCKED_STATES = array( Row::TAKEN, Row::DUPLICATE );

/**
 * Where the rows of some posts are not what a rebuild would make them.
 *
 * @param int[] $post_ids At least one.
 * @return list<array{row: Row, fault: 'missing'|'extra'|'outdated'|'state'}>
 */
function audit_posts( array $post_ids ): array {
	$stored = array_filter( rows_of_posts( $post_ids ), fn( Row $row ): bool => Row::FORMER !== $row->state );

	list( $new, $old ) = diff_rows( expected_rows( $post_ids ), $stored );

	$found = array(
		'missing'  => array_filter( $new, fn( Row $row ): bool => ! $row->id ),
		'outdated' => array_filter( $new, fn( Row $row ): bool => $row->id > 0 ),
		'extra'    => array_diff_key( $old, array_column( $new, null, 'id' ) ),
		'state'    => rows_in_wrong_state( array_filter( $stored, fn( Row $row ): bool => $row->contends() && ! isset( $old[ $row->id ] ) ) ),
	);

	$faults = array();
	foreach ( $found as $fault => $rows ) {
		foreach ( $rows as $row ) {
			$faults[] = compact( 'row', 'fault' );
		}
	}

	return $faults;
}

/**
 * @param int[] $post_ids At least one.
 * @return list<Row>
 */
function expected_rows( array $post_ids ): array {
	$sources      = array_values( read_sources( $post_ids ) );
	$parent_paths = parent_paths( array_merge( ...array_column( $sources, 'entries' ) ) );

	return array_merge( ...array_map( fn( array $source ): array => plan_rows( $source['post'], $source['entries'], $parent_paths ), $sources ) );
}

/**
 * The rows whose state does not fit what is at their path. A free path has exactly one live row.
 *
 * @param Row[] $rows Stored rows that want their path.
 * @return Row[]
 */
function rows_in_wrong_state( array $rows ): array {
	// Whether an entry may displace a post was decided when it was indexed.
	$rows    = array_filter( $rows, fn( Row $row ): bool => DISPLACED !== $row->owner_type );
	$paths   = array_column( $rows, 'path', 'path_hash' );
	$owners  = Ownership\find_owners( $paths );
	$holders = array_count_values( array_column( rows_at_paths( array_keys( $paths ), array( Row::LIVE ) ), 'path_hash' ) );

	return array_filter(
		$rows,
		fn( Row $row ): bool => isset( $owners[ $row->path_hash ] )
			? Row::TAKEN !== $row->state
			: Row::TAKEN === $row->state || 1 !== ( $holders[ $row->path_hash ] ?? 0 )
	);
}
