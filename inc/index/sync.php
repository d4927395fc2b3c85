<?php
/**
 * Makes the rows of some posts match their meta. Every write to the index comes through here.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Queue;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Syncs one batch of posts. One whose rows the database refuses is logged and passed over, so that it holds up no other.
 *
 * @param int[] $post_ids At least one, and no more than first_batch() allows.
 * @return int The number of rows that they have.
 */
function sync_batch( array $post_ids ): int {
	try {
		return until_settled( $post_ids );
	} catch ( Database_Error $error ) {
		// This throws as well if the fault is the table's.
		test_write();
	}

	if ( count( $post_ids ) > 1 ) {
		return array_sum( array_map( fn( int $post_id ): int => sync_batch( array( $post_id ) ), $post_ids ) );
	}

	$GLOBALS['wpdb']->print_error( 'The symlinks of post ' . implode( '', $post_ids ) . " are not indexed: {$error->getMessage()}" );
	Queue\clear_marks( $post_ids );

	return 0;
}

/**
 * A slow request could write what it read before another one's save. So when the revision
 * moved during a pass that wrote anything, the batch is read and synced again.
 *
 * @param int[] $post_ids At least one.
 * @return int As for sync_batch().
 */
function until_settled( array $post_ids ): int {
	for ( $pass = 1; $pass <= 5; $pass++ ) {
		$revision = read_option( REVISION );

		list( $wrote, $count ) = one_pass( $post_ids );

		if ( ! $wrote || read_option( REVISION ) === $revision ) {
			return $count;
		}
		flush_runtime_cache();
	}

	Queue\mark_posts( $post_ids );
	Queue\open_backlog();

	return $count;
}

/**
 * @param int[] $post_ids At least one.
 * @return array{bool, int} Whether anything was written, and the number of rows.
 */
function one_pass( array $post_ids ): array {
	$stored = rows_of_posts( $post_ids );

	// Under a shared parent, a holder moves along with those who wait for its path, and must stay ahead of them.
	$waiting = array_filter( $stored, fn( Row $row ): bool => Row::DUPLICATE === $row->state && $row->parent_id && $row->owner_id );
	$holders = array_diff( array_unique( array_column( $waiting, 'owner_id' ) ), $post_ids );
	if ( $holders ) {
		$post_ids = array_merge( $post_ids, $holders );
		$stored   = rows_of_posts( $post_ids );
	}

	$planned = plan_batch( $post_ids, $stored );

	list( $new, $old ) = diff_rows( $planned, $stored );

	// Stale until they are settled, so that a crash in between is repaired.
	foreach ( $new as $row ) {
		$row->stale = Queue\now();
	}

	save_rows( in_previous_order( $new, $old ) );
	delete_rows( array_diff_key( $old, array_column( $new, null, 'id' ) ) );

	$contending = array_filter( array_merge( $planned, $old ), fn( Row $row ): bool => $row->contends() );
	$changed    = array_merge( $new, $old, save_path_states( array_column( $contending, 'path', 'path_hash' ) ) );
	$was_stale  = (bool) array_filter( array_column( $stored, 'stale' ) );

	if ( $changed ) {
		announce_changed_rows( $changed );
	}

	if ( Site\is_partly_loaded() ) {
		if ( $changed || $planned ) {
			Queue\mark_posts( $post_ids );
			Queue\open_backlog();
		}
	} elseif ( $new || $was_stale ) {
		Queue\clear_marks( $post_ids );
	}

	return array( $changed || $was_stale, count( $planned ) );
}

/**
 * Plans the rows of posts, and brings the meta that goes with them up to date.
 *
 * @param int[] $post_ids At least one.
 * @param Row[] $stored   Their rows in the index.
 * @return list<Row>
 */
function plan_batch( array $post_ids, array $stored ): array {
	$posts      = read_posts( $post_ids );
	$meta       = read_meta( array_keys( $posts ), array( Entries\KEY, CLAIMS_KEY, FORMER_PATHS_KEY ) );
	$entries    = array_map( fn( array $values ): array => Entries\parse_entries( $values[ Entries\KEY ] ?? null ), $meta );
	$all        = array_merge( ...array_values( $entries ) );
	$parent_ids = array_unique( array_column( $all, 'parent' ) );

	// In this order, a request that moves a parent either finds the mark or has been seen here.
	mark_parents( $parent_ids );
	uncache_outdated_posts( $parent_ids );
	$parent_paths = parent_paths( $all );

	$before = array();
	foreach ( $stored as $row ) {
		$before[ $row->post_id ][] = $row;
	}

	$planned = array();
	foreach ( $meta as $post_id => $values ) {
		$rows = plan_rows( $posts[ $post_id ], $entries[ $post_id ], $parent_paths );

		release_claims( $post_id, $values[ CLAIMS_KEY ] ?? null, $rows );
		$former = update_former_paths( $post_id, $values[ FORMER_PATHS_KEY ] ?? null, $before[ $post_id ] ?? array(), $rows );
		array_push( $planned, ...$rows, ...$former );
	}

	return $planned;
}

/**
 * Adds Entries\IS_PARENT_KEY where it is missing. It is never taken off: one too many costs only a query.
 *
 * @param int[] $parent_ids
 */
function mark_parents( array $parent_ids ): void {
	$unmarked = array_diff( $parent_ids, array_keys( read_meta( $parent_ids, array( Entries\IS_PARENT_KEY ) ) ) );

	foreach ( $unmarked ? array_keys( read_posts( $unmarked ) ) : array() as $parent_id ) {
		add_post_meta( $parent_id, Entries\IS_PARENT_KEY, '1' );
	}
}

/** @param Row[] $rows The changed rows, as they were and as they are. */
function announce_changed_rows( array $rows ): void {
	// Meta that was written by SQL is still cached as it was.
	wp_cache_delete_multiple( array_unique( array_column( $rows, 'post_id' ) ), 'post_meta' );

	/**
	 * Fires when rows of the index have changed. Plain do_action() would unwrap a list of one.
	 *
	 * @param Row[] $rows The changed rows, as they were and as they are. A row can be there more than once.
	 */
	do_action_ref_array( 'symlinks/rows_changed', array( $rows ) );
}
