<?php
/**
 * Finds entries in a post's list, and removes them.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Removes entries from the list that a post has at this moment. It checks no permission.
 *
 * @param callable(list<Entry>): (int[]|WP_Error) $choose Takes the list, and returns the positions to remove.
 * @return array<int, Entry>|WP_Error The removed entries, by the positions that they had.
 */
function remove_entries( int $post_id, callable $choose ) {
	$removed = array();
	$saved   = Entries\update_entries(
		$post_id,
		function ( array $stored ) use ( $choose, &$removed ) {
			$positions = $choose( $stored );
			if ( is_wp_error( $positions ) ) {
				return $positions;
			}

			$removed = array_intersect_key( $stored, array_flip( $positions ) );

			return array_values( array_diff_key( $stored, $removed ) );
		}
	);

	return is_wp_error( $saved ) ? $saved : $removed;
}

/**
 * Finds entries in a post's list.
 *
 * @param list<Entry> $stored The post's own entries.
 * @param mixed       $which  A path, a URL, an entry or an entry's key.
 * @return non-empty-list<int>|WP_Error The positions of the entries that match.
 */
function find_positions( WP_Post $post, array $stored, $which ) {
	$rows = matching_rows( Index\plan_rows( $post, $stored ), $which );

	if ( $rows ) {
		// Entries with unusable slugs all have the same key, so an exact match is preferred.
		// phpcs:ignore WordPress.PHP.StrictInArray -- The order of an entry's properties does not count.
		$exact = is_array( $which ) ? array_keys( $stored, Entries\parse_entries( array( $which ) )[0] ) : array();

		return $exact ? $exact : array_column( $rows, 'position' );
	}

	$field_row = matching_rows( array_filter( Index\get_rows( $post ), fn( Row $row ): bool => '' !== $row->source ), $which )[0] ?? null;

	if ( $field_row ) {
		/* translators: %s: A meta key. */
		$message = sprintf( __( 'This symlink comes from the field “%s”. Change that field to remove it', 'symlinks' ), $field_row->source );

		return new WP_Error( 'symlinks_from_field', $message, array( 'status' => 409 ) );
	}

	return new WP_Error( 'symlinks_not_found', __( 'The post has no such symlink', 'symlinks' ), array( 'status' => 404 ) );
}

/**
 * @param Row[] $rows
 * @param mixed $which As for find_positions().
 * @return list<Row>
 */
function matching_rows( array $rows, $which ): array {
	$entry = is_array( $which ) ? Entries\parse_entries( array( $which ) )[0] ?? null : null;
	$name  = is_string( $which ) || is_int( $which ) ? (string) $which : '';
	$key   = $entry ? Entries\entry_key( $entry ) : $name;

	// The path as an editor would type it, then as a browser would request it.
	foreach ( array( Site\normalize_typed( $name ), Site\normalize_encoded( Site\link_to_path( $name ) ) ) as $path ) {
		$path  = Site\without_index( (string) $path );
		$found = array_filter( $rows, fn( Row $row ): bool => $key === $row->entry_key || ( '' !== $path && $path === $row->path ) );

		if ( $found ) {
			return array_values( $found );
		}
	}

	return array();
}
