<?php
/**
 * Finds the rows of other posts that depend on a post. A row can depend on:
 *
 * - its parent, which has the meta Entries\IS_PARENT_KEY;
 * - its owner, the post that is in its way;
 * - the ancestors of its parent or of a page that it would displace, and the post that an attachment is attached to.
 *   Rows do not name these, so they have the meta HAS_DEPENDENTS_KEY.
 *
 * The two marks are never removed. A needless one only costs a query.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const MARK_KEYS = array( Entries\IS_PARENT_KEY, HAS_DEPENDENTS_KEY );

/**
 * @param int[]  $post_ids
 * @param string $key      One of MARK_KEYS.
 */
function mark_posts( array $post_ids, string $key ): void {
	$unmarked = array_diff( $post_ids, array_keys( read_meta( $post_ids, array( $key ) ) ) );

	foreach ( $unmarked ? array_keys( read_posts( $unmarked ) ) : array() as $post_id ) {
		add_post_meta( $post_id, $key, '1' );
	}
}

/**
 * How a post is related to the index. This is one query, and the only one that most writes cost.
 *
 * @param string   $path     The path of its permalink; empty for none.
 * @param string[] $patterns For the paths that it may own.
 * @return array{is_related: bool, is_at_live_path: bool}
 */
function relations_of( int $post_id, string $path, array $patterns ): array {
	global $wpdb;

	// Meta without rows counts, since a crash may have kept it out of the index.
	$nearby = $patterns ? path_like_condition( $patterns ) : '1 = 0';
	$found  = select(
		"SELECT
			(SELECT 1 FROM {table} WHERE post_id = $post_id LIMIT 1) AS has_rows,
			(SELECT 1 FROM $wpdb->postmeta WHERE post_id = $post_id AND meta_key IN (%s) AND meta_value NOT IN ('', 'a:0:{}') LIMIT 1) AS has_meta,
			(SELECT 1 FROM {table} WHERE parent_id = $post_id LIMIT 1) AS is_parent,
			(SELECT 1 FROM {table} WHERE owner_id = $post_id AND owner_type IN ('post', 'displaced') LIMIT 1) AS is_owner,
			(SELECT 1 FROM {table} WHERE path_hash = %s AND state = 'live' LIMIT 1) AS is_at_live_path,
			(SELECT 1 FROM {table} WHERE $nearby LIMIT 1) AS has_rows_nearby",
		array_merge( array( Entries\KEY ), Entries\parent_fields(), MARK_KEYS ),
		Site\hash_path( $path ),
		...array_values( $patterns )
	)[0];

	return array(
		'is_related'      => (bool) array_filter( $found ),
		'is_at_live_path' => isset( $found['is_at_live_path'] ),
	);
}

/**
 * The descendants of some posts that have a mark, attachments included. The ancestors of a marked post are marked too,
 * so the rest of a large hierarchy is never read.
 *
 * @param int[] $post_ids At least one.
 * @return list<int>
 */
function marked_descendants( array $post_ids ): array {
	global $wpdb;

	$sql   = "SELECT DISTINCT p.ID FROM $wpdb->posts p JOIN $wpdb->postmeta m ON m.post_id = p.ID WHERE p.post_parent IN (%d) AND m.meta_key IN (%s)";
	$found = array();

	for ( $level = $post_ids; $level; $found = array_merge( $found, $level ) ) {
		// A damaged hierarchy can have a loop.
		$level = array_values( array_diff( select_ids( $sql, $level, MARK_KEYS ), $found, $post_ids ) );
	}

	return $found;
}

/**
 * @param int[] $post_ids At least one.
 * @return list<int> The attachments of these posts that have symlinks.
 */
function attachments_with_rows( array $post_ids ): array {
	global $wpdb;

	$join = "$wpdb->posts p JOIN {table} i ON i.post_id = p.ID";

	return select_ids( "SELECT DISTINCT p.ID FROM $join WHERE p.post_parent IN (%d) AND p.post_type = 'attachment'", $post_ids );
}

/**
 * Finds the parents that have moved, come or gone since a row under them was made.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, string> What their rows' `parent_hash` should be, by ID.
 */
function moved_parents( array $post_ids ): array {
	$records = select( 'SELECT parent_id, parent_hash FROM {table} WHERE parent_id IN (%d) GROUP BY parent_id, parent_hash', $post_ids );
	$moved   = array();

	uncache_outdated_posts( wp_parse_id_list( array_column( $records, 'parent_id' ) ) );

	foreach ( $records as $record ) {
		$hash = parent_hash( parent_path( get_post( (int) $record['parent_id'] ) ) );

		if ( $hash !== $record['parent_hash'] ) {
			$moved[ (int) $record['parent_id'] ] = $hash;
		}
	}

	return $moved;
}

/**
 * Checks just one of the parents among some posts. A parent that is not public has no path, and so would never seem to move.
 *
 * @param int[] $post_ids At least one.
 */
function has_sample_moved( array $post_ids ): bool {
	$sample = select_ids( "SELECT parent_id FROM {table} WHERE parent_id IN (%d) AND parent_hash <> '' LIMIT 1", $post_ids );

	return $sample && moved_parents( $sample );
}

/**
 * @param int[] $post_ids At least one.
 * @return array<string, string> The paths at which one of these posts is in the way of a row, by hash.
 */
function paths_blocked_by( array $post_ids ): array {
	return paths_where( "owner_id IN (%d) AND owner_type IN ('post', 'symlink', 'displaced')", $post_ids );
}

/**
 * @param int[] $post_ids
 * @return array<string, string> The permalinks' paths of these posts at which a symlink is live, by hash.
 */
function live_paths_at_permalinks( array $post_ids ): array {
	uncache_outdated_posts( $post_ids );
	_prime_post_caches( $post_ids, false, false );

	$paths = array_filter( array_map( fn( int $post_id ): ?string => Site\public_post_path( get_post( $post_id ) ), $post_ids ) );

	return array_column( rows_at_paths( array_map( 'Symlinks\Site\hash_path', $paths ), array( Row::LIVE ) ), 'path', 'path_hash' );
}

/**
 * @param int|string|SqlValues ...$values As for query().
 * @return array<string, string> Paths by hash.
 */
function paths_where( string $where, ...$values ): array {
	return array_column( rows_where( $where, ...$values ), 'path', 'path_hash' );
}
