<?php
/**
 * The queue's table. It has at most one record for each post:
 *
 * - `post_id`: the post to reconcile, or ALL_POSTS.
 * - `due`: DUE_NOW, DUE_IN_REBUILD, or the timestamp of a second check. Lower values go first.
 * - `token`: new whenever the record is written. A worker finishes a record only if it still has the token that the worker read.
 *
 * A lagging replica or a stale object cache can show a request the site as it was, and the request cannot tell.
 * So every change gets a second check a minute later.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

const ALL_POSTS = 0;

const DUE_NOW        = 0;
const DUE_IN_REBUILD = 1;

const SECOND_CHECK_SECONDS = 60;

/** What the tokens of this request begin with, so that a save can find its own part of the queue. */
function request_id(): string {
	static $id;

	return $id ??= bin2hex( random_bytes( 8 ) );
}

function new_token(): string {
	static $count = 0;

	return request_id() . '.' . ( ++$count );
}

/**
 * Adds posts, or replaces their records.
 *
 * @param int[] $post_ids
 */
function add_records( array $post_ids, int $due ): void {
	foreach ( array_chunk( $post_ids, Index\ROWS_PER_STATEMENT ) as $chunk ) {
		Index\query( 'REPLACE INTO {queue} (post_id, due, token) VALUES ' . record_tuples( $chunk, $due, new_token() ) );
	}
}

/**
 * Adds the posts whose rows in the index meet a condition, as due now.
 *
 * @param int|string|SqlValues ...$values As for Index\query().
 * @return bool Whether there were any.
 */
function add_records_where( string $where, ...$values ): bool {
	$select = "SELECT DISTINCT post_id, %d, %s FROM {table} WHERE $where";

	return Index\query( "REPLACE INTO {queue} (post_id, due, token) $select", DUE_NOW, new_token(), ...$values ) > 0;
}

/**
 * Adds posts for a second check. A post that is in the queue already keeps its due time.
 *
 * @param int[] $post_ids
 * @return list<QueueRecord> The records as due now, for a caller that does the first pass itself.
 */
function add_second_checks( array $post_ids ): array {
	$token = new_token();

	foreach ( array_chunk( $post_ids, Index\ROWS_PER_STATEMENT ) as $chunk ) {
		$tuples = record_tuples( $chunk, time() + SECOND_CHECK_SECONDS, $token );

		Index\query( "INSERT INTO {queue} (post_id, due, token) VALUES $tuples ON DUPLICATE KEY UPDATE token = VALUES(token)" );
	}
	schedule_cron( time() + SECOND_CHECK_SECONDS );

	$shared = compact( 'token' ) + array( 'due' => DUE_NOW );

	return array_map( fn( int $post_id ): array => compact( 'post_id' ) + $shared, array_values( $post_ids ) );
}

/** @param int[] $post_ids */
function record_tuples( array $post_ids, int $due, string $token ): string {
	return implode( ',', array_map( fn( int $post_id ): string => "($post_id,$due,'$token')", $post_ids ) );
}

/**
 * The next batch of records that are due from one time to another.
 *
 * @param bool $is_own Only those that this request wrote.
 * @return list<QueueRecord> ALL_POSTS is always a batch by itself.
 */
function next_records( int $from, int $to, bool $is_own ): array {
	$sql     = 'SELECT * FROM {queue} WHERE due >= %d AND due <= %d AND token LIKE %s ORDER BY due, post_id LIMIT %d';
	$records = array_map(
		fn( array $record ): array => array(
			'post_id' => (int) $record['post_id'],
			'due'     => (int) $record['due'],
			'token'   => $record['token'],
		),
		Index\select( $sql, $from, $to, ( $is_own ? request_id() : '' ) . '%', Index\BATCH_POSTS )
	);

	$post_ids = array_column( $records, 'post_id' );
	$place    = array_search( ALL_POSTS, $post_ids, true );

	return array_slice( $records, 0, count( Index\first_batch( false === $place ? $post_ids : array_slice( $post_ids, 0, max( 1, $place ) ) ) ) );
}

/** @param QueueRecord[] $records Those that were written again since they were read are left as they are. */
function delete_records( array $records ): void {
	if ( $records ) {
		Index\query( 'DELETE FROM {queue} WHERE ' . unchanged_records_condition( $records ) );
	}
}

/** @param QueueRecord[] $records As for delete_records(). */
function set_due( array $records, int $due ): void {
	if ( $records ) {
		// The dot keeps the new token from counting as this request's own.
		Index\query( "UPDATE {queue} SET due = $due, token = '." . new_token() . "' WHERE " . unchanged_records_condition( $records ) );
	}
}

/** @param non-empty-array<QueueRecord> $records */
function unchanged_records_condition( array $records ): string {
	return Index\prepare( 'post_id IN (%d) AND token IN (%s)', array_column( $records, 'post_id' ), array_unique( array_column( $records, 'token' ) ) );
}

/** When the first record is due; null when the queue is empty. */
function first_due(): ?int {
	return Index\select_ids( 'SELECT due FROM {queue} ORDER BY due LIMIT 1' )[0] ?? null;
}

/** Tells the next request that posts are waiting, and leaves a cron event in case no request comes. */
function signal_backlog(): void {
	Index\write_option( Index\BACKLOG, '1' );
	schedule_cron( time() + SECOND_CHECK_SECONDS );
}

/** Makes sure that the cron event runs at this time or earlier. */
function schedule_cron( int $time ): void {
	$scheduled = (int) wp_next_scheduled( CRON_HOOK );

	if ( $scheduled > $time ) {
		wp_unschedule_event( $scheduled, CRON_HOOK );
	}
	if ( ! $scheduled || $scheduled > $time ) {
		wp_schedule_single_event( $time, CRON_HOOK );
	}
}
