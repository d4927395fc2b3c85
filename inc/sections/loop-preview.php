<?php
/**
 * The route behind the editor's preview of a section. Core's collections hold one post type each, and a section mixes them.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Index\Row;
use WP_Block;
use WP_Post;
use WP_Query;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

function register_preview_route(): void {
	register_rest_route(
		'symlinks/v1',
		'/section-preview',
		array(
			'methods'             => 'GET',
			'callback'            => __NAMESPACE__ . '\get_preview_items',
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', $request['post'] ),
			'args'                => array(
				'post'  => array(
					'description' => __( 'The post that the block stands in.', 'symlinks' ),
					'type'        => 'integer',
					'required'    => true,
				),
				'query' => array(
					'description' => __( 'The query of the Query Loop block.', 'symlinks' ),
					'type'        => 'object',
					'required'    => true,
					'properties'  => array(
						LOOP_PROPERTY => array(
							'type'     => 'string',
							'enum'     => array( 'any', 'postType' ),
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
						'exclude'     => array( 'type' => 'array' ),
					),
				),
			),
		)
	);
}

/**
 * Runs the query that the page will run.
 *
 * @return list<array{id: int, type: string}>
 */
function get_preview_items( WP_REST_Request $request ): array {
	$block = new WP_Block(
		parse_blocks( '<!-- wp:post-template /-->' )[0],
		array(
			'postId' => preview_parent( $request['post'] ),
			'query'  => $request['query'],
		)
	);

	$query = new WP_Query( array( 'no_found_rows' => true ) + build_query_vars_from_query_block( $block, 1 ) );
	$items = array();

	foreach ( (array) $query->posts as $post ) {
		// The editor can show nothing of a type that REST hides.
		if ( $post instanceof WP_Post && ! empty( get_post_type_object( $post->post_type )->show_in_rest ) ) {
			$items[] = array(
				'id'   => $post->ID,
				'type' => $post->post_type,
			);
		}
	}

	return $items;
}

/** A post with no section of its own is shown as at its first symlink with a parent. */
function preview_parent( int $post_id ): int {
	$rows   = has_section( $post_id ) ? null : Index\try_query( fn() => Index\rows_of_posts( array( $post_id ) ) );
	$served = array_filter( $rows ?? array(), fn( Row $row ): bool => $row->parent_id && Row::LIVE === $row->state && ! $row->redirect );

	return wp_list_sort( array_values( $served ), 'position' )[0]->parent_id ?? $post_id;
}
