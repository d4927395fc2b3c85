<?php
/**
 * Brings the index up to date with one batch of posts.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Index\Database_Error;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Syncs the posts' own rows, and queues the posts whose rows depend on them and are now out of date.
 *
 * It compares the index with the site as it is now, and needs no record of what changed. So it can be repeated at any time.
 *
 * @param list<QueueRecord> $records At least one.
 * @return array{changed: list<Row>, count: int} As for Index\sync_batch().
 */
function reconcile( array $records ): array {
	$post_ids  = array_column( $records, 'post_id' );
	$ancestors = array_keys( Index\read_meta( $post_ids, array( Index\HAS_DEPENDENTS_KEY ) ) );
	$below     = $ancestors ? Index\marked_descendants( $ancestors ) : array();

	enqueue_under_moved_parents( $post_ids, $below );

	// A save looks for symlinks at its own URLs itself. A second check repeats that for the permalinks.
	$rechecked = array_column( array_filter( $records, fn( array $record ): bool => $record['due'] > DUE_IN_REBUILD ), 'post_id' );
	$paths     = Index\paths_blocked_by( array_merge( $post_ids, $below ) ) + Index\live_paths_at_permalinks( $rechecked );
	$files     = $ancestors ? Index\attachments_with_rows( $ancestors ) : array();

	return Index\sync_batch( array_unique( array_merge( $post_ids, $files ) ), $paths );
}

/**
 * @param int[] $post_ids    At least one.
 * @param int[] $descendants Their descendants that may be parents.
 */
function enqueue_under_moved_parents( array $post_ids, array $descendants ): void {
	$moved = Index\moved_parents( $post_ids );

	// Descendants move with their ancestor. So with a single post, checking one that has a path is enough to know that none has moved.
	if ( $descendants && ( count( $post_ids ) > 1 || Index\has_sample_moved( $descendants ) ) ) {
		$moved += Index\moved_parents( $descendants );
	}

	if ( $moved ) {
		signal_backlog();
	}

	// The posts of this batch are about to be synced anyway.
	foreach ( $moved as $parent_id => $hash ) {
		add_records_where( 'parent_id = %d AND parent_hash <> %s AND post_id NOT IN (%d)', $parent_id, $hash, $post_ids );
	}
}

/**
 * Reconciles a batch, and then finishes its records.
 *
 * @param list<QueueRecord> $records At least one.
 * @return int The work done, as Index\sync_batch() counts it.
 */
function process( array $records ): int {
	try {
		$result = Deferral::during( fn(): array => reconcile( $records ) );
	} catch ( Database_Error $error ) {
		return process_after_error( $records, $error );
	}

	finish( $records, array_flip( array_column( $result['changed'], 'post_id' ) ) );

	return max( count( $records ), $result['count'] );
}

/**
 * Finds the post whose rows the database refuses, and logs and skips it, so that it holds up no other post.
 *
 * @param list<QueueRecord> $records At least one.
 */
function process_after_error( array $records, Database_Error $error ): int {
	// This throws too if the fault is the table's, and not one post's.
	Index\test_write();

	if ( count( $records ) > 1 ) {
		return array_sum( array_map( fn( array $record ): int => process( array( $record ) ), $records ) );
	}

	$GLOBALS['wpdb']->print_error( "The symlinks of post {$records[0]['post_id']} are not indexed: {$error->getMessage()}" );
	delete_records( $records );

	return 1;
}

/**
 * Keeps a record for a second check if its post was just written or its rows changed, and deletes it otherwise.
 *
 * @param list<QueueRecord> $records At least one.
 * @param array<int, mixed> $changed The IDs of the posts whose rows changed, as keys.
 */
function finish( array $records, array $changed ): void {
	// This request may lack post types or permalink filters, so the next complete request repeats the work.
	if ( Site\is_partly_loaded() ) {
		set_due( $records, DUE_NOW );
		signal_backlog();
		return;
	}

	$needs_check = fn( array $record ): bool => isset( $changed[ $record['post_id'] ] ) || $record['due'] > time()
		|| ( DUE_NOW === $record['due'] && str_starts_with( $record['token'], request_id() ) );
	$kept        = array_filter( $records, $needs_check );

	delete_records( array_diff_key( $records, $kept ) );
	set_due( array_filter( $kept, fn( array $record ): bool => $record['due'] <= time() ), time() + SECOND_CHECK_SECONDS );

	if ( $kept ) {
		schedule_cron( time() + SECOND_CHECK_SECONDS );
	}
}
