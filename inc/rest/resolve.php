<?php
/**
 * `GET symlinks/v1/resolve`: what a path is, for a headless front end.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Bulk;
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
			array(
				'methods'             => WP_REST_Server::READABLE,
				'callback'            => __NAMESPACE__ . '\resolve_path',

				// A post that the caller may not read gets the same 404 as a path that leads nowhere.
				'permission_callback' => '__return_true',
				'args'                => resolve_args(),
			),
			'schema' => fn(): array => array( 'title' => 'resolved-symlink' ) + resolved_schema(),
		)
	);
}

/**
 * Describes the live symlink, or the URL under a term, that is at a path.
 *
 * @return array<string, int|string|null>|WP_Error
 */
function resolve_path( WP_REST_Request $request ) {
	$route = Bulk\find_route( $request['path'] );

	if ( ! $route || $route->is_former || ! $route->is_exact() || ! Site\can_view_post( $route->post_id ) ) {
		return new WP_Error( 'symlinks_not_found', __( 'No symlink was found at this path.', 'symlinks' ), array( 'status' => 404 ) );
	}

	$answer = Bulk\describe_route( $route );

	return $answer['redirect'] ? $answer : array_replace( $answer, array( 'redirect' => null ) );
}
