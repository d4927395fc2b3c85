<?php
/**
 * Works off what is too much for one request: stale rows first, then a rebuild.
 *
 * Both are recorded in the database, so that the work goes on after a crash.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const CRON_HOOK = 'symlinks_continue_indexing';

/** A request that is not cron's stops starting batches once it has synced this many rows. */
const ROWS_PER_REQUEST = 1000;

/** For how long others leave the work to the request that has started on it, and wait after the database has refused. */
const TURN_SECONDS  = 5;
const RETRY_SECONDS = 900;

/** Records that there is work, for the next request to look at. */
function open_backlog(): void {
	Index\write_option( Index\BACKLOG, '1' );
}

/** Leaves the work to cron, and to requests that nobody is waiting for. */
function hand_on( int $after_seconds = 0 ): void {
	Index\write_option( Index\BACKLOG, (string) ( time() + $after_seconds ) );

	if ( ! wp_next_scheduled( CRON_HOOK ) ) {
		wp_schedule_single_event( time() + $after_seconds, CRON_HOOK );
	}
}

/** Notes why the database refused, for the administrator, and waits before the next try. */
function back_off( string $reason ): void {
	Index\write_option( Index\TABLE_ERROR, '' === $reason ? '?' : $reason );
	wp_clear_scheduled_hook( CRON_HOOK );
	hand_on( RETRY_SECONDS );
}

/**
 * Does one request's share.
 *
 * @param bool $with_rebuild Whether to go on with a rebuild. Somebody's save should not wait for that.
 */
function work( bool $with_rebuild = true ): void {
	Index\try_query(
		function () use ( $with_rebuild ): void {
			// What a partial request syncs stays marked, and would come up again and again.
			$done  = 0;
			$batch = array();
			do {
				$count = step( $with_rebuild, $batch );
				$done += $count;
			} while ( $count > 0 && $done < ROWS_PER_REQUEST && ! Site\is_partly_loaded() );

			close_if_done( $done >= ROWS_PER_REQUEST );
		},
		__NAMESPACE__ . '\back_off'
	);
}

/**
 * Works until all is done or told to stop, in flat memory, and keeps other requests out of it.
 *
 * @param callable(): bool $go_on Asked before each batch.
 */
function work_while( callable $go_on ): void {
	do {
		// Cron goes on, should this request die.
		hand_on( TURN_SECONDS );
		Index\flush_runtime_cache();
	} while ( $go_on() && step( true ) > 0 );

	close_if_done( ! Site\is_partly_loaded() );
}

/**
 * Syncs one batch.
 *
 * @param int[] $last_batch The posts of the step before, which are not done twice: a replica still shows their marks.
 * @return int About how many rows that was; 0 when there was nothing to do.
 */
function step( bool $with_rebuild, array &$last_batch = array() ): int {
	Site\read_from_primary();

	$is_rebuilding = $with_rebuild && is_rebuilding();
	$post_ids      = $is_rebuilding && Site\is_partly_loaded() ? array() : next_batch();

	if ( $post_ids && $post_ids !== $last_batch ) {
		$last_batch = $post_ids;
		return max( count( $post_ids ), Index\sync_batch( $post_ids ) );
	}

	return $is_rebuilding ? rebuild_step() : 0;
}

/** @param bool $is_large Whether what is left, if anything, is known to be too much for a visitor's request. */
function close_if_done( bool $is_large ): void {
	$has_work = fn(): bool => is_rebuilding() || next_batch();

	if ( ! $has_work() ) {
		Index\write_option( Index\BACKLOG, '' );
		wp_clear_scheduled_hook( CRON_HOOK );

		if ( get_option( Index\TABLE_ERROR ) ) {
			Index\write_option( Index\TABLE_ERROR, '' );
			Index\write_option( Index\ERROR_DISMISSED, '' );
		}
	}

	// Asked again, since another request may have added work just before it was closed.
	if ( $has_work() ) {
		hand_on();

		if ( ! $is_large ) {
			open_backlog();
		}
	}
}
