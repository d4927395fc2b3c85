<?php
/**
 * Remembers where a symlink was before it moved.
 *
 * A record has `path`, `entry` (the entry's key), `time`, `post`, and `source` if the entry is from a field.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** How many records a post keeps: enough for every symlink that it can have to move once. */
const MAX_FORMER_PATHS = 500;

/**
 * Records the paths that a post's live symlinks are leaving, and plans the rows of all its former paths.
 *
 * @param mixed $stored  Its meta of FORMER_PATHS_KEY.
 * @param Row[] $before  Its rows in the index.
 * @param Row[] $planned The rows that its entries should have.
 * @return list<Row>
 */
function update_former_paths( WP_Post $post, $stored, array $before, array $planned ): array {
	$entries = array_column( array_reverse( $planned ), null, 'entry_key' );
	$records = read_former_paths( $post->ID, $stored );
	$updated = array_map( fn( array $record ): array => with_current_source( $record, $entries ), record_moves( $records, $before, $entries ) );

	// The records of format 1 have no post ID, and get one now.
	$lacks_post_ids = $records && count( array_column( (array) $stored, 'post' ) ) < count( $records );

	if ( $updated !== $records ) {
		$is_needed = fn( array $record ): bool => isset( $entries[ $record['entry'] ] ) || is_from_listed_field( $record );
		$records   = save_former_paths( $post->ID, array_filter( $updated, $is_needed ) );
	} elseif ( $lacks_post_ids ) {
		save_former_paths( $post->ID, $records );
	}

	$rows = array();
	foreach ( $records as $hash => $record ) {
		$target = $entries[ $record['entry'] ] ?? row_for_left_field( $post, $record );

		if ( $target && $target->contends() && $target->path_hash !== (string) $hash ) {
			$row            = clone $target;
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
 * @param array<string, FormerPath> $records By the hash of the path.
 * @param Row[]                     $before  The rows in the index.
 * @param array<string, Row>        $entries The planned rows, by entry key.
 * @return array<string, FormerPath>
 */
function record_moves( array $records, array $before, array $entries ): array {
	$keys_by_path = array_column( $entries, 'entry_key', 'path_hash' );

	foreach ( $before as $row ) {
		$now       = $entries[ $row->entry_key ] ?? null;
		$is_edited = ! $now && Row::FORMER !== $row->state && '' !== $row->path;

		// A symlink that only stops for now counts too, because it may have moved by the time it returns.
		$has_left = $now ? $now->path_hash !== $row->path_hash || ! $now->contends() || is_from_plain_permalinks( $now ) : '' !== $row->source;

		if ( $is_edited && isset( $keys_by_path[ $row->path_hash ] ) ) {
			// An edit that leaves the URL as it is keeps the former paths.
			foreach ( array_keys( wp_list_filter( $records, array( 'entry' => $row->entry_key ) ) ) as $hash ) {
				$records[ $hash ] = array_replace( $records[ $hash ], array( 'entry' => $keys_by_path[ $row->path_hash ] ) );
			}
		} elseif ( $has_left && Row::LIVE === $row->state && $row->parent_id && ! is_from_plain_permalinks( $row ) ) {
			unset( $records[ $row->path_hash ] );
			$records[ $row->path_hash ] = array(
				'path'  => $row->path,
				'entry' => $row->entry_key,
				'time'  => microtime( true ),
			) + array_filter( array( 'source' => $row->source ) );
		}
	}//end foreach

	return $records;
}

/**
 * An entry can pass between a field and the post's own list. Its records follow, since only a field's paths outlive the entry.
 *
 * @param FormerPath         $record
 * @param array<string, Row> $entries The planned rows, by entry key.
 * @return FormerPath
 */
function with_current_source( array $record, array $entries ): array {
	$source = $entries[ $record['entry'] ]->source ?? $record['source'] ?? '';
	unset( $record['source'] );

	return $record + array_filter( compact( 'source' ) );
}

/** @param array<string, mixed> $record */
function is_from_listed_field( array $record ): bool {
	return in_array( $record['source'] ?? null, Entries\parent_fields(), true );
}

/**
 * Stands in for an entry whose parent has left its field. The entry's paths redirect to the permalink.
 *
 * @param FormerPath $record
 */
function row_for_left_field( WP_Post $post, array $record ): ?Row {
	if ( ! is_from_listed_field( $record ) || ! is_published( $post ) ) {
		return null;
	}

	$row            = new Row();
	$row->post_id   = $post->ID;
	$row->post_type = $post->post_type;
	$row->type      = 'parent';
	$row->entry_key = $record['entry'];
	$row->source    = $record['source'] ?? '';
	$row->redirect  = 301;
	$row->state     = Row::LIVE;

	return $row;
}

/**
 * Stores a post's latest records. Each gets the post's ID, so that a copy of the meta on another post is ignored.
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
			) + ( is_string( $record['source'] ?? null ) ? array( 'source' => $record['source'] ) : array() );
		}
	}

	return $records;
}
