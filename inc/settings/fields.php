<?php
/**
 * Finds the custom fields that could name a post's parents.
 *
 * @internal
 */

namespace Symlinks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * ACF's relationship and post object fields on posts. There are none without ACF.
 *
 * @return array<string, string> Labels by meta key.
 */
function suggested_fields(): array {
	if ( ! function_exists( 'acf_get_field_groups' ) || ! function_exists( 'acf_get_fields' ) ) {
		return array();
	}

	$found = array();
	foreach ( acf_get_field_groups() as $group ) {
		// Other groups belong to users, terms, blocks or options, and store no post meta.
		$locations = array_column( array_merge( ...array_values( $group['location'] ?? array() ) ), 'param' );

		if ( preg_grep( '/^(post|page|attachment)/', $locations ) ) {
			$found += post_id_fields( acf_get_fields( $group ), '' );
		}
	}

	return $found;
}

/**
 * @param array<array<string, mixed>> $fields ACF's definitions.
 * @param string                      $prefix ACF stores a field inside a Group field as `group_field`.
 * @return array<string, string> Labels by meta key.
 */
function post_id_fields( array $fields, string $prefix ): array {
	$found = array();

	foreach ( $fields as $field ) {
		if ( in_array( $field['type'], array( 'relationship', 'post_object' ), true ) ) {
			$found[ $prefix . $field['name'] ] = (string) $field['label'];
		} elseif ( 'group' === $field['type'] ) {
			$found += post_id_fields( $field['sub_fields'] ?? array(), "$prefix{$field['name']}_" );
		}
	}

	return $found;
}

/** Whether a meta key is suggested, registered or in use. The plugin's own keys do not count. */
function is_known_field( string $meta_key ): bool {
	global $wpdb;

	if ( preg_match( '/^(symlinks$|symlinks_order$|_symlinks_)/', $meta_key ) ) {
		return false;
	}

	$is_registered = fn( string $post_type ): bool => registered_meta_key_exists( 'post', $meta_key, $post_type );

	return isset( suggested_fields()[ $meta_key ] )
		|| array_filter( array( '' ) + get_post_types(), $is_registered )
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- One indexed look-up when the form is saved. SQL ignores letter case, and meta keys do not.
		|| $meta_key === $wpdb->get_var( $wpdb->prepare( "SELECT meta_key FROM $wpdb->postmeta WHERE meta_key = %s LIMIT 1", $meta_key ) );
}
