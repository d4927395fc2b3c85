<?php
/**
 * Entries that come from fields: each post ID in a listed meta key counts as a parent. They are never written to the `symlinks` meta.
 *
 * @internal
 */

namespace Symlinks\Entries;

use WP_Post;

defined( 'ABSPATH' ) || exit;

const FIELDS_OPTION = 'symlinks_parent_fields';

/** @return list<string> The meta keys that the site has listed. */
function parent_fields(): array {
	$keys = array_filter( (array) get_option( FIELDS_OPTION ), 'is_string' );

	return array_values( array_diff( array_unique( $keys ), array( '', KEY ) ) );
}

/**
 * All of a post's entries: its own, then those from fields. A field adds nothing that an earlier entry has.
 *
 * @param array<string, array<mixed>> $meta The post's unserialized meta by key, with a value for each row.
 * @return list<Entry>
 */
function entries_from_meta( array $meta, string $post_type ): array {
	$entries = merge_lists( $meta[ KEY ] ?? array() );

	// A type that is not registered may only be missing from this request.
	$has_urls = 'attachment' !== $post_type && ( supports( $post_type ) || ! post_type_exists( $post_type ) );
	$fields   = $has_urls ? array_filter( parent_fields(), fn( string $key ): bool => isset( $meta[ $key ] ) ) : array();
	$known    = $fields ? array_flip( array_map( __NAMESPACE__ . '\entry_key', $entries ) ) : array();

	foreach ( $fields as $source ) {
		foreach ( ids_in_field( $meta[ $source ] ) as $parent ) {
			$entry = array( 'type' => 'parent' ) + compact( 'parent', 'source' );

			if ( ! isset( $known[ entry_key( $entry ) ] ) ) {
				$known[ entry_key( $entry ) ] = true;
				$entries[]                    = $entry;
			}
		}
	}

	return $entries;
}

/** @return list<Entry> A post's own entries, then those from fields. */
function get_all_entries( WP_Post $post ): array {
	return entries_from_meta( get_meta_values( $post->ID, array_merge( array( KEY ), parent_fields() ) ), $post->post_type );
}

/**
 * @param string[] $keys
 * @return array<string, array<mixed>> By key, a value for each row.
 */
function get_meta_values( int $post_id, array $keys ): array {
	return array_map( fn( string $key ): array => (array) get_post_meta( $post_id, $key ), (array) array_combine( $keys, $keys ) );
}

/**
 * @param array<mixed> $values A field's rows. Each holds one ID or a list of IDs, as integers or strings. Anything else is ignored.
 * @return list<int>
 */
function ids_in_field( array $values ): array {
	$items = array_merge( ...array_map( fn( $value ): array => is_array( $value ) ? array_values( $value ) : array( $value ), array_values( $values ) ) );
	$is_id = fn( $item ): bool => ( is_int( $item ) || is_string( $item ) ) && preg_match( '/^\s*[1-9]\d{0,17}\s*$/', (string) $item );

	return array_values( array_map( 'intval', array_filter( $items, $is_id ) ) );
}
