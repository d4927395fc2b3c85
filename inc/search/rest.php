<?php
/**
 * `GET symlinks/v1/parents`: the route behind the parent picker.
 *
 * Core's search route reads the content of every post, counts every match and
 * leaves out the types that REST does not show, and no core route fetches posts
 * of several types by ID whatever their status.
 *
 * @internal
 */

namespace Symlinks\Search;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;
use WP_REST_Request;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

const MAX_PARENTS = 20;

function register_routes(): void {
	register_rest_route(
		'symlinks/v1',
		'/parents',
		array(
			'methods'             => WP_REST_Server::READABLE,
			'callback'            => __NAMESPACE__ . '\get_parents',
			'permission_callback' => __NAMESPACE__ . '\can_edit_symlinks',
			'show_in_index'       => false,
			'args'                => array(
				'search'  => array(
					'description' => __( 'Words of a title or a slug, or a whole path or URL.', 'symlinks' ),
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

/** Whether the user may edit posts of any type that has symlinks. */
function can_edit_symlinks(): bool {
	foreach ( get_post_types( array(), 'objects' ) as $type ) {
		if ( Entries\supports( $type->name ) && current_user_can( $type->cap->edit_posts ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Answers with the posts that the user may read, in the shape of core's routes.
 *
 * @return list<array{id: int, type: string, link: string, title: array{rendered: string}, can_link_under: bool}>
 */
function get_parents( WP_REST_Request $request ): array {
	$types = array_filter( $request['types'], 'is_post_type_viewable' );
	$ids   = $request['include'] ?? find_posts( trim( $request['search'] ), $types, array( 'publish', 'inherit' ), MAX_PARENTS );
	$items = array();

	_prime_post_caches( $ids, false, false );

	// Core's routes put no "Private:" or "Protected:" before a title either.
	$bare_title = fn(): string => '%s';
	add_filter( 'private_title_format', $bare_title );
	add_filter( 'protected_title_format', $bare_title );

	foreach ( array_filter( $ids ) as $id ) {
		$post = get_post( $id );

		if ( $post instanceof WP_Post && Site\can_view_post( $id ) ) {
			$items[] = array(
				'id'             => $post->ID,
				'type'           => $post->post_type,
				'link'           => (string) get_permalink( $post ),
				'title'          => array( 'rendered' => get_the_title( $post ) ),
				'can_link_under' => Entries\can_link_under( $post->ID, get_current_user_id() ),
			);
		}
	}

	remove_filter( 'private_title_format', $bare_title );
	remove_filter( 'protected_title_format', $bare_title );

	return $items;
}
