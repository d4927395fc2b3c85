<?php
/**
 * Makes `meta.symlinks` work on the posts routes of every supported type.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use WP_Error;
use WP_REST_Post_Meta_Fields;
use WP_REST_Request;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

function bootstrap_meta_field(): void {
	foreach ( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) as $post_type ) {
		// A type can become viewable through a filter, after it was registered.
		Entries\register_meta_key( $post_type );

		add_filter( "rest_pre_insert_$post_type", __NAMESPACE__ . '\prepare_request', 10, 2 );

		if ( ! has_meta_field( $post_type ) ) {
			add_meta_field( $post_type );
		}
		add_permission_field( $post_type );
	}

	add_filter( 'rest_prepare_revision', __NAMESPACE__ . '\omit_from_revision' );
	add_filter( 'rest_prepare_autosave', __NAMESPACE__ . '\omit_from_revision' );
}

/**
 * Symlinks are not part of a revision. Core would report an empty list, and the editor's Restore button would save that to the post.
 *
 * @param mixed $response A revision or an autosave.
 * @return mixed
 */
function omit_from_revision( $response ) {
	if ( $response instanceof WP_REST_Response && isset( $response->data['meta'][ Entries\KEY ] ) ) {
		unset( $response->data['meta'][ Entries\KEY ] );
	}

	return $response;
}

/** Whether core gives a type's route a `meta` field. */
function has_meta_field( string $post_type ): bool {
	return in_array( $post_type, array( 'post', 'page' ), true ) || post_type_supports( $post_type, 'custom-fields' );
}

/**
 * Gives a route a `meta` field with our key alone. Adding `custom-fields` support instead would publish the type's other meta.
 * Core writes the meta as soon as the schema has the field.
 */
function add_meta_field( string $post_type ): void {
	$schema               = ( new WP_REST_Post_Meta_Fields( $post_type ) )->get_field_schema();
	$schema['properties'] = wp_array_slice_assoc( $schema['properties'], array( Entries\KEY ) );

	register_rest_field(
		$post_type,
		'meta',
		array(
			'schema'       => $schema,
			'get_callback' => fn( array $item ): array => array( Entries\KEY => Entries\get_entries( id_of( $item ) ) ),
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
			'get_callback' => fn( array $item ): bool => current_user_can( 'edit_post_meta', id_of( $item ), Entries\KEY ),
		)
	);
}

/**
 * @param array<string, mixed> $item A post's response so far, which `_fields` can leave without an ID.
 */
function id_of( array $item ): int {
	return (int) ( $item['id'] ?? get_the_ID() );
}

/**
 * Checks and normalises the submitted list before anything is saved. Core would check it after saving the post.
 *
 * @param mixed                                 $post    The post that is about to be saved, or an error.
 * @param WP_REST_Request<array<string, mixed>> $request The request, whose `meta` is changed here.
 * @return mixed
 */
function prepare_request( $post, $request ) {
	$meta = $request['meta'];
	if ( ! is_object( $post ) || is_wp_error( $post ) || ! is_array( $meta ) ) {
		return $post;
	}

	$post_id = (int) ( $post->ID ?? 0 );

	if ( ! has_meta_field( (string) ( $post->post_type ?? get_post_type( $post_id ) ) ) ) {
		$meta = array_intersect_key( $meta, array( Entries\KEY => true ) );
	}

	if ( array_key_exists( Entries\KEY, $meta ) ) {
		// Null means "delete", which core refuses when the stored value is untidy.
		$entries = prepare_submitted_entries( $post_id, $meta[ Entries\KEY ] ?? array() );

		// An autosave does not store this meta, and must not be lost over it.
		if ( is_wp_error( $entries ) && ! str_ends_with( untrailingslashit( $request->get_route() ), '/autosaves' ) ) {
			return $entries;
		}

		$meta[ Entries\KEY ] = $entries;
		if ( is_wp_error( $entries ) || Entries\is_unchanged( $post_id, $entries ) ) {
			unset( $meta[ Entries\KEY ] );
		}
	}

	$request->set_param( 'meta', $meta );

	return $post;
}

/**
 * @param int   $post_id   0 for a new post, whose permission core checks once it exists.
 * @param mixed $submitted The list.
 * @return list<Entry>|WP_Error
 */
function prepare_submitted_entries( int $post_id, $submitted ) {
	// The editor sends all of the meta when any of it changes.
	if ( $post_id && Entries\is_unchanged( $post_id, $submitted ) ) {
		return Entries\get_entries( $post_id );
	}

	if ( $post_id && ! current_user_can( 'edit_post_meta', $post_id, Entries\KEY ) ) {
		return new WP_Error(
			'rest_cannot_update',
			__( 'You are not allowed to change the symlinks of this post.', 'symlinks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	return Entries\prepare_entries( $submitted );
}
