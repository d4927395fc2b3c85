<?php
/**
 * Decides which entry gets a path: none if something real is there, else the entry that was first.
 *
 * There is no lock. Every request ranks the rows in the same way and reads again after it writes,
 * so two requests that race for a path agree on the winner.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the stored rows at some paths their states.
 *
 * @param array<string, string> $paths Paths by hash.
 * @return list<Row> The rows whose state changed.
 */
function save_path_states( array $paths ): array {
	$owners  = Ownership\find_owners( $paths );
	$changed = array();

	// The second round checks the first. More rounds are needed only in a race.
	for ( $round = 0; $paths && $round < 5; $round++ ) {
		$stored    = rows_at_paths( array_keys( $paths ), Row::CONTENDING );
		$displaced = displaced_posts( $stored );
		$rows      = array();

		foreach ( rank_by_path( $stored ) as $hash => $rivals ) {
			array_push( $rows, ...set_states( $rivals, $owners[ $hash ] ?? null, $displaced[ $hash ] ?? 0 ) );
			save_claim( $rivals );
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
	$planned   = array_filter( $rows, fn( Row $row ): bool => $row->contends() );
	$paths     = array_column( $planned, 'path', 'path_hash' );
	$live      = try_query( fn() => rows_at_paths( array_keys( $paths ), array( Row::LIVE ) ) );
	$holders   = array_column( $live ?? array(), null, 'path_hash' );
	$owners    = Ownership\find_owners( $paths );
	$displaced = displaced_posts( $planned );

	foreach ( group_by_path( $planned ) as $hash => $rivals ) {
		if ( isset( $holders[ $hash ] ) && $holders[ $hash ]->post_id !== $rivals[0]->post_id ) {
			array_unshift( $rivals, $holders[ $hash ] );
		}

		set_states( $rivals, $owners[ $hash ] ?? null, $displaced[ $hash ] ?? 0 );
	}
}

/**
 * Sets the states of the rows that want one path.
 *
 * @param non-empty-list<Row> $rivals       The rows, best claim first.
 * @param Owner|null          $owner        What is really at the path.
 * @param int                 $displaced_id The post that answers there in a tree or under a term, if any.
 * @return list<Row> The rows that changed.
 */
function set_states( array $rivals, ?array $owner, int $displaced_id = 0 ): array {
	$holder_id = 0;
	$changed   = array();

	foreach ( $rivals as $row ) {
		if ( $owner ) {
			$outcome = array( Row::TAKEN, $owner['type'], $owner['id'] );
		} elseif ( $holder_id ) {
			$outcome = array( Row::DUPLICATE, 'symlink', $holder_id );
		} elseif ( $displaced_id && ! may_displace( $row->post_id, $displaced_id ) ) {
			$outcome = array( Row::TAKEN, DISPLACED, $displaced_id );
		} else {
			$outcome   = array( Row::LIVE, '', 0 );
			$holder_id = $row->post_id;
		}

		if ( array( $row->state, $row->owner_type, $row->owner_id ) !== $outcome ) {
			list( $row->state, $row->owner_type, $row->owner_id ) = $outcome;

			$changed[] = $row;
		}
	}

	return $changed;
}

/**
 * Groups stored rows by path, and sorts each group: the oldest recorded claim, then the present holder, then the longest wait.
 *
 * @param Row[] $rows Rows that want their path.
 * @return array<string, non-empty-list<Row>> By the hash of the path.
 */
function rank_by_path( array $rows ): array {
	$groups    = group_by_path( $rows );
	$contested = array_filter( $groups, fn( array $rivals ): bool => count( $rivals ) > 1 );
	$meta      = read_meta( array_unique( array_column( array_merge( ...array_values( $contested ) ), 'post_id' ) ), array( CLAIMS_KEY ) );
	$since     = fn( Row $row ): float => parse_claims( $meta[ $row->post_id ][ CLAIMS_KEY ] ?? null )[ claim_key( $row ) ] ?? INF;
	$rank      = fn( Row $row ): array => array( $since( $row ), Row::LIVE !== $row->state, $row->id );

	foreach ( $contested as $hash => $rivals ) {
		usort( $rivals, fn( Row $one, Row $other ): int => $rank( $one ) <=> $rank( $other ) );
		$groups[ $hash ] = $rivals;
	}

	return $groups;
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
 * @param non-empty-list<Row> $rivals The rows that want the path, best claim first.
 */
function save_claim( array $rivals ): void {
	if ( count( $rivals ) < 2 || count( array_unique( array_column( $rivals, 'post_id' ) ) ) < 2 ) {
		return;
	}

	$first  = current( wp_list_filter( $rivals, array( 'state' => Row::LIVE ) ) + $rivals );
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
