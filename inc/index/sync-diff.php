<?php
/**
 * Tells what differs between the rows that are planned and those that are stored.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/**
 * Finds what differs. A planned row that wants the path of a stored one inherits its ID and state, and so its place in line.
 *
 * @param Row[] $planned The rows that should be there.
 * @param Row[] $stored  The rows that are, oldest first.
 * @return array{list<Row>, array<int, Row>} The rows to store, and by ID the rows that they outdate.
 */
function diff_rows( array $planned, array $stored ): array {
	$identity = fn( Row $row ): string => "$row->post_id $row->path_hash " . ( $row->contends() ? '' : $row->state );
	$old      = array_column( $stored, null, 'id' );
	$new      = array();

	$unmatched = array();
	foreach ( $stored as $row ) {
		$unmatched[ $identity( $row ) ][] = $row;
	}

	foreach ( $planned as $row ) {
		$twin = isset( $unmatched[ $identity( $row ) ] ) ? array_shift( $unmatched[ $identity( $row ) ] ) : null;

		if ( $twin ) {
			foreach ( array( 'id', 'state', 'owner_type', 'owner_id', 'stale' ) as $column ) {
				$row->$column = $twin->$column;
			}
		}

		if ( $twin && get_object_vars( $twin ) === get_object_vars( $row ) ) {
			unset( $old[ $twin->id ] );
		} else {
			$new[] = $row;
		}
	}

	return array( $new, $old );
}

/**
 * Sorts new rows as the rows that they follow on from stood in line, since their IDs will decide who is first.
 *
 * @param Row[] $rows     The rows to store.
 * @param Row[] $outdated The rows that they outdate.
 * @return Row[]
 */
function in_previous_order( array $rows, array $outdated ): array {
	$places = array();
	foreach ( $outdated as $row ) {
		if ( Row::FORMER !== $row->state ) {
			$places[ $row->post_id ][ $row->entry_key ] ??= array( Row::LIVE === $row->state ? 0 : 1, $row->id );
		}
	}

	// A post's rows at one path stay in the order of its entries.
	$firsts = array();
	foreach ( $rows as $row ) {
		$place = $places[ $row->post_id ][ $row->entry_key ] ?? array( 2, 0 );

		$firsts[ $row->post_id ][ $row->path_hash ] = min( $firsts[ $row->post_id ][ $row->path_hash ] ?? $place, $place );
	}

	$rank = fn( Row $row ): array => array( $firsts[ $row->post_id ][ $row->path_hash ], $row->post_id, $row->position );
	if ( $outdated ) {
		usort( $rows, fn( Row $one, Row $other ): int => $rank( $one ) <=> $rank( $other ) );
	}

	return $rows;
}
