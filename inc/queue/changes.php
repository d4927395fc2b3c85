<?php
/**
 * How the rest of the plugin tells the queue of a change.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** Records posts for the next request. Call this before a write, in case this request dies. */
function enqueue_posts( int ...$post_ids ): void {
	$post_ids = array_filter( $post_ids, fn( int $post_id ): bool => $post_id > 0 && ! Deferral::is_recorded( $post_id ) );

	if ( $post_ids ) {
		try_writing(
			function () use ( $post_ids ): void {
				add_records( $post_ids, DUE_NOW );
				signal_backlog();
			}
		);
	}
}

/** Records posts for cron, a minute from now. Other requests leave them alone until then. */
function enqueue_for_later( int ...$post_ids ): void {
	try_writing( fn() => add_second_checks( $post_ids ) );
}

/** Has every post reconciled, starting with the next request. */
function enqueue_rebuild(): void {
	try_writing(
		function (): void {
			add_records( array( ALL_POSTS ), DUE_IN_REBUILD );
			signal_backlog();
		}
	);
}

/**
 * Records the posts whose rows meet a condition.
 *
 * @param int|string|SqlValues ...$values As for Index\query().
 * @return bool Whether there were any.
 */
function enqueue_where( string $where, ...$values ): bool {
	$is_found = false;

	try_writing(
		function () use ( $where, $values, &$is_found ): void {
			$is_found = add_records_where( $where, ...$values );

			if ( $is_found ) {
				signal_backlog();
			}
		}
	);

	return $is_found;
}

/**
 * Records the posts that have a row at some paths, or that a term, author or site is in the way of. Then works them off.
 *
 * @param string[] $patterns   For the paths. See Index\patterns_under().
 * @param string   $owner_type As in a row; empty for none.
 * @param int[]    $owner_ids
 */
function sync_paths( array $patterns, string $owner_type = '', array $owner_ids = array() ): void {
	$is_at_path = $patterns && enqueue_where( Index\path_like_condition( $patterns ), ...array_values( $patterns ) );
	$is_blocked = $owner_ids && enqueue_where( 'owner_id IN (%d) AND owner_type = %s', $owner_ids, $owner_type );

	if ( $is_at_path || $is_blocked ) {
		sync_posts();
	}
}

/** Syncs posts that have just been written. Then works off what else this request has queued, as far as one request should. */
function sync_posts( int ...$post_ids ): void {
	// Permalinks cannot be worked out before `init`.
	if ( Deferral::$is_on || ! did_action( 'init' ) ) {
		enqueue_posts( ...$post_ids );
		return;
	}

	try_writing(
		function () use ( $post_ids ): void {
			$records = add_second_checks( $post_ids );

			// This tells syncs that are under way in other requests that what they have read may be out of date.
			Index\write_option( Index\REVISION, new_token() );

			while ( $records ) {
				process( array_splice( $records, 0, count( Index\first_batch( array_column( $records, 'post_id' ) ) ) ) );
			}

			if ( Index\is_behind() ) {
				work_briefly( DUE_NOW, true );
			}
		}
	);
}

/**
 * Runs code that writes to many posts, and syncs them together at its end.
 *
 * @template T
 * @param callable(): T $run
 * @param int[]         $post_ids The posts that it will write to, if they are known. They are then recorded in one query.
 * @return T
 */
function defer_sync( callable $run, array $post_ids = array() ) {
	enqueue_posts( ...array_values( $post_ids ) );

	try {
		return Deferral::during( $run, $post_ids );
	} finally {
		$own = Index\is_ready() && ! Deferral::$is_on ? Index\try_query( __NAMESPACE__ . '\own_post_ids' ) : null;

		sync_posts( ...array_unique( array_merge( array_values( $post_ids ), $own ?? array() ) ) );
	}
}

/** @return list<int> The posts that this request has queued, and that are still waiting. */
function own_post_ids(): array {
	return Index\select_ids( 'SELECT post_id FROM {queue} WHERE due = %d AND token LIKE %s ORDER BY post_id', DUE_NOW, request_id() . '%' );
}
