<?php
/**
 * Takes posts a batch at a time, so that memory stays flat however many there are.
 *
 * @internal
 */

namespace Symlinks\Index;

use Generator;
use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** A batch ends at this many posts, or at this many bytes of meta (about 1,000 entries). */
const BATCH_POSTS = 250;
const BATCH_BYTES = 80000;

/**
 * The first posts of a list, as many as fit into one batch.
 *
 * @param int[] $post_ids The posts, in the order in which to do them.
 * @return list<int>
 */
function first_batch( array $post_ids ): array {
	$post_ids = array_slice( array_values( $post_ids ), 0, BATCH_POSTS );
	if ( count( $post_ids ) < 2 ) {
		return $post_ids;
	}

	$sizes = meta_sizes( $post_ids );
	$bytes = 0;

	foreach ( $post_ids as $index => $post_id ) {
		$bytes += $sizes[ $post_id ] ?? 0;
		if ( $bytes >= BATCH_BYTES ) {
			return array_slice( $post_ids, 0, $index + 1 );
		}
	}

	return $post_ids;
}

/**
 * @param int[] $post_ids At least one.
 * @return int[] How many bytes each post's entries and fields have, by ID.
 */
function meta_sizes( array $post_ids ): array {
	global $wpdb;

	$sql     = "SELECT post_id, SUM(LENGTH(meta_value)) AS bytes FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key IN (%s) GROUP BY post_id";
	$records = select( $sql, $post_ids, array_merge( array( Entries\KEY ), Entries\parent_fields() ) );

	return array_map( 'intval', array_column( $records, 'bytes', 'post_id' ) );
}

/**
 * The next posts, by ID, that have rows or have meta that can give them rows.
 *
 * @return list<int> Empty only after the last post.
 */
function post_ids_after( int $last_id, int $limit ): array {
	global $wpdb;

	$next  = "post_id > %d ORDER BY post_id LIMIT $limit";
	$lists = array(
		select_ids( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key IN (%s) AND $next", source_keys(), $last_id ),
		select_ids( "SELECT post_id FROM {table} WHERE $next", $last_id ),
	);

	// Stop where the first list was cut off by the limit. Going on with the other list would skip posts.
	$last     = min( array_map( fn( array $list ): int => $list[ $limit - 1 ] ?? PHP_INT_MAX, $lists ) );
	$post_ids = array_filter( array_unique( array_merge( ...$lists ) ), fn( int $post_id ): bool => $post_id <= $last );
	sort( $post_ids );

	return $post_ids;
}

/**
 * The IDs of all such posts, a batch at a time.
 *
 * @return Generator<int, non-empty-list<int>>
 */
function all_batches(): Generator {
	$batch_after = fn( int $last_id ): array => first_batch( post_ids_after( $last_id, BATCH_POSTS ) );

	for ( $post_ids = $batch_after( 0 ); $post_ids; $post_ids = $batch_after( max( $post_ids ) ) ) {
		yield $post_ids;

		flush_runtime_cache();
	}
}

/** The highest post ID, for a progress bar. */
function last_post_id(): int {
	global $wpdb;

	return select_ids( "SELECT MAX(ID) FROM $wpdb->posts" )[0];
}

/** Empties this request's own cache, to see other requests' changes and to keep memory flat. */
function flush_runtime_cache(): void {
	if ( wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}
