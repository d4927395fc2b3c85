<?php
/**
 * Decides which requests start the worker. A visitor never waits for more than a small change.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The next request finishes a change of up to this many rows, so that it needs no cron. */
const SMALL_CHANGE = 500;

const CRON_SECONDS = 20;

/** Called in any request while posts are waiting. */
function work_in_request(): void {
	if ( ! Index\is_ready() || Site\is_partly_loaded() ) {
		return;
	}

	$backlog   = (string) get_option( Index\BACKLOG );
	$is_editor = ! wp_using_themes() && ! wp_doing_cron() && is_user_logged_in();

	if ( '1' === $backlog && take_lock( $backlog ) ) {
		try_writing( __NAMESPACE__ . '\finish_small_change' );
	} elseif ( ( $is_editor || Site\can_finish_response() ) && take_lock( $backlog ) ) {
		add_action( 'shutdown', __NAMESPACE__ . '\work_after_response' );
	}
}

/** Keeps other requests out for a moment. False if another request was first. */
function take_lock( string $backlog ): bool {
	return Index\swap_option( Index\BACKLOG, $backlog, (string) ( time() + LOCK_SECONDS ) );
}

function finish_small_change(): void {
	if ( is_small( DUE_IN_REBUILD ) ) {
		work_briefly( DUE_IN_REBUILD );
	} elseif ( is_small( DUE_NOW ) ) {
		work_briefly( DUE_NOW );
	}

	if ( Index\is_behind() ) {
		leave_to_background();
	}
	announce_work();
}

/** Whether the records that are due by then come to no more than a small change. */
function is_small( int $due_by ): bool {
	$limit    = SMALL_CHANGE + 1;
	$post_ids = Index\select_ids( 'SELECT post_id FROM {queue} WHERE due <= %d ORDER BY due, post_id LIMIT %d', $due_by, $limit );

	if ( in_array( ALL_POSTS, $post_ids, true ) ) {
		$post_ids = Index\post_ids_after( 0, 2 * $limit );

		// A few posts with many rows can fill that list.
		if ( $post_ids && Index\post_ids_after( max( $post_ids ), 1 ) ) {
			return false;
		}
	}

	if ( ! $post_ids || count( $post_ids ) >= $limit ) {
		return ! $post_ids;
	}

	$rows = Index\select_ids( 'SELECT id FROM {table} WHERE post_id IN (%d) AND position >= 0 LIMIT %d', $post_ids, $limit );

	// The size of the meta stands in for rows that have not been made yet.
	return count( $rows ) < $limit && array_sum( Index\meta_sizes( $post_ids ) ) <= Index\BATCH_BYTES;
}

function work_after_response(): void {
	Site\finish_response();
	try_writing( fn() => work_briefly( DUE_IN_REBUILD ) );
}

function work_in_cron(): void {
	// A missing table is made on `init`, and a partly loaded request could not finish anything.
	if ( ! Index\is_ready() || Site\is_partly_loaded() ) {
		if ( Index\is_behind() ) {
			schedule_cron( time() + RETRY_SECONDS );
		}
		return;
	}

	try_writing(
		function (): void {
			$until = time() + CRON_SECONDS;

			// The next run is scheduled first. This run may die, or may read an old list of events from a replica later on.
			if ( null !== first_due() ) {
				schedule_cron( time() + SECOND_CHECK_SECONDS );
			}

			// The flush flag and the stored rules can be out of date in a persistent cache too.
			Index\uncache_option( Index\FLUSH_FLAG );

			// Somebody who runs the event by hand expects a repair now. These records stay for their real second check.
			$early = next_records( time() + 1, PHP_INT_MAX, false );
			if ( $early ) {
				process( $early );
			}

			work_while( time(), fn(): bool => time() < $until );
			announce_work();
		}
	);
}

/** A request that crashed, or read from a replica, may have left what is derived from the index out of date. */
function announce_work(): void {
	wp_cache_set_last_changed( Index\CACHE_GROUP );

	/** Fires after the worker has finished work that an earlier request left. */
	do_action( 'symlinks/queue_worked' );
}
