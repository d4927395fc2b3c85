<?php
/**
 * Reads what rows are derived from. It asks the database itself: a cached copy may be
 * older than another request's save, and whole posts would not fit a rebuild's memory.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Posts by ID, with only the fields that paths depend on. Revisions can carry the meta, and are left out.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, WP_Post>
 */
function read_posts( array $post_ids ): array {
	global $wpdb;

	$posts  = array();
	$fields = 'ID, post_type, post_status, post_name, post_title';
	foreach ( select( "SELECT $fields FROM $wpdb->posts WHERE ID IN (%d)", $post_ids ) as $record ) {
		if ( 'revision' !== $record['post_type'] ) {
			$posts[ (int) $record['ID'] ] = new WP_Post( (object) ( array( 'ID' => (int) $record['ID'] ) + $record ) );
		}
	}

	return $posts;
}

/**
 * Takes posts and their ancestors out of the object cache where it differs from the database, since permalinks are built from it.
 * A slow request can put a post back there just after a save has cleaned it.
 *
 * @param int[] $post_ids
 */
function uncache_outdated_posts( array $post_ids ): void {
	global $wpdb;

	for ( $seen = array( 0 ); $post_ids; $post_ids = array_diff( array_column( $records, 'post_parent' ), $seen ) ) {
		$fields  = 'ID, post_type, post_status, post_name, post_parent, post_date, post_author';
		$records = array_column( select( "SELECT $fields FROM $wpdb->posts WHERE ID IN (%d)", array_unique( $post_ids ) ), null, 'ID' );
		$seen    = array_merge( $seen, $post_ids );

		foreach ( array_filter( wp_cache_get_multiple( array_map( 'intval', $post_ids ), 'posts' ) ) as $post_id => $cached ) {
			if ( ! isset( $records[ $post_id ] ) || array_diff_assoc( $records[ $post_id ], (array) $cached ) ) {
				wp_cache_delete( $post_id, 'posts' );
			}
		}
	}
}

/**
 * Meta values by post ID and key. As in get_post_meta(), the first row of a key counts.
 *
 * @param int[]    $post_ids
 * @param string[] $keys     At least one.
 * @return array<int, array<string, mixed>>
 */
function read_meta( array $post_ids, array $keys ): array {
	global $wpdb;

	$sql     = "SELECT meta_id, post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key IN (%s)";
	$records = $post_ids ? select( $sql, $post_ids, $keys ) : array();
	$records = array_column( $records, null, 'meta_id' );
	ksort( $records );

	$meta = array();
	foreach ( $records as $record ) {
		$meta[ (int) $record['post_id'] ][ $record['meta_key'] ] ??= maybe_unserialize( (string) $record['meta_value'] );
	}

	return $meta;
}

/**
 * The entries that the database has now, by post ID. A post without the meta is left out.
 *
 * @param int[] $post_ids
 * @return array<int, list<Entry>>
 */
function read_entries( array $post_ids ): array {
	return array_map( fn( array $values ): array => Entries\parse_entries( $values[ Entries\KEY ] ?? null ), read_meta( $post_ids, array( Entries\KEY ) ) );
}

/**
 * The IDs of the posts directly below some posts, attachments included.
 *
 * @param int[] $post_ids At least one.
 * @return list<int>
 */
function read_children( array $post_ids ): array {
	global $wpdb;

	return select_ids( "SELECT ID FROM $wpdb->posts WHERE post_parent IN (%d) AND post_type <> 'revision'", $post_ids );
}

/** @return list<int> */
function read_descendants( int $post_id ): array {
	$found = array();

	for ( $level = array( $post_id ); $level; $found = array_merge( $found, $level ) ) {
		// A damaged hierarchy can have a loop.
		$level = array_values( array_diff( read_children( $level ), $found, array( $post_id ) ) );
	}

	return $found;
}
