<?php
/**
 * Registers `meta.symlinks` on the REST routes of every supported post type, and saves it.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use WP_Post;
use WP_REST_Post_Meta_Fields;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/** The plugin's meta keys that REST shows. */
const REST_META_KEYS = array( Entries\KEY, 'symlinks_order' );

function bootstrap_meta_field(): void {
	foreach ( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) as $post_type ) {
		// A type can become viewable through a filter, after it was registered.
		Entries\register_meta_key( $post_type );

		if ( ! has_meta_field( $post_type ) ) {
			add_meta_field( $post_type );
		}
		add_permission_field( $post_type );

		add_filter( "rest_pre_insert_$post_type", __NAMESPACE__ . '\prepare_request', 10, 2 );

		// Without a schema, the field is neither listed nor returned. Core saves it right after the other meta.
		register_rest_field( $post_type, EDIT_FIELD, array( 'update_callback' => fn( $edit, WP_Post $post ) => save_edit( $post->ID, $edit ) ) );
	}
}

/** Whether core gives a type's route a `meta` field. */
function has_meta_field( string $post_type ): bool {
	return in_array( $post_type, array( 'post', 'page', 'attachment' ), true ) || post_type_supports( $post_type, 'custom-fields' );
}

/**
 * Gives a route a `meta` field with only the plugin's keys. Adding `custom-fields` support instead would publish
 * the type's other meta. Core writes the meta as soon as the schema has the field.
 */
function add_meta_field( string $post_type ): void {
	$fields               = new WP_REST_Post_Meta_Fields( $post_type );
	$schema               = $fields->get_field_schema();
	$schema['properties'] = wp_array_slice_assoc( $schema['properties'], REST_META_KEYS );

	register_rest_field(
		$post_type,
		'meta',
		array(
			'schema'       => $schema,
			'get_callback' => fn( array $item, string $name, WP_REST_Request $request ): array =>
				wp_array_slice_assoc( $fields->get_value( response_post_id( $item ), $request ), REST_META_KEYS ),
		)
	);
}

/** Tells the panel whether to be read-only. */
function add_permission_field( string $post_type ): void {
	register_rest_field(
		$post_type,
		'can_edit_symlinks',
		array(
			'schema'       => array(
				'description' => __( 'Whether the current user may change the symlinks of the post.', 'symlinks' ),
				'type'        => 'boolean',
				'context'     => array( 'edit' ),
				'readonly'    => true,
			),
			'get_callback' => fn( array $item ): bool => current_user_can( 'edit_post_meta', response_post_id( $item ), Entries\KEY ),
		)
	);
}

/**
 * @param array<string, mixed> $item A post's response so far. It has no ID if `_fields` left that out.
 */
function response_post_id( array $item ): int {
	return (int) ( $item['id'] ?? get_the_ID() );
}

/**
 * Turns `meta.symlinks` into an edit that replaces the list, so that it is written by update_entries() and not by
 * core. Refuses a bad edit here, before any part of the post is saved.
 *
 * @param mixed                                 $post    The post that is about to be saved, or an error.
 * @param WP_REST_Request<array<string, mixed>> $request Its parameters are changed here.
 * @return mixed
 */
function prepare_request( $post, $request ) {
	if ( ! is_object( $post ) || is_wp_error( $post ) ) {
		return $post;
	}

	$post_id = (int) ( $post->ID ?? 0 );
	$meta    = $request['meta'];

	if ( is_array( $meta ) ) {
		if ( ! has_meta_field( (string) ( $post->post_type ?? get_post_type( $post_id ) ) ) ) {
			$meta = array_intersect_key( $meta, array_flip( REST_META_KEYS ) );
		}

		// Null means "delete".
		if ( array_key_exists( Entries\KEY, $meta ) && ! Entries\is_unchanged( $post_id, $meta[ Entries\KEY ] ?? array() ) ) {
			$request->set_param( EDIT_FIELD, array( 'after' => $meta[ Entries\KEY ] ?? array() ) );
		}

		unset( $meta[ Entries\KEY ] );
		$request->set_param( 'meta', $meta );
	}

	// An autosave does not store symlinks, so it must not fail because of them.
	if ( ! isset( $request[ EDIT_FIELD ] ) || str_ends_with( untrailingslashit( $request->get_route() ), '/autosaves' ) ) {
		return $post;
	}

	$entries = apply_edit( $post_id, $request[ EDIT_FIELD ], Entries\get_entries( $post_id ) );

	return is_wp_error( $entries ) ? $entries : $post;
}
