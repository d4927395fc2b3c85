<?php
/**
 * Works off what is too much for one request: stale rows first, then a rebuild.
 *
 * Both are recorded in the database, so any later request can go on after a crash.
 *
 * @internal
 */

namespace Symlinks\Index\Backlog;

use Symlinks\Index\Batches;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Stale;
use Symlinks\Index\Sync;
use Symlinks\Index\Table;
use Symlinks\Loading;

/** The cron event, and for how many seconds it works. */
const CRON_HOOK    = 'symlinks_continue_indexing';
const CRON_SECONDS = 20;

/** An ordinary request stops starting batches once it has synced this many rows. */
const ROWS_PER_REQUEST = 1000;

/** For how long other requests leave the work to the one that has started on it. */
const TURN_SECONDS = 5;

function bootstrap(): void {
	// After a pending flush, since who owns a path depends on the rules.
	add_action( 'wp_loaded', __NAMESPACE__ . '\take_turn', 20 );
	add_action( CRON_HOOK, __NAMESPACE__ . '\work_in_cron' );
}

/** Records that there is work, for the next request to take. */
function open(): void {
	Options\write( Options\BACKLOG, '1' );
}

/** Does one request's share, unless another request is at it. */
function take_turn(): void {
	$from = (string) get_option( Options\BACKLOG );

	if ( '' !== $from && (int) $from <= time() && Options\swap( Options\BACKLOG, $from, (string) ( time() + TURN_SECONDS ) ) ) {
		work();
	}
}

/** Works for as long as a cron request may. */
function work_in_cron(): void {
	$until = time() + CRON_SECONDS;

	// Scheduled first, in case this request dies.
	schedule();
	Table\attempt( fn() => work_while( fn(): bool => time() < $until ) );
}

/**
 * Does one request's share, and leaves the rest to cron and to later requests.
 *
 * @param bool $with_rebuild Whether to go on with a rebuild. Somebody's save should not wait for that.
 */
function work( bool $with_rebuild = true ): void {
	Table\attempt(
		function () use ( $with_rebuild ): void {
			for ( $done = 0; $done < ROWS_PER_REQUEST; $done += $count ) {
				$count = step( $with_rebuild );

				// Provisional rows stay marked, and would come up again and again.
				if ( 0 === $count || Loading\is_partial() ) {
					break;
				}
			}

			close_if_done();
		}
	);
}

/**
 * Works until all is done or told to stop, in flat memory, and keeps visitors' requests out of it.
 *
 * @param callable(): bool $go_on Asked before each batch.
 */
function work_while( callable $go_on ): void {
	// Should this request die, the next one need not wait for its turn.
	add_action( 'shutdown', __NAMESPACE__ . '\open' );

	do {
		Options\write( Options\BACKLOG, (string) ( time() + TURN_SECONDS ) );
		Batches\forget_cached_objects();
	} while ( $go_on() && step( true ) > 0 );

	remove_action( 'shutdown', __NAMESPACE__ . '\open' );
	close_if_done();
}

/**
 * Syncs one batch.
 *
 * @param bool $with_rebuild Whether a batch of the rebuild counts too.
 * @return int About how many rows that was; 0 when there was nothing to do.
 */
function step( bool $with_rebuild ): int {
	$is_rebuilding = $with_rebuild && Rebuild\is_running();
	$post_ids      = $is_rebuilding && Loading\is_partial() ? array() : Stale\next_batch();

	if ( $post_ids ) {
		return max( count( $post_ids ), Sync\posts( $post_ids ) );
	}

	return $is_rebuilding ? Rebuild\step() : 0;
}

/** Closes the backlog if nothing is left, and otherwise hands it on. */
function close_if_done(): void {
	$has_work = fn(): bool => Rebuild\is_running() || Stale\next_batch();

	if ( ! $has_work() ) {
		Options\write( Options\BACKLOG, '' );
		wp_clear_scheduled_hook( CRON_HOOK );
	}

	// Asked again, since another request may have added work just before it was closed.
	if ( $has_work() ) {
		open();
		schedule();
	}
}

/** Asks cron to go on. */
function schedule(): void {
	if ( ! wp_next_scheduled( CRON_HOOK ) ) {
		wp_schedule_single_event( time(), CRON_HOOK );
	}
}
