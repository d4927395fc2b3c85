<?php
/**
 * Compares the index with the meta and the site. Nothing here writes.
 *
 * @internal
 */

namespace Symlinks\Index\Audit;

use Symlinks\Index\Plan;
use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Index\Sync;
use Symlinks\Ownership;

/** The states of symlinks that want a path and do not get it. */
const BLOCKED = array( Row::TAKEN, Row::DUPLICATE );

/**
 * Where the rows of some posts are not what a rebuild would make them.
 *
 * @param int[] $post_ids At least one.
 * @return list<array{row: Row, fault: 'missing'|'extra'|'outdated'|'state'}>
 */
function faults( array $post_ids ): array {
	$stored = array_filter( Rows\of_posts( $post_ids ), fn( Row $row ): bool => Row::FORMER !== $row->state );

	list( $new, $old ) = Sync\compare( plan( $post_ids ), $stored );

	$found = array(
		'missing'  => array_filter( $new, fn( Row $row ): bool => ! $row->id ),
		'outdated' => array_filter( $new, fn( Row $row ): bool => $row->id > 0 ),
		'extra'    => array_diff_key( $old, array_column( $new, null, 'id' ) ),
		'state'    => in_wrong_state( array_filter( $stored, fn( Row $row ): bool => $row->contends() && ! isset( $old[ $row->id ] ) ) ),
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
function plan( array $post_ids ): array {
	$posts        = Sources\posts( $post_ids );
	$entries      = Sources\entries( array_keys( $posts ) );
	$parent_paths = Plan\parent_paths( array_merge( ...array_values( $entries ) ) );

	$rows_of = fn( int $id ): array => Plan\rows( $posts[ $id ], $entries[ $id ], $parent_paths );

	return array_merge( ...array_map( $rows_of, array_keys( $entries ) ) );
}

/**
 * The rows whose state does not fit what is at their path. A free path has exactly one live row.
 *
 * @param Row[] $rows Stored rows that want their path.
 * @return Row[]
 */
function in_wrong_state( array $rows ): array {
	$paths   = array_column( $rows, 'path', 'path_hash' );
	$owners  = Ownership\find_owners( $paths );
	$holders = array_count_values( array_column( Rows\at_paths( array_keys( $paths ), array( Row::LIVE ) ), 'path_hash' ) );

	return array_filter(
		$rows,
		fn( Row $row ): bool => isset( $owners[ $row->path_hash ] )
			? Row::TAKEN !== $row->state
			: Row::TAKEN === $row->state || 1 !== ( $holders[ $row->path_hash ] ?? 0 )
	);
}
