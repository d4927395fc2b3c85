<?php
/**
 * Reading and checking a post's entries in the `symlinks` meta.
 *
 * @internal
 */

namespace Symlinks\Entries;

use Symlinks\Site;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/** @return list<Entry> */
function get_entries( int $post_id ): array {
	return merge_lists( (array) get_post_meta( $post_id, KEY ) );
}

/**
 * Makes one list of a post's rows of the meta. There should be one row, but parallel writes by other code can leave more.
 *
 * @param array<mixed> $values The rows' values, oldest first.
 * @return list<Entry> The first row's entries, then those of the other rows that it lacks.
 */
function merge_lists( array $values ): array {
	$entries = parse_entries( array_shift( $values ) );

	foreach ( $values as $value ) {
		$entries = with_entries( $entries, parse_entries( $value ) );
	}

	return $entries;
}

/**
 * Appends to a list the entries that it does not have yet.
 *
 * @param list<Entry> $stored
 * @param list<Entry> $entries
 * @return list<Entry>
 */
function with_entries( array $stored, array $entries ): array {
	$keys = array_flip( array_map( __NAMESPACE__ . '\entry_key', $stored ) );

	return array_merge( $stored, array_filter( $entries, fn( array $entry ): bool => ! isset( $keys[ entry_key( $entry ) ] ) ) );
}

/**
 * Reads what is usable from a stored value, however untidy. Slugs stay as they were typed.
 *
 * @param mixed $stored The meta's value.
 * @return list<Entry>
 */
function parse_entries( $stored ): array {
	$items   = is_array( $stored ) || is_object( $stored ) ? (array) $stored : array();
	$entries = array();

	foreach ( isset( $items['type'] ) ? array( $items ) : $items as $item ) {
		$item = (array) $item;
		if ( ! in_array( $item['type'] ?? null, TYPES, true ) ) {
			continue;
		}

		$entry = array( 'type' => $item['type'] );
		foreach ( $item as $name => $value ) {
			if ( 'slug' === $name && ( is_string( $value ) || is_int( $value ) ) ) {
				$entry['slug'] = (string) $value;
			} elseif ( 'parent' === $name && is_numeric( $value ) && $value >= 1 && $value <= PHP_INT_MAX / 2 ) {
				$entry['parent'] = (int) $value;
			} elseif ( 'redirect' === $name && is_scalar( $value ) && in_array( (string) $value, array( '301', '302' ), true ) ) {
				$entry['redirect'] = (int) $value;
			} elseif ( 'children' === $name && is_scalar( $value ) && wp_validate_boolean( $value ) ) {
				$entry['children'] = true;
			}
		}
		$entries[] = $entry;
	}

	return $entries;
}

/**
 * Checks submitted entries and normalises their slugs. An unusable slug stays as it was typed.
 *
 * @param mixed $submitted The list, unslashed.
 * @return list<Entry>|WP_Error
 */
function prepare_entries( $submitted ) {
	// Older code sends `parent` as false where there is none.
	$is_set        = fn( $value ): bool => false !== $value && null !== $value;
	$without_unset = fn( $entry ) => is_array( $entry ) ? array_filter( $entry, $is_set ) : $entry;
	$submitted     = is_array( $submitted ) ? array_map( $without_unset, $submitted ) : $submitted;

	$validity = rest_validate_value_from_schema( $submitted, schema(), 'meta.' . KEY );
	if ( is_wp_error( $validity ) ) {
		$validity->add_data( array( 'status' => 400 ) );
		return $validity;
	}

	$entries = parse_entries( $submitted );
	foreach ( $entries as $position => $entry ) {
		$slug = encode_for_meta( Site\normalize_typed( $entry['slug'] ?? '' ) );

		// Encoding can lengthen a slug past what the schema accepts.
		if ( null !== $slug && mb_strlen( $slug ) <= MAX_SLUG_LENGTH ) {
			$entries[ $position ]['slug'] = $slug;
		}
	}

	return $entries;
}

/**
 * Whether a submitted list only repeats what is stored. Such a list is never refused, even past the limits.
 *
 * @param mixed $submitted The list, unslashed.
 */
function is_unchanged( int $post_id, $submitted ): bool {
	$stored = get_entries( $post_id );

	// phpcs:ignore WordPress.PHP.StrictComparisons -- The order of an entry's properties does not count.
	return is_array( $submitted ) && $stored == $submitted && array_column( $stored, 'slug' ) === array_column( $submitted, 'slug' );
}

/**
 * An entry's normalised slug: empty when it uses the post's own, null when it is unusable.
 *
 * @param Entry $entry
 */
function entry_slug( array $entry ): ?string {
	$typed = $entry['slug'] ?? '';

	if ( 'parent' === $entry['type'] || ( 'parent-slug' === $entry['type'] && '' === trim( $typed, "/ \t\n\r" ) ) ) {
		return '';
	}

	$slug = Site\normalize_typed( $typed );

	// A bare `index.php` is the home page.
	return 'slug' === $entry['type'] && '' === Site\without_index( (string) $slug ) ? null : $slug;
}

/**
 * Identifies an entry by what its path is built from.
 *
 * @param Entry $entry
 */
function entry_key( array $entry ): string {
	$parent_id = 'slug' === $entry['type'] ? '' : $entry['parent'] ?? 0;

	return substr( md5( $parent_id . ':' . ( entry_slug( $entry ) ?? '?' ) ), 0, 16 );
}
