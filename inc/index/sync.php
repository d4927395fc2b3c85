<?php
/**
 * Makes the rows of some posts match their meta. Every write to the index comes through here.
 *
 * @internal
 */

namespace Symlinks\Index\Sync;

use RuntimeException;
use Symlinks\Index\Backlog;
use Symlinks\Index\Batches;
use Symlinks\Index\Claims;
use Symlinks\Index\Former_Paths;
use Symlinks\Index\Options;
use Symlinks\Index\Plan;
use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Loading;
use Symlinks\Meta;

/**
 * Syncs one batch of posts. One whose rows the database refuses is logged and passed over, so that it holds up no other.
 *
 * @param int[] $post_ids At least one, and no more than Batches\first_of() allows.
 * @return int The number of rows that they have.
 */
function posts( array $post_ids ): int {
	try {
		return until_settled( $post_ids );
	} catch ( RuntimeException $error ) {
		// This throws as well if the fault is the table's.
		Rows\try_writing();
	}

	if ( count( $post_ids ) > 1 ) {
		return array_sum( array_map( fn( int $post_id ): int => posts( array( $post_id ) ), $post_ids ) );
	}

	$GLOBALS['wpdb']->print_error( 'The symlinks of post ' . implode( '', $post_ids ) . " are not indexed: {$error->getMessage()}" );
	Stale\clear( $post_ids );

	return 0;
}

/**
 * A slow request could write what it read before another one's save. So when the revision
 * moved during a pass that wrote anything, the batch is read and synced again.
 *
 * @param int[] $post_ids At least one.
 * @return int As for posts().
 */
function until_settled( array $post_ids ): int {
	for ( $pass = 1; $pass <= 5; $pass++ ) {
		$revision = Options\read( Options\REVISION );

		list( $wrote, $count ) = one_pass( $post_ids );

		if ( ! $wrote || Options\read( Options\REVISION ) === $revision ) {
			return $count;
		}
		Batches\forget_cached_objects();
	}

	Stale\mark_posts( $post_ids );
	Backlog\open();

	return $count;
}

/**
 * @param int[] $post_ids At least one.
 * @return array{bool, int} Whether anything was written, and the number of rows.
 */
function one_pass( array $post_ids ): array {
	$stored = Rows\of_posts( $post_ids );

	// Under a shared parent, a holder moves along with those who wait for its path, and must stay ahead of them.
	$waiting = array_filter( $stored, fn( Row $row ): bool => Row::DUPLICATE === $row->state && $row->parent_id && $row->owner_id );
	$holders = array_diff( array_unique( array_column( $waiting, 'owner_id' ) ), $post_ids );
	if ( $holders ) {
		$post_ids = array_merge( $post_ids, $holders );
		$stored   = Rows\of_posts( $post_ids );
	}

	$planned = plan( $post_ids, $stored );

	list( $new, $old ) = compare( $planned, $stored );

	// Stale until they are settled, so that a crash in between is repaired.
	foreach ( $new as $row ) {
		$row->stale = Stale\now();
	}

	Rows\save( in_former_order( $new, $old ) );
	Rows\delete( array_diff_key( $old, array_column( $new, null, 'id' ) ) );

	$contending = array_filter( array_merge( $planned, $old ), fn( Row $row ): bool => $row->contends() );
	$changed    = array_merge( $new, $old, Claims\settle( array_column( $contending, 'path', 'path_hash' ) ) );
	$was_stale  = (bool) array_filter( array_column( $stored, 'stale' ) );

	if ( $changed ) {
		announce( $changed );
	}

	if ( Loading\is_partial() ) {
		if ( $changed || $planned ) {
			Stale\mark_posts( $post_ids );
			Backlog\open();
		}
	} elseif ( $new || $was_stale ) {
		Stale\clear( $post_ids );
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
function plan( array $post_ids, array $stored ): array {
	$posts      = Sources\posts( $post_ids );
	$meta       = Sources\meta( array_keys( $posts ), array( Meta\KEY, Claims\KEY, Former_Paths\KEY ) );
	$entries    = array_map( fn( array $values ): array => Meta\tidy( $values[ Meta\KEY ] ?? null ), $meta );
	$all        = array_merge( ...array_values( $entries ) );
	$parent_ids = array_unique( array_column( $all, 'parent' ) );

	// In this order, a request that moves a parent either finds the mark or has been seen here.
	mark_parents( $parent_ids );
	Sources\drop_outdated_copies( $parent_ids );
	$parent_paths = Plan\parent_paths( $all );

	$before = array();
	foreach ( $stored as $row ) {
		$before[ $row->post_id ][] = $row;
	}

	$planned = array();
	foreach ( $meta as $post_id => $values ) {
		$rows = Plan\rows( $posts[ $post_id ], $entries[ $post_id ], $parent_paths );

		Claims\release( $post_id, $values[ Claims\KEY ] ?? null, $rows );
		$former = Former_Paths\update( $post_id, $values[ Former_Paths\KEY ] ?? null, $before[ $post_id ] ?? array(), $rows );
		array_push( $planned, ...$rows, ...$former );
	}

	return $planned;
}

/**
 * Adds Meta\PARENT_MARK where it is missing. It is never taken off: one too many costs only a query.
 *
 * @param int[] $parent_ids
 */
function mark_parents( array $parent_ids ): void {
	$unmarked = array_diff( $parent_ids, array_keys( Sources\meta( $parent_ids, array( Meta\PARENT_MARK ) ) ) );

	foreach ( $unmarked ? array_keys( Sources\posts( $unmarked ) ) : array() as $parent_id ) {
		add_post_meta( $parent_id, Meta\PARENT_MARK, '1' );
	}
}

/** @param Row[] $rows The changed rows, as they were and as they are. */
function announce( array $rows ): void {
	// Meta that was written by SQL is still cached as it was.
	wp_cache_delete_multiple( array_unique( array_column( $rows, 'post_id' ) ), 'post_meta' );

	/**
	 * Fires when rows of the index have changed. Plain do_action() would unwrap a list of one.
	 *
	 * @param Row[] $rows The changed rows, as they were and as they are. A row can be there more than once.
	 */
	do_action_ref_array( 'symlinks/rows_changed', array( $rows ) );
}
