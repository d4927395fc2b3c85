<?php
/**
 * Works the queue off, a batch at a time.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A request that is not cron's starts no further batch once it has written this many rows, or done as much work. */
const ROWS_PER_REQUEST = 1000;

/** Other requests leave the queue alone for this long after one has started on it. */
const LOCK_SECONDS = 5;

/** How long to wait after the database has refused. */
const RETRY_SECONDS = 900;

/** How many post IDs a rebuild reads at a time. */
const REBUILD_CHUNK = 5000;

/**
 * The one worker.
 *
 * @param int                      $due_by    Takes the records that are due by then: DUE_NOW, DUE_IN_REBUILD or a timestamp.
 * @param callable(int, int): bool $should_go Asked before each batch, with the number of rows done and the batch's first post.
 * @param bool                     $is_own    Takes only what this request has queued.
 */
function work( int $due_by, callable $should_go, bool $is_own = false ): void {
	Site\read_from_primary();

	// Changes may have gone unrecorded while the database refused. The test throws if it still does.
	if ( ! $is_own && '' !== Index\get_table_error() ) {
		Index\test_write();
		add_records( array( ALL_POSTS ), DUE_IN_REBUILD );
		Index\write_option( Index\TABLE_ERROR, '' );
		Index\write_option( Index\ERROR_DISMISSED, '' );
	}

	// A partly loaded request leaves its records due now, and would find them again and again.
	$from = Site\is_partly_loaded() && ! $is_own ? DUE_IN_REBUILD : DUE_NOW;

	for ( $done = 0, $previous = null; ; $previous = $records ) {
		$records = next_records( $from, $due_by, $is_own );

		// A lagging replica shows a finished batch again.
		if ( ! $records || $records === $previous || ! $should_go( $done, $records[0]['post_id'] ) ) {
			break;
		}

		$done += ALL_POSTS === $records[0]['post_id'] ? start_rebuild( $records ) : process( $records );
	}

	update_backlog( $done >= ROWS_PER_REQUEST );
}

/** Does as much as one request should, while somebody may be waiting for it. */
function work_briefly( int $due_by, bool $is_own = false ): void {
	work( $due_by, fn( int $done ): bool => $done < ROWS_PER_REQUEST, $is_own );
}

/**
 * Works for long, in flat memory, and keeps other requests out meanwhile.
 *
 * @param callable(int): bool $should_go Asked before each batch, with its first post.
 * @param bool                $is_own    As for work().
 */
function work_while( int $due_by, callable $should_go, bool $is_own = false ): void {
	work(
		$due_by,
		function ( int $done, int $post_id ) use ( $should_go ): bool {
			Index\flush_runtime_cache();

			if ( Index\is_behind() ) {
				leave_to_background( LOCK_SECONDS );
			}

			return $should_go( $post_id );
		},
		$is_own
	);
}

/**
 * Replaces the record ALL_POSTS with one for each post. A rebuild corrects rows in place, so URLs keep serving.
 *
 * @param QueueRecord[] $records
 */
function start_rebuild( array $records ): int {
	for ( $post_ids = Index\post_ids_after( 0, REBUILD_CHUNK ); $post_ids; $post_ids = Index\post_ids_after( max( $post_ids ), REBUILD_CHUNK ) ) {
		leave_to_background( LOCK_SECONDS );
		add_records( $post_ids, DUE_IN_REBUILD );
	}
	delete_records( $records );

	return 1;
}

/**
 * Sets the option and the cron event to what is left in the queue.
 *
 * @param bool $is_large Whether what is left is known to be too much for a visitor's request.
 */
function update_backlog( bool $is_large ): void {
	$due = first_due();

	if ( ( $due ?? PHP_INT_MAX ) > DUE_IN_REBUILD && Index\is_behind() && '' === Index\get_table_error() ) {
		Index\write_option( Index\BACKLOG, '' );

		// Another request may have added a post just before the option was cleared.
		$due = first_due();
	}

	if ( $due > DUE_IN_REBUILD ) {
		schedule_cron( $due );
	} elseif ( null !== $due && $is_large && ! Site\is_partly_loaded() ) {
		leave_to_background();
	} elseif ( null !== $due ) {
		signal_backlog();
	}
}

/** Leaves the queue to cron, and to requests that no visitor is waiting for. */
function leave_to_background( int $after_seconds = 0 ): void {
	Index\write_option( Index\BACKLOG, (string) ( time() + $after_seconds ) );
	schedule_cron( time() + $after_seconds );
}

/** Keeps the database's error for the administrator, and waits before the next try. */
function back_off( string $error ): void {
	Index\write_option( Index\TABLE_ERROR, '' === $error ? '?' : $error );
	wp_clear_scheduled_hook( CRON_HOOK );
	leave_to_background( RETRY_SECONDS );
}

/**
 * Runs code that writes to the queue or the index, if the site has them. A database error takes no page down.
 *
 * @param callable(): mixed $write
 */
function try_writing( callable $write ): void {
	if ( Index\is_ready() ) {
		Site\read_from_primary();
		Index\try_query( $write, __NAMESPACE__ . '\back_off' );
	}
}
