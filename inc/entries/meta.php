<?php
/**
 * The `symlinks` post meta: its shape and its registration.
 *
 * @internal
 */

namespace Symlinks\Meta;

use Symlinks\Spelling;

/** The meta key and its limits. */
const KEY             = 'symlinks';
const MAX_SYMLINKS    = 500;
const MAX_SLUG_LENGTH = Spelling\MAX_LENGTH;
const TYPES           = array( 'slug', 'parent', 'parent-slug' );
const REDIRECTS       = array( 301, 302 );

/**
 * Post meta on each post that a symlink has named as its parent. The main query loads it
 * anyway, so viewing any other post costs no query for context permalinks.
 */
const PARENT_MARK = '_symlinks_is_parent';

function bootstrap(): void {
	// The Custom Fields box would save its outdated copy over the editor's.
	add_filter( 'is_protected_meta', __NAMESPACE__ . '\protect', 10, 3 );

	// The request that activates the plugin has its post types already.
	add_action( 'registered_post_type', __NAMESPACE__ . '\register' );
	array_map( __NAMESPACE__ . '\register', did_action( 'init' ) ? get_post_types() : array() );
}

/**
 * Whether posts of a type can have symlinks.
 *
 * @param string $post_type A post type's name.
 */
function supports( string $post_type ): bool {
	return 'attachment' !== $post_type && is_post_type_viewable( $post_type );
}

/**
 * Registers the meta on a post type that supports it.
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
			'auth_callback' => __NAMESPACE__ . '\can_edit',
			'show_in_rest'  => array(
				'schema'           => schema(),
				'prepare_callback' => __NAMESPACE__ . '\tidy',
			),
		)
	);
}

/**
 * Lets whoever may edit a post edit its symlinks.
 *
 * @param mixed $allowed
 * @param mixed $key
 * @param int   $post_id
 * @param int   $user_id
 */
function can_edit( $allowed, $key, $post_id, $user_id ): bool {
	return supports( (string) get_post_type( $post_id ) ) && user_can( $user_id, 'edit_post', $post_id );
}

/**
 * Marks the key as protected.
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
