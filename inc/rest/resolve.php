<?php
/**
 * `GET symlinks/v1/resolve`: what a path is, for a headless front end.
 *
 * @internal
 */

namespace Symlinks\Rest\Resolve;

use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Routing;
use Symlinks\Spelling;
use WP_Error;
use WP_REST_Request;
use WP_REST_Server;

function register_routes(): void {
	register_rest_route(
		'symlinks/v1',
		'/resolve',
		array(
			'methods'             => WP_REST_Server::READABLE,
			'callback'            => __NAMESPACE__ . '\resolve',

			// A post that the caller may not read gets the same 404 as none at all.
			'permission_callback' => '__return_true',
			'args'                => array(
				'path' => array(
					'description' => __( 'A path relative to the home URL, or a full URL of this site.', 'symlinks' ),
					'type'        => 'string',
					'required'    => true,
				),
			),
		)
	);
}

/**
 * Describes the live symlink at a path.
 *
 * @return array{id: int, type: string, parent: int, link: string, redirect: int|null}|WP_Error
 */
function resolve( WP_REST_Request $request ) {
	// The path as a browser would request it, then as an editor would type it.
	$route = Routing\resolve( Paths\from_address( $request['path'] ) ) ?? Routing\resolve( (string) Spelling\normalize( $request['path'] ) );

	if ( ! $route || ! $route->is_exact() || ! Posts\can_view( $route->post_id ) ) {
		return new WP_Error( 'symlinks_not_found', __( 'No symlink was found at this path.', 'symlinks' ), array( 'status' => 404 ) );
	}

	return array(
		'id'       => $route->post_id,
		'type'     => $route->row->post_type,
		'parent'   => $route->row->parent_id,
		'link'     => (string) get_permalink( $route->post_id ),
		'redirect' => $route->row->redirect > 0 ? $route->row->redirect : null,
	);
}
