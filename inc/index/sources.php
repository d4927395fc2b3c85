<?php
/**
 * Reads what rows are derived from. It asks the database directly, because a cached copy may be older
 * than another request's save, and whole posts would use too much memory in a rebuild.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Posts by ID, with only the fields that rows depend on. Revisions can carry the meta, and are left out.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, WP_Post>
 */
function read_posts( array $post_ids ): array {
	global $wpdb;

	$posts  = array();
	$fields = 'ID, post_type, post_status, post_name, post_title, post_parent';
	foreach ( select( "SELECT $fields FROM $wpdb->posts WHERE ID IN (%d)", $post_ids ) as $record ) {
		if ( 'revision' !== $record['post_type'] ) {
			$numbers = array_map( 'intval', wp_array_slice_assoc( $record, array( 'ID', 'post_parent' ) ) );

			$posts[ $numbers['ID'] ] = new WP_Post( (object) ( $numbers + $record ) );
		}
	}

	return $posts;
}

/**
 * Removes posts and their ancestors from the object cache where it differs from the database. Core builds permalinks from
 * that cache, and a slow request can put an old copy of a post back into it just after a save has cleaned it.
 *
 * @param int[] $post_ids
 * @return list<int> The IDs of the posts' ancestors.
 */
function uncache_outdated_posts( array $post_ids ): array {
	global $wpdb;

	$ancestors = array();

	for ( $seen = array( 0 ); $post_ids; $post_ids = array_diff( array_column( $records, 'post_parent' ), $seen ) ) {
		$fields    = 'ID, post_type, post_status, post_name, post_parent, post_date, post_author';
		$records   = array_column( select( "SELECT $fields FROM $wpdb->posts WHERE ID IN (%d)", array_unique( $post_ids ) ), null, 'ID' );
		$seen      = array_merge( $seen, $post_ids );
		$ancestors = array_merge( $ancestors, array_column( $records, 'post_parent' ) );

		foreach ( array_filter( wp_cache_get_multiple( array_map( 'intval', $post_ids ), 'posts' ) ) as $post_id => $cached ) {
			if ( ! isset( $records[ $post_id ] ) || array_diff_assoc( $records[ $post_id ], (array) $cached ) ) {
				wp_cache_delete( $post_id, 'posts' );
			}
		}
	}

	return array_values( array_filter( wp_parse_id_list( $ancestors ) ) );
}

/**
 * Meta by post ID and key, with a value for each row, oldest first. A post with none of the keys is left out.
 *
 * @param int[]    $post_ids
 * @param string[] $keys     At least one.
 * @return array<int, array<string, list<mixed>>>
 */
function read_meta_values( array $post_ids, array $keys ): array {
	global $wpdb;

	$sql     = "SELECT meta_id, post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key IN (%s)";
	$records = $post_ids ? select( $sql, $post_ids, $keys ) : array();
	$records = array_column( $records, null, 'meta_id' );
	ksort( $records );

	$meta = array();
	foreach ( $records as $record ) {
		$meta[ (int) $record['post_id'] ][ $record['meta_key'] ][] = maybe_unserialize( (string) $record['meta_value'] );
	}

	return $meta;
}

/**
 * The same, for keys that have one row. As in get_post_meta(), the first row counts.
 *
 * @param int[]    $post_ids
 * @param string[] $keys     At least one.
 * @return array<int, array<string, mixed>>
 */
function read_meta( array $post_ids, array $keys ): array {
	return array_map( fn( array $meta ): array => array_map( 'current', $meta ), read_meta_values( $post_ids, $keys ) );
}

/**
 * Posts' own entries, by post ID. A post without the meta is left out.
 *
 * @param int[] $post_ids
 * @return array<int, list<Entry>>
 */
function read_entries( array $post_ids ): array {
	return array_map( fn( array $meta ): array => Entries\merge_lists( $meta[ Entries\KEY ] ?? array() ), read_meta_values( $post_ids, array( Entries\KEY ) ) );
}

/** @return non-empty-list<string> The meta keys that can give a post rows. */
function source_keys(): array {
	return array_merge( array( Entries\KEY, FORMER_PATHS_KEY ), Entries\parent_fields() );
}

/**
 * All that a batch of posts' rows are derived from. The sync and the audit both read through this function.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, array{post: WP_Post, entries: list<Entry>, meta: array<string, array<mixed>>}> By post ID.
 */
function read_sources( array $post_ids ): array {
	$posts   = read_posts( $post_ids );
	$stored  = read_meta_values( array_keys( $posts ), array_merge( source_keys(), array( CLAIMS_KEY ) ) );
	$sources = array();

	foreach ( $posts as $post_id => $post ) {
		$meta    = Open_Fields::earlier_values( $post_id ) + ( $stored[ $post_id ] ?? array() );
		$entries = Entries\entries_from_meta( $meta, $post->post_type );

		$sources[ $post_id ] = compact( 'post', 'entries', 'meta' );
	}

	return $sources;
}
