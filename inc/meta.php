<?php
/**
 * The `symlinks` post meta: its shape and its registration.
 *
 * @package Symlinks
 */

namespace Symlinks\Meta;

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
