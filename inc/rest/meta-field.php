<?php
/**
 * Makes `meta.symlinks` work on the posts routes of every supported type.
 *
 * @internal
 */

namespace Symlinks\Rest\Meta_Field;

use Symlinks\Meta;
use WP_REST_Post_Meta_Fields;
use WP_REST_Request;

function bootstrap(): void {
	foreach ( array_filter( get_post_types(), 'Symlinks\Meta\supports' ) as $post_type ) {
		// A type can become viewable through a filter, after it was registered.
		Meta\register( $post_type );

		add_filter( "rest_pre_insert_$post_type", __NAMESPACE__ . '\prepare_request', 10, 2 );

		if ( ! has_meta_field( $post_type ) ) {
			add_meta_field( $post_type );
		}
	}
}

/**
 * Whether core gives a type's route a `meta` field.
 *
 * @param string $post_type A post type's name.
 */
function has_meta_field( string $post_type ): bool {
	return in_array( $post_type, array( 'post', 'page' ), true ) || post_type_supports( $post_type, 'custom-fields' );
}

/**
 * Gives a route a `meta` field with our key alone. Adding `custom-fields` support instead would publish the type's other meta.
 * Core writes the meta as soon as the schema has the field.
 *
 * @param string $post_type A post type's name.
 */
function add_meta_field( string $post_type ): void {
	$schema               = ( new WP_REST_Post_Meta_Fields( $post_type ) )->get_field_schema();
	$schema['properties'] = wp_array_slice_assoc( $schema['properties'], array( Meta\KEY ) );

	register_rest_field(
		$post_type,
		'meta',
		array(
			'schema'       => $schema,
			'get_callback' => fn( array $item ): array => array( Meta\KEY => Meta\get_entries( (int) ( $item['id'] ?? get_the_ID() ) ) ),
		)
	);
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
		$meta = array_intersect_key( $meta, array( Meta\KEY => true ) );
	}

	if ( array_key_exists( Meta\KEY, $meta ) ) {
		// Null means "delete", which core refuses when the stored value is untidy.
		$submitted = $meta[ Meta\KEY ] ?? array();
		$entries   = $post_id && Meta\is_unchanged( $post_id, $submitted ) ? Meta\get_entries( $post_id ) : Meta\prepare( $submitted );

		// An autosave does not store this meta, and must not be lost over it.
		if ( is_wp_error( $entries ) && ! str_ends_with( untrailingslashit( $request->get_route() ), '/autosaves' ) ) {
			return $entries;
		}

		$meta[ Meta\KEY ] = $entries;
		if ( is_wp_error( $entries ) || Meta\is_unchanged( $post_id, $entries ) ) {
			unset( $meta[ Meta\KEY ] );
		}
	}

	$request->set_param( 'meta', $meta );

	return $post;
}
