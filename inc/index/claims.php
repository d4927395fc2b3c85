<?php
/**
 * Decides which entry gets a path: none if something real is there, else the one that was first.
 *
 * There is no lock. Every request applies the same order and reads again after it writes,
 * so two that race for a path agree on the holder.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

/**
 * Post meta: since when the post has been first for each path that others want too.
 * With it, the holder is known even after the table is lost.
 */
const CLAIMS_KEY = '_symlinks_claims';

/**
 * Gives the stored rows at some paths their states.
 *
 * @param array<string, string> $paths Paths by hash.
 * @return list<Row> The rows whose state changed.
 */
function save_path_states( array $paths ): array {
	$owners  = Ownership\find_owners( $paths );
	$changed = array();

	// The second round is the check; a further one is needed only in a race.
	for ( $round = 0; $paths && $round < 5; $round++ ) {
		$rows = array();

		foreach ( rank_by_path( rows_at_paths( array_keys( $paths ), Row::CONTENDING ) ) as $queue ) {
			array_push( $rows, ...set_states( $queue, $owners[ $queue[0]->path_hash ] ?? null ) );
			save_claim( $queue );
		}

		save_states( $rows );

		$changed = array_merge( $changed, $rows );
		$paths   = array_column( $rows, 'path', 'path_hash' );
	}

	return $changed;
}

/**
 * Gives unsaved rows of one post the states that they would get.
 *
 * @param Row[] $rows
 */
function preview_states( array $rows ): void {
	$planned = array_filter( $rows, fn( Row $row ): bool => $row->contends() );
	$paths   = array_column( $planned, 'path', 'path_hash' );
	$live    = try_query( fn() => rows_at_paths( array_keys( $paths ), array( Row::LIVE ) ) );
	$firsts  = array_column( $live ?? array(), null, 'path_hash' );
	$owners  = Ownership\find_owners( $paths );

	foreach ( group_by_path( $planned ) as $hash => $queue ) {
		$is_held = isset( $firsts[ $hash ] ) && $firsts[ $hash ]->post_id !== $queue[0]->post_id;

		set_states( $is_held ? array_merge( array( $firsts[ $hash ] ), $queue ) : $queue, $owners[ $hash ] ?? null );
	}
}

/**
 * Sets the states of the rows that want one path.
 *
 * @param non-empty-list<Row> $queue The rows, the first in line first.
 * @param Owner|null          $owner What is really at the path.
 * @return list<Row> Those that changed.
 */
function set_states( array $queue, ?array $owner ): array {
	$changed = array();

	foreach ( $queue as $place => $row ) {
		if ( $owner ) {
			$outcome = array( Row::TAKEN, $owner['type'], $owner['id'] );
		} else {
			$outcome = 0 === $place ? array( Row::LIVE, '', 0 ) : array( Row::DUPLICATE, 'symlink', $queue[0]->post_id );
		}

		if ( array( $row->state, $row->owner_type, $row->owner_id ) !== $outcome ) {
			list( $row->state, $row->owner_type, $row->owner_id ) = $outcome;

			$changed[] = $row;
		}
	}

	return $changed;
}

/**
 * Lines up stored rows by path: the oldest recorded claim, then the present holder, then the longest wait.
 *
 * @param Row[] $rows Contending rows.
 * @return list<non-empty-list<Row>>
 */
function rank_by_path( array $rows ): array {
	$queues    = group_by_path( $rows );
	$contested = array_filter( $queues, fn( array $queue ): bool => count( $queue ) > 1 );
	$meta      = read_meta( array_unique( array_column( array_merge( ...array_values( $contested ) ), 'post_id' ) ), array( CLAIMS_KEY ) );
	$since     = fn( Row $row ): float => parse_claims( $meta[ $row->post_id ][ CLAIMS_KEY ] ?? null )[ claim_key( $row ) ] ?? INF;
	$rank      = fn( Row $row ): array => array( $since( $row ), Row::LIVE !== $row->state, $row->id );

	foreach ( $contested as $hash => $queue ) {
		usort( $queue, fn( Row $one, Row $other ): int => $rank( $one ) <=> $rank( $other ) );
		$queues[ $hash ] = $queue;
	}

	return array_values( $queues );
}

/**
 * @param Row[] $rows Rows with a path.
 * @return array<string, non-empty-list<Row>>
 */
function group_by_path( array $rows ): array {
	$groups = array();
	foreach ( $rows as $row ) {
		$groups[ $row->path_hash ][] = $row;
	}

	return $groups;
}

/**
 * Records who is first for a path that several posts want.
 *
 * @param non-empty-list<Row> $queue The rows, the first in line first.
 */
function save_claim( array $queue ): void {
	if ( count( $queue ) < 2 || count( array_unique( array_column( $queue, 'post_id' ) ) ) < 2 ) {
		return;
	}

	$first  = $queue[0];
	$claims = parse_claims( read_meta( array( $first->post_id ), array( CLAIMS_KEY ) )[ $first->post_id ][ CLAIMS_KEY ] ?? null );

	if ( ! isset( $claims[ claim_key( $first ) ] ) ) {
		update_post_meta( $first->post_id, CLAIMS_KEY, $claims + array( claim_key( $first ) => microtime( true ) ) );
	}
}

/**
 * Drops a post's claims to paths that it no longer wants.
 *
 * @param mixed $stored Its meta of CLAIMS_KEY.
 * @param Row[] $rows
 */
function release_claims( int $post_id, $stored, array $rows ): void {
	if ( null === $stored ) {
		return;
	}

	$wanted = array_map( __NAMESPACE__ . '\claim_key', array_filter( $rows, fn( Row $row ): bool => $row->contends() ) );
	$kept   = array_intersect_key( parse_claims( $stored ), array_flip( $wanted ) );

	if ( ! $kept ) {
		delete_post_meta( $post_id, CLAIMS_KEY );
	} elseif ( $kept !== $stored ) {
		update_post_meta( $post_id, CLAIMS_KEY, $kept );
	}
}

/** Names a claim. The post's ID is part of the name, so a copy of the meta claims nothing. */
function claim_key( Row $row ): string {
	return "$row->post_id:$row->path_hash";
}

/**
 * @param mixed $stored A value of CLAIMS_KEY.
 * @return array<string, float>
 */
function parse_claims( $stored ): array {
	return is_array( $stored ) ? array_filter( $stored, 'is_float' ) : array();
}
