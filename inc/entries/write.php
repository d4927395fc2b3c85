<?php
/**
 * The one way in which the plugin changes a post's list of symlinks.
 *
 * Another request may write the same list at any moment. So the list is read from the database, and is written
 * only if it is still what was read (compare-and-swap). Core's functions cannot do that: two add_post_meta() calls
 * with `$unique` can both insert, and update_post_meta() ignores an empty previous value.
 *
 * @internal
 */

namespace Symlinks\Entries;

use Symlinks\Site;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const MAX_WRITE_ATTEMPTS = 30;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- See above. The cache is cleared and core's hooks are fired.

/**
 * Applies a change to the list that is stored now. The caller checks capability and nonce.
 *
 * @param callable(list<Entry>): (list<Entry>|WP_Error) $change Returns the new list. It is called again if another request wrote first.
 * @return list<Entry>|WP_Error The stored list.
 */
function update_entries( int $post_id, callable $change ) {
	Site\read_from_primary();

	for ( $attempt = 1; $attempt <= MAX_WRITE_ATTEMPTS; $attempt++ ) {
		$rows    = read_meta_rows( $post_id );
		$stored  = merge_lists( array_map( 'maybe_unserialize', array_column( $rows ?? array(), 'meta_value' ) ) );
		$entries = null === $rows ? not_saved_error() : $change( $stored );

		if ( is_wp_error( $entries ) ) {
			return $entries;
		}

		// An old list that is already too long may still be edited and shortened.
		if ( count( $entries ) > max( MAX_SYMLINKS, count( $stored ) ) ) {
			/* translators: %d: The most symlinks that a post can have. */
			return new WP_Error( 'symlinks_too_many', sprintf( __( 'A post can have at most %d symlinks', 'symlinks' ), MAX_SYMLINKS ), array( 'status' => 400 ) );
		}

		$entries = array_values( $entries );
		if ( $entries === $stored && count( (array) $rows ) < 2 ) {
			// The caller may read the list next, and this request's cached copy may be older.
			wp_cache_delete( $post_id, 'post_meta' );
			return $entries;
		}

		$entries  = sanitize_meta( KEY, encode_for_meta( $entries ), 'post', (string) get_post_type( $post_id ) );
		$override = filtered_write( $post_id, $entries, ! $rows );
		if ( null !== $override ) {
			return $override ? $entries : not_saved_error();
		}

		if ( $rows ? swap_meta_rows( $post_id, $rows, $entries ) : insert_meta_row( $post_id, $entries ) ) {
			return $entries;
		}

		// A random pause keeps two requests from colliding again and again.
		usleep( wp_rand( 0, 2000 * $attempt ) );
	}//end for

	return not_saved_error();
}

function not_saved_error(): WP_Error {
	return new WP_Error( 'symlinks_not_saved', __( 'The symlinks could not be saved.', 'symlinks' ), array( 'status' => 500 ) );
}

/**
 * The post's rows of the meta, oldest first. A row is compared by its MD5, because SQL's `=` ignores letter case.
 *
 * @return list<array{meta_id: string, meta_value: string, hash: string}>|null Null on a database error.
 */
function read_meta_rows( int $post_id ): ?array {
	global $wpdb;

	$rows = $wpdb->get_results(
		$wpdb->prepare(
			"SELECT meta_id, meta_value, MD5( COALESCE( meta_value, '' ) ) AS hash FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s",
			$post_id,
			KEY
		),
		'ARRAY_A'
	);

	// @phpstan-ignore return.type (The stubs do not know a query's columns.)
	return '' === $wpdb->last_error ? wp_list_sort( (array) $rows, 'meta_id' ) : null;
}

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- These are core's hooks for a write of post meta.

/**
 * Lets other plugins take the write over or refuse it, as they can in update_post_meta().
 *
 * @param list<Entry> $entries
 * @return bool|null Null when no plugin did.
 */
function filtered_write( int $post_id, array $entries, bool $is_first ): ?bool {
	$override = apply_filters( 'update_post_metadata', null, $post_id, KEY, $entries, '' );

	if ( null === $override && $is_first ) {
		$override = apply_filters( 'add_post_metadata', null, $post_id, KEY, $entries, false );
	}

	return null === $override ? null : (bool) $override;
}

/**
 * Stores a post's first list.
 *
 * @param list<Entry> $entries
 * @return bool False when another request wrote first.
 */
function insert_meta_row( int $post_id, array $entries ): bool {
	global $wpdb;

	do_action( 'add_post_meta', $post_id, KEY, $entries );

	$value = maybe_serialize( $entries );

	// Two of these statements at once can deadlock. That only means that the other request was first.
	$suppressed = $wpdb->suppress_errors();
	$inserted   = $wpdb->query(
		$wpdb->prepare(
			"INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) SELECT %d, %s, %s FROM DUAL
			WHERE NOT EXISTS ( SELECT 1 FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s )",
			$post_id,
			KEY,
			$value,
			$post_id,
			KEY
		)
	);
	$meta_id    = (int) $wpdb->insert_id;
	$wpdb->suppress_errors( $suppressed );

	if ( ! $inserted ) {
		return false;
	}

	// Under some isolation levels, two requests can both pass NOT EXISTS.
	if ( count( (array) read_meta_rows( $post_id ) ) > 1 ) {
		delete_meta_row( $meta_id, md5( $value ) );
		return false;
	}

	wp_cache_delete( $post_id, 'post_meta' );
	do_action( 'added_post_meta', $meta_id, $post_id, KEY, $entries );

	return true;
}

/**
 * Stores a list in the post's oldest row, and deletes any other rows, which the list has been merged from.
 *
 * @param non-empty-list<array{meta_id: string, meta_value: string, hash: string}> $rows    As they were read.
 * @param list<Entry>                                                              $entries
 * @return bool False when another request wrote first.
 */
function swap_meta_rows( int $post_id, array $rows, array $entries ): bool {
	global $wpdb;

	$first   = array_shift( $rows );
	$meta_id = (int) $first['meta_id'];
	$value   = maybe_serialize( $entries );

	do_action( 'update_post_meta', $meta_id, $post_id, KEY, $entries );
	do_action( 'update_postmeta', $meta_id, $post_id, KEY, $value );

	// MySQL does not count a row that keeps its value.
	$is_stored = $value === $first['meta_value'] || $wpdb->query(
		$wpdb->prepare( "UPDATE $wpdb->postmeta SET meta_value = %s WHERE meta_id = %d AND MD5( COALESCE( meta_value, '' ) ) = %s", $value, $meta_id, $first['hash'] )
	);
	if ( ! $is_stored ) {
		return false;
	}

	foreach ( $rows as $row ) {
		delete_meta_row( (int) $row['meta_id'], $row['hash'] );
	}

	wp_cache_delete( $post_id, 'post_meta' );
	do_action( 'updated_post_meta', $meta_id, $post_id, KEY, $entries );
	do_action( 'updated_postmeta', $meta_id, $post_id, KEY, $value );

	return true;
}

/** Deletes a row, unless another request has written to it. */
function delete_meta_row( int $meta_id, string $hash ): void {
	global $wpdb;

	$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->postmeta WHERE meta_id = %d AND MD5( COALESCE( meta_value, '' ) ) = %s", $meta_id, $hash ) );
}
