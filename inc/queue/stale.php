<?php
/**
 * Marks the rows that a change may have outdated. Each function returns how many it marked.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The value of a new mark. The newest are synced first, so a small change never waits behind a large one. */
function now(): int {
	return time();
}

/** @param int|string|SqlValues ...$values As for Index\query(). */
function mark( string $where, ...$values ): int {
	// A row that keeps its value would not be counted.
	return Index\query( "UPDATE {table} SET stale = CASE WHEN stale < %d THEN %d ELSE stale + 1 END WHERE $where", now(), now(), ...$values );
}

/** @param int[] $post_ids */
function mark_posts( array $post_ids ): int {
	return $post_ids ? mark( 'post_id IN (%d)', $post_ids ) : 0;
}

/** @param int[] $parent_ids At least one. */
function mark_children_of( array $parent_ids ): int {
	return mark( 'parent_id IN (%d)', $parent_ids );
}

/**
 * Marks the rows whose parent has one of these terms.
 *
 * @param int[] $term_ids At least one.
 */
function mark_children_of_posts_in( array $term_ids ): int {
	global $wpdb;

	$parent_ids = Index\select_ids(
		"SELECT DISTINCT r.object_id FROM $wpdb->term_taxonomy t
		JOIN $wpdb->term_relationships r ON r.term_taxonomy_id = t.term_taxonomy_id
		WHERE t.term_id IN (%d) AND EXISTS (SELECT 1 FROM {table} s WHERE s.parent_id = r.object_id)",
		$term_ids
	);

	return $parent_ids ? mark_children_of( $parent_ids ) : 0;
}

/** @param int[] $owner_ids At least one. */
function mark_taken_by( string $owner_type, array $owner_ids ): int {
	return mark( 'owner_id IN (%d) AND owner_type = %s', $owner_ids, $owner_type );
}

/** @param string|null ...$paths Normalised paths. Nothing is marked for none, or for the home page's. */
function mark_under( ?string ...$paths ): int {
	return mark_like( Index\patterns_under( ...$paths ) );
}

/** @param string[] $patterns For LIKE. */
function mark_like( array $patterns ): int {
	return $patterns ? mark( Index\path_like_condition( $patterns ), ...array_values( $patterns ) ) : 0;
}

function mark_live_at( string $path ): int {
	return mark( 'path_hash = %s AND state = %s', Site\hash_path( $path ), Row::LIVE );
}

/** Marks the rows that were built on another path of their parent than it has now. */
function mark_left_behind( int $parent_id, string $parent_hash ): int {
	return mark( 'parent_id = %d AND parent_hash <> %s', $parent_id, $parent_hash );
}

/** Marks some of the rows that new permalink settings most likely affect, so that a rebuild starts with them. */
function mark_sensitive_to_settings( int $limit ): int {
	global $wpdb;

	$parents    = "(SELECT DISTINCT parent_id FROM {table}) s JOIN $wpdb->posts p ON p.ID = s.parent_id";
	$parent_ids = Index\select_ids( "SELECT p.ID FROM $parents WHERE p.post_type <> 'page' LIMIT %d", $limit );
	$children   = Index\select_ids( 'SELECT post_id FROM {table} WHERE parent_id IN (%d) LIMIT %d', $parent_ids ? $parent_ids : -1, $limit );
	$taken      = Index\select_ids( 'SELECT post_id FROM {table} WHERE state = %s LIMIT %d', Row::TAKEN, $limit );

	return mark_posts( array_merge( $children, $taken ) );
}

function count_up_to( int $limit ): int {
	return count( Index\select_ids( 'SELECT id FROM {table} WHERE stale > 0 LIMIT %d', $limit ) );
}

/** @return list<int> */
function next_batch(): array {
	$post_ids = Index\select_ids( 'SELECT post_id FROM {table} WHERE stale > 0 ORDER BY stale DESC LIMIT %d', 4 * Index\BATCH_POSTS );

	return Index\first_batch( array_unique( $post_ids ) );
}

/** @param int[] $post_ids At least one. */
function clear_marks( array $post_ids ): void {
	Index\query( 'UPDATE {table} SET stale = 0 WHERE post_id IN (%d)', $post_ids );
}
