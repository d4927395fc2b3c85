<?php
/**
 * Reads what rows are derived from. It asks the database itself: a cached copy may be
 * older than another request's save, and whole posts would not fit a rebuild's memory.
 *
 * @package Symlinks
 */

namespace Symlinks\Index\Sources;

use Symlinks\Index\Table;
use Symlinks\Meta;
use WP_Post;

/**
 * The most posts in a batch, and the bytes of meta at which one is cut short (about 1,000 entries).
 *
 * @internal
 */
const BATCH_POSTS = 250;
const BATCH_BYTES = 80000;

/**
 * Posts by ID, with only the fields that paths depend on. Revisions can carry the meta, and are left out.
 *
 * @internal
 *
 * @param int[] $post_ids At least one.
 * @return array<int, WP_Post>
 */
function posts( array $post_ids ): array {
	global $wpdb;

	$posts = array();
	foreach ( Table\select( "SELECT ID, post_type, post_status, post_name, post_title FROM $wpdb->posts WHERE ID IN (%d)", $post_ids ) as $record ) {
		if ( 'revision' !== $record['post_type'] ) {
			$posts[ (int) $record['ID'] ] = new WP_Post( (object) ( array( 'ID' => (int) $record['ID'] ) + $record ) );
		}
	}

	return $posts;
}

/**
 * Meta values by post ID and key. As in get_post_meta(), the first row of a key counts.
 *
 * @internal
 *
 * @param int[]    $post_ids The posts.
 * @param string[] $keys     At least one.
 * @return array<int, array<string, mixed>>
 */
function meta( array $post_ids, array $keys ): array {
	global $wpdb;

	$records = $post_ids ? Table\select( "SELECT meta_id, post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key IN (%s)", $post_ids, $keys ) : array();
	$records = array_column( $records, null, 'meta_id' );
	ksort( $records );

	$meta = array();
	foreach ( $records as $record ) {
		$meta[ (int) $record['post_id'] ][ $record['meta_key'] ] ??= maybe_unserialize( (string) $record['meta_value'] );
	}

	return $meta;
}

/**
 * As many of the posts, from the first on, as fit one batch.
 *
 * @internal
 *
 * @param int[] $post_ids The posts, in the order in which to do them.
 * @return list<int>
 */
function first_batch( array $post_ids ): array {
	global $wpdb;

	$post_ids = array_slice( array_values( $post_ids ), 0, BATCH_POSTS );
	if ( count( $post_ids ) < 2 ) {
		return $post_ids;
	}

	$records = Table\select( "SELECT post_id, LENGTH(meta_value) AS bytes FROM $wpdb->postmeta WHERE post_id IN (%d) AND meta_key = %s", $post_ids, Meta\KEY );
	$sizes   = array_column( $records, 'bytes', 'post_id' );
	$bytes   = 0;

	foreach ( $post_ids as $index => $post_id ) {
		$bytes += (int) ( $sizes[ $post_id ] ?? 0 );
		if ( $bytes >= BATCH_BYTES ) {
			return array_slice( $post_ids, 0, $index + 1 );
		}
	}

	return $post_ids;
}

/**
 * The next posts, by ID, that have the meta or have rows.
 *
 * @internal
 *
 * @param int $after The last ID that was done.
 * @return list<int>
 */
function next_batch( int $after ): array {
	global $wpdb;

	$with_meta = Table\select_ids( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND post_id > %d ORDER BY post_id LIMIT %d", Meta\KEY, $after, BATCH_POSTS );
	$with_rows = Table\select_ids( 'SELECT DISTINCT post_id FROM {table} WHERE post_id > %d ORDER BY post_id LIMIT %d', $after, BATCH_POSTS );

	// Past the end of a list that hit its limit, the other list alone would skip posts.
	$last     = count( $with_meta ) === BATCH_POSTS ? end( $with_meta ) : PHP_INT_MAX;
	$post_ids = array_filter( array_unique( array_merge( $with_meta, $with_rows ) ), fn( int $post_id ): bool => $post_id <= $last );
	sort( $post_ids );

	return first_batch( $post_ids );
}

/**
 * The IDs of the posts directly below some posts, attachments included.
 *
 * @internal
 *
 * @param int[] $post_ids At least one.
 * @return list<int>
 */
function children( array $post_ids ): array {
	global $wpdb;

	return Table\select_ids( "SELECT ID FROM $wpdb->posts WHERE post_parent IN (%d) AND post_type <> 'revision'", $post_ids );
}

/**
 * The IDs of all posts below a post.
 *
 * @internal
 *
 * @param int $post_id A post's ID.
 * @return list<int>
 */
function descendants( int $post_id ): array {
	$found = array();

	for ( $level = array( $post_id ); $level; $found = array_merge( $found, $level ) ) {
		// A damaged hierarchy can have a loop.
		$level = array_values( array_diff( children( $level ), $found, array( $post_id ) ) );
	}

	return $found;
}

/**
 * Whether this request may lack the site's post types and permalink structures:
 * before `wp_loaded`, or after switch_to_blog(). What it works out is checked again by the site's next request.
 *
 * @internal
 */
function are_provisional(): bool {
	return ! did_action( 'wp_loaded' ) || ( is_multisite() && ms_is_switched() );
}

/**
 * The statuses in which a post is at its permalink, for those who may read it.
 *
 * @internal
 *
 * @return list<string>
 */
function published_statuses(): array {
	return array_keys( get_post_stati( array( 'public' => true ) ) + get_post_stati( array( 'private' => true ) ) );
}
