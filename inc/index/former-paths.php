<?php
/**
 * Remembers where a symlink was before it moved.
 *
 * @package Symlinks
 */

namespace Symlinks\Index\Former_Paths;

use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Paths;
use Symlinks\Spelling;

/**
 * Post meta: a list, oldest first, of `path`, `entry` (a row's entry key) and `time`.
 *
 * @internal
 */
const KEY = '_symlinks_former_paths';

/**
 * How many a post keeps: enough for every symlink that it can have to move once.
 *
 * @internal
 */
const LIMIT = 500;

/**
 * Records the paths that a post's live symlinks are leaving, and plans the rows of all its former paths.
 *
 * @internal
 *
 * @param int   $post_id The post's ID.
 * @param mixed $stored  Its meta of KEY.
 * @param Row[] $before  Its rows in the index.
 * @param Row[] $planned Its planned entry rows.
 * @return list<Row>
 */
function update( int $post_id, $stored, array $before, array $planned ): array {
	$entries = array_column( array_reverse( $planned ), null, 'entry_key' );
	$records = tidy( $stored );
	$left    = array();

	foreach ( $before as $row ) {
		$now = $entries[ $row->entry_key ] ?? null;

		if ( Row::LIVE === $row->state && $now && $now->path_hash !== $row->path_hash ) {
			$left[ $row->path_hash ] = array(
				'path'  => $row->path,
				'entry' => $row->entry_key,
				'time'  => microtime( true ),
			);
		}
	}

	if ( $left && Paths\has_pretty_permalinks() ) {
		$records = array_filter( array_diff_key( $records, $left ), fn( array $record ): bool => isset( $entries[ $record['entry'] ] ) );
		$records = array_slice( $records + $left, -LIMIT, null, true );

		update_post_meta( $post_id, KEY, wp_slash( array_values( $records ) ) );
	}

	$rows = array();
	foreach ( $records as $hash => $record ) {
		$now = $entries[ $record['entry'] ] ?? null;

		if ( $now && $now->contends() && $now->path_hash !== (string) $hash ) {
			$row            = clone $now;
			$row->state     = Row::FORMER;
			$row->position  = -1 - count( $rows );
			$row->path      = $record['path'];
			$row->path_hash = (string) $hash;
			$rows[]         = $row;
		}
	}

	return $rows;
}

/**
 * Where a former path leads: the entry that left it last.
 *
 * @internal
 *
 * @param non-empty-list<Row> $formers The former rows at one path.
 * @return Row|null The entry's live row, or its blocked one.
 */
function destination( array $formers ): ?Row {
	$left_at = fn( Row $row ): float => tidy( get_post_meta( $row->post_id, KEY, true ) )[ $row->path_hash ]['time'] ?? 0;
	usort( $formers, fn( Row $one, Row $other ): int => $left_at( $other ) <=> $left_at( $one ) );

	return Rows\where( 'post_id = %d AND entry_key = %s AND position >= 0 ORDER BY position LIMIT 1', $formers[0]->post_id, $formers[0]->entry_key )[0] ?? null;
}

/**
 * Reads the meta, whatever it holds.
 *
 * @internal
 *
 * @param mixed $stored A value of KEY.
 * @return array<string, array{path: string, entry: string, time: float}> By the hash of the path.
 */
function tidy( $stored ): array {
	$records = array();

	foreach ( is_array( $stored ) ? $stored : array() as $record ) {
		$is_whole = is_array( $record ) && is_string( $record['path'] ?? null ) && is_string( $record['entry'] ?? null );
		$path     = $is_whole ? (string) Spelling\normalize_encoded( $record['path'] ) : '';

		if ( '' !== $path ) {
			$records[ Spelling\hash_path( $path ) ] = array(
				'path'  => $path,
				'entry' => $record['entry'],
				'time'  => (float) ( $record['time'] ?? 0 ),
			);
		}
	}

	return $records;
}
