<?php
/**
 * Marks the rows that a change may have outdated. Each function returns how many it marked.
 *
 * @internal
 */

namespace Symlinks\Index\Stale;

use Symlinks\Index\Batches;
use Symlinks\Index\Row;
use Symlinks\Index\Table;
use Symlinks\Rules;
use Symlinks\Spelling;

/** The value of a new mark. The newest are synced first, so a small change never waits behind a large one. */
function now(): int {
	return time();
}

/**
 * Marks the rows that meet a condition.
 *
 * @param string               $where     What follows WHERE.
 * @param int|string|SqlValues ...$values As for Table\query().
 */
function mark( string $where, ...$values ): int {
	return Table\query( "UPDATE {table} SET stale = %d WHERE $where", now(), ...$values );
}

/**
 * Marks the rows of posts.
 *
 * @param int[] $post_ids
 */
function mark_posts( array $post_ids ): int {
	return $post_ids ? mark( 'post_id IN (%d)', $post_ids ) : 0;
}

/**
 * Marks the rows that have one of these posts as their parent.
 *
 * @param int[] $parent_ids At least one.
 */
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

	$parent_ids = Table\select_ids(
		"SELECT DISTINCT r.object_id FROM $wpdb->term_taxonomy t
		JOIN $wpdb->term_relationships r ON r.term_taxonomy_id = t.term_taxonomy_id
		WHERE t.term_id IN (%d) AND EXISTS (SELECT 1 FROM {table} s WHERE s.parent_id = r.object_id)",
		$term_ids
	);

	return $parent_ids ? mark_children_of( $parent_ids ) : 0;
}

/**
 * Marks the rows that these things are in the way of.
 *
 * @param string $owner_type As in Row.
 * @param int[]  $owner_ids  At least one.
 */
function mark_taken_by( string $owner_type, array $owner_ids ): int {
	return mark( 'owner_id IN (%d) AND owner_type = %s', $owner_ids, $owner_type );
}

/**
 * Marks the rows at a path and below it.
 *
 * @param string|null $path A normalised path. Nothing is marked for none, or for the home page's.
 */
function mark_under( ?string $path ): int {
	global $wpdb;

	if ( null === $path || '' === $path ) {
		return 0;
	}

	return mark( 'path_hash = %s', Spelling\hash_path( $path ) ) + mark( 'path LIKE %s', $wpdb->esc_like( "$path/" ) . '%' );
}

/** Marks the rows at which a hand-written rule may find a slug. */
function mark_named( string $slug ): int {
	global $wpdb;

	$like = fn( string $base ): string => $wpdb->esc_like( $base ) . '%' . $wpdb->esc_like( (string) Spelling\normalize_encoded( $slug ) ) . '%';

	return array_sum( array_map( fn( string $base ): int => mark( 'path LIKE %s', $like( $base ) ), Rules\own_bases() ) );
}

/**
 * Marks some of the rows that new permalink settings most likely affect, so that a rebuild starts with them.
 *
 * @param int $limit At most this many of each kind.
 */
function mark_sensitive_to_settings( int $limit ): int {
	global $wpdb;

	$parent_ids = Table\select_ids( "SELECT p.ID FROM (SELECT DISTINCT parent_id FROM {table}) s JOIN $wpdb->posts p ON p.ID = s.parent_id WHERE p.post_type <> 'page' LIMIT %d", $limit );
	$children   = Table\select_ids( 'SELECT post_id FROM {table} WHERE parent_id IN (%d) LIMIT %d', $parent_ids ? $parent_ids : -1, $limit );
	$taken      = Table\select_ids( 'SELECT post_id FROM {table} WHERE state = %s LIMIT %d', Row::TAKEN, $limit );

	return mark_posts( array_merge( $children, $taken ) );
}

/**
 * How the index relates to a post, in one query: most posts are nothing to it.
 *
 * @param string|null $path The path of its permalink, if it has one.
 * @return array{has_rows: bool, blocks: bool, is_shadowed: bool, parent_hash: string|null} The last is what rows under it have recorded.
 */
function relations( int $post_id, ?string $path ): array {
	$found = Table\select(
		"SELECT
			(SELECT 1 FROM {table} WHERE post_id = %d LIMIT 1) AS has_rows,
			(SELECT 1 FROM {table} WHERE owner_id = %d AND owner_type = 'post' LIMIT 1) AS blocks,
			(SELECT 1 FROM {table} WHERE path_hash = %s AND state = %s LIMIT 1) AS is_shadowed,
			(SELECT parent_hash FROM {table} WHERE parent_id = %d LIMIT 1) AS parent_hash",
		$post_id,
		$post_id,
		Spelling\hash_path( (string) $path ),
		Row::LIVE,
		$post_id
	)[0];

	return array(
		'has_rows'    => isset( $found['has_rows'] ),
		'blocks'      => isset( $found['blocks'] ),
		'is_shadowed' => isset( $found['is_shadowed'] ),
		'parent_hash' => $found['parent_hash'] ?? null,
	);
}

/**
 * The next posts with marked rows.
 *
 * @return list<int>
 */
function next_batch(): array {
	return Batches\first_of( array_unique( Table\select_ids( 'SELECT post_id FROM {table} WHERE stale > 0 ORDER BY stale DESC LIMIT %d', 4 * Batches\MAX_POSTS ) ) );
}

/**
 * Takes the marks off the rows of posts.
 *
 * @param int[] $post_ids At least one.
 */
function clear( array $post_ids ): void {
	Table\query( 'UPDATE {table} SET stale = 0 WHERE post_id IN (%d)', $post_ids );
}
