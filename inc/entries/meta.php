<?php
/**
 * The `symlinks` post meta: its shape and its registration.
 *
 * @internal
 */

namespace Symlinks\Entries;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The meta key and its limits. */
const KEY             = 'symlinks';
const MAX_SYMLINKS    = 500;
const MAX_SLUG_LENGTH = Site\MAX_PATH_LENGTH;
const TYPES           = array( 'slug', 'parent', 'parent-slug' );
const REDIRECTS       = array( 301, 302 );

/**
 * Post meta on each post that a symlink has named as its parent. The main query loads a post's meta anyway,
 * so a page view knows without a query whether it needs context permalinks.
 */
const IS_PARENT_KEY = '_symlinks_is_parent';

function bootstrap(): void {
	// The Custom Fields box would save its outdated copy over the editor's.
	add_filter( 'is_protected_meta', __NAMESPACE__ . '\protect_meta_key', 10, 3 );

	// The request that activates the plugin has its post types already.
	add_action( 'registered_post_type', __NAMESPACE__ . '\register_meta_key' );
	array_map( __NAMESPACE__ . '\register_meta_key', did_action( 'init' ) ? get_post_types() : array() );
}

function supports( string $post_type ): bool {
	return is_post_type_viewable( $post_type );
}

function register_meta_key( string $post_type ): void {
	if ( ! supports( $post_type ) ) {
		return;
	}

	register_post_meta(
		$post_type,
		KEY,
		array(
			'type'              => 'array',
			'single'            => true,
			'sanitize_callback' => __NAMESPACE__ . '\encode_for_meta',
			'show_in_rest'      => array(
				'schema'           => schema(),
				'prepare_callback' => __NAMESPACE__ . '\parse_entries',
			),
		)
	);

	// For a protected key, core has just added `__return_false` at priority 10. That would overrule a site's own filter.
	$hook = 'auth_post_meta_' . KEY . "_for_$post_type";
	remove_filter( $hook, '__return_false' );
	add_filter( $hook, __NAMESPACE__ . '\authorize_meta', PHP_INT_MIN, 6 );
}

/**
 * A value as the site's post meta can store it.
 *
 * @template T
 * @param T $value
 * @return T
 */
function encode_for_meta( $value ) {
	return Site\encode_for_column( $value, $GLOBALS['wpdb']->postmeta, 'meta_value' );
}

/**
 * Allows the edit unless the site's filter refuses. Core has already checked that the user may edit the post.
 * Core skips `auth_post_meta_symlinks` once a post type has a filter of its own, so that filter is applied here.
 *
 * @param mixed $allowed
 * @param mixed ...$about The key, the post, the user and the capabilities.
 */
function authorize_meta( $allowed, ...$about ): bool {
	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's own filter.
	return (bool) apply_filters( 'auth_post_meta_' . KEY, true, ...$about );
}

/**
 * @param mixed $is_protected Whether the key is protected so far.
 * @param mixed $key          A meta key.
 * @param mixed $object_type  The kind of object that has it.
 * @return mixed
 */
function protect_meta_key( $is_protected, $key, $object_type ) {
	return KEY === $key && 'post' === $object_type ? true : $is_protected;
}

/** @return array<string, mixed> */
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
				'children' => array( 'type' => 'boolean' ),
			),
		),
	);
}
