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
 * Post meta on each post that a symlink has named as its parent. The main query loads it
 * anyway, so viewing any other post costs no query for context permalinks.
 *
 * @internal
 */
const PARENT_MARK = '_symlinks_is_parent';

/**
 * Hooks who may write the meta, which has to hold in a page view too.
 *
 * @internal
 */
function bootstrap(): void {
	// The Custom Fields box would save its outdated copy over the editor's.
	add_filter( 'is_protected_meta', __NAMESPACE__ . '\protect', 10, 3 );
	add_filter( 'auth_post_meta_' . KEY, __NAMESPACE__ . '\can_edit', 10, 4 );
}

/**
 * Registers the meta on the post types that there are, and on those to come.
 *
 * @internal
 */
function register_everywhere(): void {
	add_action( 'registered_post_type', __NAMESPACE__ . '\register' );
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
 * @internal
 *
 * @param mixed $allowed Unused.
 * @param mixed $key     Unused.
 * @param int   $post_id The post.
 * @param int   $user_id The user.
 */
function can_edit( $allowed, $key, $post_id, $user_id ): bool {
	return supports( (string) get_post_type( $post_id ) ) && user_can( $user_id, 'edit_post', $post_id );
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
