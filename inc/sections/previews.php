<?php
/**
 * The REST routes behind the editor's previews of a section's list and of the Parent block.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Routing;
use Symlinks\Terms;
use WP_Block;
use WP_Post;
use WP_Query;
use WP_REST_Request;
use WP_Term;

defined( 'ABSPATH' ) || exit;

function bootstrap_previews(): void {
	$post = array(
		'description' => __( 'The post that the block stands in.', 'symlinks' ),
		'type'        => 'integer',
		'required'    => true,
	);

	// Core's collections hold one post type each, but a section mixes types.
	register_rest_route(
		'symlinks/v1',
		'/section-preview',
		array(
			'methods'             => 'GET',
			'callback'            => __NAMESPACE__ . '\get_section_preview',
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', $request['post'] ),
			'args'                => array(
				'post'  => $post,
				'query' => array(
					'description' => __( 'The query of the Query Loop block.', 'symlinks' ),
					'type'        => 'object',
					'required'    => true,
					'properties'  => array(
						LOOP_PROPERTY => array(
							'type'     => 'string',
							'enum'     => array( 'any', 'postType', ...CHILD_LISTS ),
							'required' => true,
						),
						'perPage'     => array(
							'type'     => 'integer',
							'minimum'  => 1,
							'maximum'  => 100,
							'required' => true,
						),
						'postType'    => array( 'type' => 'string' ),
						'order'       => array( 'type' => 'string' ),
						'orderBy'     => array( 'type' => 'string' ),
						'search'      => array( 'type' => 'string' ),
						'exclude'     => array( 'type' => 'array' ), // phpcs:ignore WordPressVIPMinimum.Performance.WPQueryParams -- A schema, not a query.
					),
				),
			),
		)
	);

	register_rest_route(
		'symlinks/v1',
		'/parent-preview',
		array(
			'methods'             => 'GET',
			'callback'            => __NAMESPACE__ . '\get_parent_preview',
			'permission_callback' => fn( WP_REST_Request $request ): bool => $request['post']
				? current_user_can( 'edit_post', $request['post'] )
				: current_user_can( 'edit_posts' ) || current_user_can( 'edit_theme_options' ),
			'args'                => array(
				'post'     => $post,
				'template' => array(
					'description' => __( 'The slug of the template that the block stands in.', 'symlinks' ),
					'type'        => 'string',
					'default'     => '',
				),
				'parents'  => array(
					'description' => __( 'The parents to choose from.', 'symlinks' ),
					'type'        => 'array',
					'items'       => array( 'type' => 'integer' ),
					'maxItems'    => MAX_ORDERED,
					'default'     => array(),
				),
			),
		)
	);
}

/**
 * Runs the query that the page will run for a visitor. Core's preview cannot mark a private post, so those are left out.
 *
 * @return list<array{id: int, type: string, publicPost: mixed}>
 */
function get_section_preview( WP_REST_Request $request ): array {
	$list    = $request['query'][ LOOP_PROPERTY ];
	$post_id = $request['post'];
	$context = array( 'query' => array( LOOP_PROPERTY => null ) + $request['query'] );
	$args    = build_query_vars_from_query_block( new WP_Block( parse_blocks( '<!-- wp:post-template /-->' )[0], $context ), 1 );

	$args['no_found_rows'] = true;
	$args['post_status']   = array_keys( get_post_stati( array( 'public' => true ) ) );

	$parent = in_array( $list, CHILD_LISTS, true ) || has_section( $post_id ) ? new Post_Parent( $post_id ) : first_parent_of( $post_id );
	$items  = array();

	foreach ( (array) ( new WP_Query( restrict_loop( $args, $list, $parent ) ) )->posts as $post ) {
		if ( $post instanceof WP_Post && is_shown_in_rest( $post->post_type ) ) {
			$items[] = array(
				'id'         => $post->ID,
				'type'       => $post->post_type,
				'publicPost' => public_post( $post->ID ),
			);
		}
	}

	return $items;
}

/**
 * A real parent for the Parent block to show, if the site has one.
 *
 * @return list<array{title: string, context: array<string, int|string>, publicPost: mixed}> At most one.
 */
function get_parent_preview( WP_REST_Request $request ): array {
	foreach ( parents_to_preview( $request['parents'], $request['post'], $request['template'] ) as $parent ) {
		$is_post = $parent instanceof Post_Parent;

		if ( $parent && $parent->is_visible() && ( ! $is_post || ( is_shown_in_rest( $parent->type ) && ! post_password_required( $parent->id ) ) ) ) {
			return array(
				array(
					'title'      => html_entity_decode( wp_strip_all_tags( title_html( $parent->title() ) ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ),
					'context'    => $parent->block_context(),
					'publicPost' => $is_post ? public_post( $parent->id ) : null,
				),
			);
		}
	}

	return array();
}

/**
 * Yields the parents that could be previewed, best first.
 *
 * @param int[]  $chosen_ids The parents that the block is limited to, or that the editor has just given the post.
 * @param string $template   A template's slug, such as `single-course` or `page-under-mba`.
 * @return iterable<Section_Parent|null>
 */
function parents_to_preview( array $chosen_ids, int $post_id, string $template ): iterable {
	yield from Post_Parent::from_ids( array_filter( $chosen_ids ) );
	yield $post_id ? first_parent_of( $post_id ) : null;

	list( $base, $suffix ) = explode( '-under-', $template, 2 ) + array( 1 => '' );
	$taxonomies            = Terms\taxonomies();

	if ( '' !== $suffix ) {
		$args = array(
			'name'      => $suffix,
			'post_type' => post_types(),
			'fields'    => 'ids',
		);
		yield from Post_Parent::from_ids( array_filter( array( ...get_posts( $args ), (int) $suffix ), __NAMESPACE__ . '\may_be_parent' ) );

		foreach ( $taxonomies as $taxonomy ) {
			$term = get_term_by( 'slug', $suffix, $taxonomy );
			yield $term instanceof WP_Term ? new Term_Parent( $term ) : null;
		}
	}

	$post_type = $post_id ? (string) get_post_type( $post_id ) : (string) preg_replace( '/^single-/', '', $base );
	$post_type = in_array( $post_type, post_types(), true ) ? $post_type : '';

	yield from Post_Parent::from_ids( Index\some_parent_ids( $post_type ) );

	foreach ( $taxonomies as $taxonomy ) {
		$terms = '' === $post_type || is_object_in_taxonomy( $post_type, $taxonomy ) ? get_terms( compact( 'taxonomy' ) + array( 'number' => 1 ) ) : array();
		$term  = is_array( $terms ) ? reset( $terms ) : null;

		yield $term instanceof WP_Term ? new Term_Parent( $term ) : null;
	}
}

/** The parent of a post's first live symlink that has one, or else the first term that the post answers under. */
function first_parent_of( int $post_id ): ?Section_Parent {
	$rows   = Index\try_query( fn() => Index\rows_of_posts( array( $post_id ) ) ) ?? array();
	$served = array_filter( $rows, fn( Row $row ): bool => $row->parent_id && Row::LIVE === $row->state && ! $row->redirect );

	if ( $served ) {
		return new Post_Parent( wp_list_sort( array_values( $served ), 'position' )[0]->parent_id );
	}

	$post = get_post( $post_id );
	$term = $post ? Routing\term_urls_of( $post )[0]['term'] ?? null : null;

	return $term ? new Term_Parent( $term ) : null;
}

/**
 * A post as REST shows it to readers, if the user may not edit it. src/blocks/public-posts.ts explains why.
 *
 * @return mixed Null if the editor can load the post itself.
 */
function public_post( int $post_id ) {
	$response = current_user_can( 'edit_post', $post_id ) ? null : rest_do_request( new WP_REST_Request( 'GET', rest_get_route_for_post( $post_id ) ) );

	return $response && ! $response->is_error() ? $response->get_data() : null;
}

/** The editor can show nothing of a post type that REST hides. */
function is_shown_in_rest( string $post_type ): bool {
	return ! empty( get_post_type_object( $post_type )->show_in_rest );
}
