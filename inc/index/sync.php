<?php
/**
 * Makes the rows of some posts match their meta. Every write to the index comes through here.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** When a sync measures its work, this many rows that it only checks count as one that it writes. */
const CHECKS_PER_WRITE = 5;

/**
 * Syncs one batch of posts. A slow request could write what it read before another request's save.
 * So if the revision changed during a pass that wrote anything, the batch is read and synced again.
 *
 * @param int[]                 $post_ids At least one.
 * @param array<string, string> $paths    Further paths, by hash, whose rows may need another state.
 * @return array{changed: list<Row>, count: int} The rows that changed, as they were and as they are, and the work done, in written rows.
 */
function sync_batch( array $post_ids, array $paths ): array {
	$changed = array();

	for ( $pass = 1; $pass <= 5; $pass++ ) {
		$revision = read_option( REVISION );
		$result   = sync_once( $post_ids, $paths );
		$changed  = array_merge( $changed, $result['changed'] );

		if ( ! $result['changed'] || read_option( REVISION ) === $revision ) {
			break;
		}
		flush_runtime_cache();
	}

	return compact( 'changed' ) + $result;
}

/**
 * @param int[]                 $post_ids At least one.
 * @param array<string, string> $paths
 * @return array{changed: list<Row>, count: int}
 */
function sync_once( array $post_ids, array $paths ): array {
	$stored = rows_of_posts( $post_ids );

	// When a shared parent moves, the holder of a path must move together with the posts that wait for it, or it would lose its place.
	$waiting = array_filter( $stored, fn( Row $row ): bool => Row::DUPLICATE === $row->state && $row->parent_id && $row->owner_id );
	$holders = array_diff( array_unique( array_column( $waiting, 'owner_id' ) ), $post_ids );
	if ( $holders ) {
		$post_ids = array_merge( $post_ids, $holders );
		$stored   = rows_of_posts( $post_ids );
	}

	$planned = plan_batch( $post_ids, $stored );

	list( $new, $old ) = diff_rows( $planned, $stored );

	save_rows( in_previous_order( $new, $old ) );
	delete_rows( array_diff_key( $old, array_column( $new, null, 'id' ) ) );

	$paths += array_column( array_filter( array_merge( $planned, $old ), fn( Row $row ): bool => $row->contends() ), 'path', 'path_hash' );
	$states = save_path_states( $paths );

	// A tree that has moved or gone frees the paths of its pages.
	if ( array_filter( array_column( array_merge( $old, $states ), 'children' ) ) ) {
		$states = array_merge( $states, save_path_states( paths_where( 'state = %s AND owner_type = %s', Row::TAKEN, DISPLACED ) ) );
	}

	$displaced = array_column( wp_list_filter( $states, array( 'owner_type' => DISPLACED ) ), 'owner_id' );
	mark_posts( array_merge( $displaced, uncache_outdated_posts( $displaced ) ), HAS_DEPENDENTS_KEY );

	$changed = array_merge( $new, $old, $states );
	if ( $changed ) {
		announce_changed_rows( $changed );
	}

	return compact( 'changed' ) + array( 'count' => max( count( $new ), intdiv( count( $planned ), CHECKS_PER_WRITE ) ) );
}

/**
 * Plans the rows of posts, and updates the meta that goes with them.
 *
 * @param int[] $post_ids At least one.
 * @param Row[] $stored   Their rows in the index.
 * @return list<Row>
 */
function plan_batch( array $post_ids, array $stored ): array {
	$sources     = read_sources( $post_ids );
	$entries     = array_merge( ...array_column( $sources, 'entries' ) );
	$parent_ids  = array_unique( array_column( $entries, 'parent' ) );
	$attachments = array_filter( $sources, fn( array $source ): bool => $source['entries'] && 'attachment' === $source['post']->post_type );

	// Mark first, then read. A request that moves a parent meanwhile either finds the mark, or has already saved.
	mark_posts( $parent_ids, Entries\IS_PARENT_KEY );
	mark_posts( uncache_outdated_posts( array_merge( $parent_ids, array_keys( $attachments ) ) ), HAS_DEPENDENTS_KEY );
	$parent_paths = parent_paths( $entries );

	$before = array();
	foreach ( $stored as $row ) {
		$before[ $row->post_id ][] = $row;
	}

	$planned = array();
	foreach ( $sources as $post_id => list( 'post' => $post, 'entries' => $own_entries, 'meta' => $meta ) ) {
		$rows = plan_rows( $post, $own_entries, $parent_paths );

		release_claims( $post_id, $meta[ CLAIMS_KEY ][0] ?? null, $rows );
		$former = update_former_paths( $post, $meta[ FORMER_PATHS_KEY ][0] ?? null, $before[ $post_id ] ?? array(), $rows );
		array_push( $planned, ...$rows, ...$former );

		// Writing the list as it is merges the rows of a post that has the meta twice.
		if ( count( $meta[ Entries\KEY ] ?? array() ) > 1 ) {
			Entries\update_entries( $post_id, fn( array $merged ): array => $merged );
		}
	}

	return $planned;
}

/**
 * Finds what differs. A planned row with the path of a stored row takes over its ID and state, so its claim stays as old as it was.
 *
 * @param Row[] $planned The rows that should be there.
 * @param Row[] $stored  The rows that are, oldest first.
 * @return array{list<Row>, array<int, Row>} The rows to store, and by ID the rows that they outdate.
 */
function diff_rows( array $planned, array $stored ): array {
	$identity = fn( Row $row ): string => "$row->post_id $row->path_hash " . ( $row->contends() ? '' : $row->state );
	$old      = array_column( $stored, null, 'id' );
	$new      = array();

	$unmatched = array();
	foreach ( $stored as $row ) {
		$unmatched[ $identity( $row ) ][] = $row;
	}

	foreach ( $planned as $row ) {
		$twin = isset( $unmatched[ $identity( $row ) ] ) ? array_shift( $unmatched[ $identity( $row ) ] ) : null;

		if ( $twin ) {
			foreach ( array( 'id', 'state', 'owner_type', 'owner_id' ) as $column ) {
				$row->$column = $twin->$column;
			}
		}

		if ( $twin && get_object_vars( $twin ) === get_object_vars( $row ) ) {
			unset( $old[ $twin->id ] );
		} else {
			$new[] = $row;
		}
	}

	return array( $new, $old );
}

/**
 * Sorts new rows in the order of the rows that they replace, holders first. Their IDs will decide which of them gets a shared path.
 *
 * @param Row[] $rows     The rows to store.
 * @param Row[] $outdated The rows that they outdate.
 * @return Row[]
 */
function in_previous_order( array $rows, array $outdated ): array {
	$places = array();
	foreach ( $outdated as $row ) {
		if ( Row::FORMER !== $row->state ) {
			$places[ $row->post_id ][ $row->entry_key ] ??= array( Row::LIVE === $row->state ? 0 : 1, $row->id );
		}
	}

	// A post's rows at one path stay in the order of its entries.
	$firsts = array();
	foreach ( $rows as $row ) {
		$place = $places[ $row->post_id ][ $row->entry_key ] ?? array( 2, 0 );

		$firsts[ $row->post_id ][ $row->path_hash ] = min( $firsts[ $row->post_id ][ $row->path_hash ] ?? $place, $place );
	}

	$rank = fn( Row $row ): array => array( $firsts[ $row->post_id ][ $row->path_hash ], $row->post_id, $row->position );
	if ( $outdated ) {
		usort( $rows, fn( Row $one, Row $other ): int => $rank( $one ) <=> $rank( $other ) );
	}

	return $rows;
}

/** @param Row[] $rows The changed rows, as they were and as they are. */
function announce_changed_rows( array $rows ): void {
	// Meta that was changed by SQL is still in the cache with its old value.
	wp_cache_delete_multiple( array_unique( array_column( $rows, 'post_id' ) ), 'post_meta' );
	wp_cache_set_last_changed( CACHE_GROUP );
	renew_stamp();

	/**
	 * Fires when rows of the index have changed. Plain do_action() would unwrap a list of one.
	 *
	 * @param Row[] $rows The changed rows, as they were and as they are. A row can be there more than once.
	 */
	do_action_ref_array( 'symlinks/rows_changed', array( $rows ) );
}
