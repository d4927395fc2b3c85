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

/** The most posts in a batch, and the bytes of meta at which one is cut short (about 1,000 entries). */
const BATCH_POSTS = 250;
const BATCH_BYTES = 80000;

/**
 * As many of the posts, from the first on, as fit one batch.
 *
 * @param int[] $post_ids The posts, in the order in which to do them.
 * @return list<int>
 */
function first_batch( array $post_ids ): array {
	global $wpdb;

	$post_ids = array_slice( array_values( $post_ids ), 0, BATCH_POSTS );
	if ( count( $post_ids ) < 2 ) {
		return $post_ids;
	}

	$sql     = "SELECT post_id, LENGTH(meta_value) AS bytes FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key = %s";
	$records = select( $sql, $post_ids, Entries\KEY );
	$sizes   = array_column( $records, 'bytes', 'post_id' );
	$bytes   = 0;

	foreach ( $post_ids as $index => $post_id ) {
		$bytes += (int) ( $sizes[ $post_id ] ?? 0 );
		if ( $bytes >= BATCH_BYTES ) {
			return array_slice( $post_ids, 0, $index + 1 );
		}
	}

	return $post_ids;
}

/**
 * The next posts, by ID, that have the meta or have rows.
 *
 * @return list<int>
 */
function batch_after( int $last_done ): array {
	global $wpdb;

	$next      = 'post_id > %d ORDER BY post_id LIMIT ' . BATCH_POSTS;
	$with_meta = select_ids( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND $next", Entries\KEY, $last_done );
	$with_rows = select_ids( "SELECT DISTINCT post_id FROM {table} WHERE $next", $last_done );

	// Past the end of a list that hit its limit, the other list alone would skip posts.
	$last     = count( $with_meta ) === BATCH_POSTS ? end( $with_meta ) : PHP_INT_MAX;
	$post_ids = array_filter( array_unique( array_merge( $with_meta, $with_rows ) ), fn( int $post_id ): bool => $post_id <= $last );
	sort( $post_ids );

	return first_batch( $post_ids );
}

/**
 * The IDs of all posts that have the meta or have rows, a batch at a time and in flat memory.
 *
 * @return Generator<int, non-empty-list<int>>
 */
function all_batches(): Generator {
	for ( $post_ids = batch_after( 0 ); $post_ids; $post_ids = batch_after( max( $post_ids ) ) ) {
		yield $post_ids;

		flush_runtime_cache();
	}
}

/** The highest post ID, against which a pass over the posts measures its progress. */
function last_post_id(): int {
	global $wpdb;

	return (int) $wpdb->get_var( "SELECT MAX(ID) FROM $wpdb->posts" );
}

/** Empties this request's own cache, to see other requests' changes and to keep memory flat. */
function flush_runtime_cache(): void {
	if ( wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}
