<?php
/**
 * The `symlinks` post meta: its shape, and reading and writing it.
 *
 * @package Symlinks
 */

namespace Symlinks\Meta;

use Symlinks\Spelling;
use WP_Error;

/**
 * The meta key and its limits.
 *
 * @internal
 */
const KEY             = 'symlinks';
const MAX_SYMLINKS    = 500;
const MAX_SLUG_LENGTH = 1000;
const TYPES           = array( 'slug', 'parent', 'parent-slug' );
const REDIRECTS       = array( 301, 302 );

/**
 * Hooks the meta's registration.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'registered_post_type', __NAMESPACE__ . '\register' );

	// The Custom Fields box would save its outdated copy over the editor's.
	add_filter( 'is_protected_meta', __NAMESPACE__ . '\protect', 10, 3 );

	array_map( __NAMESPACE__ . '\register', did_action( 'init' ) ? get_post_types() : array() );
}

/**
 * Whether posts of a type can have symlinks.
 *
 * @internal
 *
 * @param string $post_type A post type's name.
 */
function supports( string $post_type ): bool {
	return 'attachment' !== $post_type && is_post_type_viewable( $post_type );
}

/**
 * Registers the meta on a post type that supports it.
 *
 * @internal
 *
 * @param string $post_type A post type's name.
 */
function register( string $post_type ): void {
	if ( ! supports( $post_type ) ) {
		return;
	}

	register_post_meta(
		$post_type,
		KEY,
		array(
			'type'          => 'array',
			'single'        => true,
			'auth_callback' => fn( $allowed, $key, $post_id, $user_id ): bool => user_can( $user_id, 'edit_post', $post_id ),
			'show_in_rest'  => array(
				'schema'           => schema(),
				'prepare_callback' => __NAMESPACE__ . '\tidy',
			),
		)
	);
}

/**
 * Marks the key as protected.
 *
 * @internal
 *
 * @param mixed $is_protected Whether the key is protected so far.
 * @param mixed $key          A meta key.
 * @param mixed $object_type  The kind of object that has it.
 * @return mixed
 */
function protect( $is_protected, $key, $object_type ) {
	return KEY === $key && 'post' === $object_type ? true : $is_protected;
}

/**
 * The JSON schema of the list.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function schema(): array {
	return array(
		'type'     => 'array',
		'maxItems' => MAX_SYMLINKS,
		'items'    => array(
			'type'                 => 'object',
			'required'             => array( 'type' ),
			'additionalProperties' => false,
			'properties'           => array(
				'type'     => array(
					'type' => 'string',
					'enum' => TYPES,
				),
				'slug'     => array(
					'type'      => 'string',
					'maxLength' => MAX_SLUG_LENGTH,
				),
				'parent'   => array( 'type' => 'integer' ),
				'redirect' => array(
					'type' => 'integer',
					'enum' => REDIRECTS,
				),
			),
		),
	);
}

/**
 * A post's entries.
 *
 * @internal
 *
 * @param int $post_id A post's ID.
 * @return list<Entry>
 */
function get_entries( int $post_id ): array {
	return tidy( get_post_meta( $post_id, KEY, true ) );
}

/**
 * Reads what is usable from a stored value, however untidy. Slugs stay as they were typed.
 *
 * @internal
 *
 * @param mixed $stored The meta's value.
 * @return list<Entry>
 */
function tidy( $stored ): array {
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
			}
		}
		$entries[] = $entry;
	}

	return $entries;
}

/**
 * Checks submitted entries and normalises their slugs. An unusable slug stays as it was typed.
 *
 * @internal
 *
 * @param mixed $submitted The list, unslashed.
 * @return list<Entry>|WP_Error
 */
function prepare( $submitted ) {
	$validity = rest_validate_value_from_schema( $submitted, schema(), 'meta.' . KEY );
	if ( is_wp_error( $validity ) ) {
		$validity->add_data( array( 'status' => 400 ) );
		return $validity;
	}

	$entries = tidy( $submitted );
	foreach ( $entries as $position => $entry ) {
		$slug = Spelling\normalize( $entry['slug'] ?? '' );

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
 * @internal
 *
 * @param int   $post_id   A post's ID.
 * @param mixed $submitted The list, unslashed.
 */
function is_unchanged( int $post_id, $submitted ): bool {
	// phpcs:ignore WordPress.PHP.StrictComparisons -- The order of an entry's properties does not count.
	return is_array( $submitted ) && get_entries( $post_id ) == $submitted && array_column( get_entries( $post_id ), 'slug' ) === array_column( $submitted, 'slug' );
}

/**
 * Checks, normalises and stores a post's entries. The caller checks capability and nonce.
 *
 * @internal
 *
 * @param int          $post_id   A post's ID.
 * @param array<mixed> $submitted The list, unslashed.
 * @return true|WP_Error
 */
function save_entries( int $post_id, array $submitted ) {
	if ( is_unchanged( $post_id, $submitted ) ) {
		return true;
	}

	$entries = prepare( $submitted );
	if ( is_wp_error( $entries ) ) {
		return $entries;
	}

	if ( ! update_post_meta( $post_id, KEY, wp_slash( $entries ) ) && ! is_unchanged( $post_id, $entries ) ) {
		return new WP_Error( 'symlinks_not_saved', __( 'The symlinks could not be saved.', 'symlinks' ), array( 'status' => 500 ) );
	}

	return true;
}
