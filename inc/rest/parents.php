<?php
/**
 * The route behind the parent picker.
 *
 * Core's search route reads the content of every post, counts every match and
 * leaves out the types that REST does not show, and no core route fetches posts
 * of several types by ID whatever their status.
 *
 * @package Symlinks
 */

namespace Symlinks\Rest\Parents;

use Symlinks\Meta;
use WP_Post;
use WP_Query;
use WP_REST_Request;

/**
 * Registers `GET symlinks/v1/parents`.
 *
 * @internal The route too.
 */
function register_routes(): void {
	register_rest_route(
		'symlinks/v1',
		'/parents',
		array(
			'methods'             => 'GET',
			'callback'            => __NAMESPACE__ . '\\get_items',
			'permission_callback' => __NAMESPACE__ . '\\can_edit_symlinks',
			'show_in_index'       => false,
			'args'                => array(
				'search'  => array(
					'description' => __( 'Part of a title, or a whole path or URL.', 'symlinks' ),
					'type'        => 'string',
					'default'     => '',
				),
				'types'   => array(
					'description' => __( 'Post types to search.', 'symlinks' ),
					'type'        => 'array',
					'items'       => array( 'type' => 'string' ),
					'default'     => array(),
				),
				'include' => array(
					'description' => __( 'IDs of posts to fetch instead of searching.', 'symlinks' ),
					'type'        => 'array',
					'items'       => array( 'type' => 'integer' ),
					'maxItems'    => 100,
				),
			),
		)
	);
}

/**
 * Whether the user may edit posts of any type that has symlinks.
 *
 * @internal
 */
function can_edit_symlinks(): bool {
	foreach ( get_post_types( array(), 'objects' ) as $type ) {
		if ( Meta\supports( $type->name ) && current_user_can( $type->cap->edit_posts ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Answers with the posts that the user may read, in the shape of core's routes.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return list<array{id: int, type: string, link: string, title: array{rendered: string}}>
 */
function get_items( WP_REST_Request $request ): array {
	$ids   = $request['include'] ?? search( trim( $request['search'] ), $request['types'] );
	$items = array();

	_prime_post_caches( $ids, false, false );

	foreach ( array_filter( $ids ) as $id ) {
		$post = get_post( $id );

		if ( $post instanceof WP_Post && is_post_type_viewable( $post->post_type ) && ( is_post_publicly_viewable( $post ) || current_user_can( 'read_post', $id ) ) ) {
			$items[] = array(
				'id'    => $post->ID,
				'type'  => $post->post_type,
				'link'  => (string) get_permalink( $post ),
				'title' => array( 'rendered' => get_the_title( $post ) ),
			);
		}
	}

	return $items;
}

/**
 * Finds up to 20 published posts.
 *
 * @internal
 *
 * @param string   $text  Part of a title, or a whole path or URL.
 * @param string[] $types Post types to search.
 * @return int[] Post IDs, best first.
 */
function search( string $text, array $types ): array {
	$types = array_filter( $types, 'is_post_type_viewable' );

	if ( ! $types ) {
		return array();
	}

	// The way to one post among hundreds with the same title.
	$at_url = false === strpos( $text, '/' ) ? 0 : url_to_postid( $text );

	if ( $at_url && in_array( get_post_type( $at_url ), $types, true ) ) {
		return array( $at_url );
	}

	$query = array(
		'post_type'           => $types,
		'post_status'         => array( 'publish', 'inherit' ),
		'posts_per_page'      => 20,
		'fields'              => 'ids',
		'no_found_rows'       => true,
		'ignore_sticky_posts' => true,
		// The primary key's order lets the database stop at the twentieth match.
		'orderby'             => 'ID',
	);
	$find = fn( array $args ): array => wp_parse_id_list( ( new WP_Query() )->query( $args + $query ) );

	if ( '' === $text ) {
		return $find( array() );
	}

	// WP_Query unslashes both `s` and `title`.
	$ids = $find(
		array(
			's'              => wp_slash( $text ),
			'sentence'       => true,
			'search_columns' => array( 'post_title' ),
		)
	);

	// "MBA" itself must not be crowded out by newer titles that contain it.
	$exact = $ids ? $find( array( 'title' => wp_slash( $text ) ) ) : array();

	return array_slice( array_unique( array_merge( $exact, $ids ) ), 0, 20 );
}
