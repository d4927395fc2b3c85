<?php
/**
 * Remembers where a symlink was before it moved.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Post meta: a list, oldest first, of `path`, `entry` (a row's entry key), `time` and `post`. */
const FORMER_PATHS_KEY = '_symlinks_former_paths';

/** How many a post keeps: enough for every symlink that it can have to move once. */
const MAX_FORMER_PATHS = 500;

/**
 * Records the paths that a post's live symlinks are leaving, and plans the rows of all its former paths.
 *
 * @param mixed $stored  Its meta of FORMER_PATHS_KEY.
 * @param Row[] $before  Its rows in the index.
 * @param Row[] $planned Its planned entry rows.
 * @return list<Row>
 */
function update_former_paths( int $post_id, $stored, array $before, array $planned ): array {
	$entries = array_column( array_reverse( $planned ), null, 'entry_key' );
	$records = read_former_paths( $post_id, $stored );
	$updated = $before ? record_moves( $records, $before, $entries ) : $records;

	// Records of the first release name no post, and a copy of them could not be told from the original.
	$is_unsigned = $records && count( array_column( (array) $stored, 'post' ) ) < count( $records );

	if ( $updated !== $records ) {
		$records = save_former_paths( $post_id, array_filter( $updated, fn( array $record ): bool => isset( $entries[ $record['entry'] ] ) ) );
	} elseif ( $is_unsigned ) {
		save_former_paths( $post_id, $records );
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
 * Brings the records up to date with a change of a post's rows.
 *
 * @param array<string, FormerPath> $records What parse_former_paths() gave.
 * @param Row[]                     $before  The rows in the index.
 * @param array<string, Row>        $entries The planned rows, by entry key.
 * @return array<string, FormerPath>
 */
function record_moves( array $records, array $before, array $entries ): array {
	$keys_by_path = array_column( $entries, 'entry_key', 'path_hash' );

	foreach ( $before as $row ) {
		$now       = $entries[ $row->entry_key ] ?? null;
		$is_edited = ! $now && Row::FORMER !== $row->state && '' !== $row->path;
		$has_left  = $now && ( $now->path_hash !== $row->path_hash || ! $now->contends() );

		if ( $is_edited && isset( $keys_by_path[ $row->path_hash ] ) ) {
			// An edit that leaves the URL as it is keeps the former paths.
			foreach ( array_keys( wp_list_filter( $records, array( 'entry' => $row->entry_key ) ) ) as $hash ) {
				$records[ $hash ] = array_replace( $records[ $hash ], array( 'entry' => $keys_by_path[ $row->path_hash ] ) );
			}
		} elseif ( $has_left && Row::LIVE === $row->state && $row->parent_id ) {
			// A symlink that only stops for now may have moved by the time it returns.
			unset( $records[ $row->path_hash ] );
			$records[ $row->path_hash ] = array(
				'path'  => $row->path,
				'entry' => $row->entry_key,
				'time'  => microtime( true ),
			);
		}
	}

	return $records;
}

/**
 * Where a former path leads: the entry that left it last.
 *
 * @param non-empty-list<Row> $formers The former rows at one path.
 * @return Row|null The entry's live row, or its blocked one.
 */
function former_destination( array $formers ): ?Row {
	$records = fn( int $post_id ): array => read_former_paths( $post_id, get_post_meta( $post_id, FORMER_PATHS_KEY, true ) );
	$left_at = fn( Row $row ): float => $records( $row->post_id )[ $row->path_hash ]['time'] ?? 0;
	usort( $formers, fn( Row $one, Row $other ): int => $left_at( $other ) <=> $left_at( $one ) );

	$where = 'post_id = %d AND entry_key = %s AND position >= 0 ORDER BY position LIMIT 1';

	return rows_where( $where, $formers[0]->post_id, $formers[0]->entry_key )[0] ?? null;
}

/**
 * Stores a post's latest records, signed with its ID.
 *
 * @param array<FormerPath> $records Oldest first.
 * @return array<FormerPath> Those that were kept.
 */
function save_former_paths( int $post_id, array $records ): array {
	$records = array_slice( $records, -MAX_FORMER_PATHS, null, true );
	$signed  = array_map( fn( array $record ): array => array( 'post' => $post_id ) + $record, array_values( $records ) );

	update_post_meta( $post_id, FORMER_PATHS_KEY, wp_slash( Entries\encode_for_meta( $signed ) ) );

	return $records;
}

/**
 * A post's own records. Those that came with a copy of another post's meta are left out.
 *
 * @param mixed $stored Its meta of FORMER_PATHS_KEY.
 * @return array<string, FormerPath> By the hash of the path.
 */
function read_former_paths( int $post_id, $stored ): array {
	$is_own = fn( $record ): bool => is_array( $record ) && ( $record['post'] ?? $post_id ) === $post_id;

	return parse_former_paths( is_array( $stored ) ? array_filter( $stored, $is_own ) : null );
}

/**
 * Reads the meta, whatever it holds and whichever post it is from.
 *
 * @param mixed $stored A value of FORMER_PATHS_KEY.
 * @return array<string, FormerPath> By the hash of the path.
 */
function parse_former_paths( $stored ): array {
	$records = array();

	foreach ( is_array( $stored ) ? $stored : array() as $record ) {
		$is_whole = is_array( $record ) && is_string( $record['path'] ?? null ) && is_string( $record['entry'] ?? null );
		$path     = $is_whole ? (string) Site\normalize_encoded( $record['path'] ) : '';

		if ( '' !== $path ) {
			$records[ Site\hash_path( $path ) ] = array(
				'path'  => $path,
				'entry' => $record['entry'],
				'time'  => (float) ( $record['time'] ?? 0 ),
			);
		}
	}

	return $records;
}
