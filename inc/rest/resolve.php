<?php
/**
 * `GET symlinks/v1/resolve`: what a path is, for a headless front end.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Routing;
use Symlinks\Site;
use WP_Error;
use WP_REST_Request;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

function register_resolve_route(): void {
	register_rest_route(
		'symlinks/v1',
		'/resolve',
		array(
			'methods'             => WP_REST_Server::READABLE,
			'callback'            => __NAMESPACE__ . '\resolve_path',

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
function resolve_path( WP_REST_Request $request ) {
	// The path as a browser would request it, then as an editor would type it.
	$route = Routing\resolve( Site\link_to_path( $request['path'] ) ) ?? Routing\resolve( (string) Site\normalize_typed( $request['path'] ) );

	if ( ! $route || ! $route->is_exact() || ! Site\can_view_post( $route->post_id ) ) {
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
