<?php
/**
 * `GET wiley/v1/find-post-by/id/<id>`: a post of any type by ID alone.
 *
 * @internal
 */

namespace Symlinks;

use WP_Error;
use WP_Post;
use WP_REST_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Response;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

/** Passes the request on to the route of the post's type, so that body, parameters and permissions are that route's. */
final class Find_Post_By_REST_Controller extends WP_REST_Controller {
	/** Registers the route. */
	public function register_routes(): void {
		register_rest_route(
			'wiley/v1',
			'/find-post-by/id/(?P<id>\d+)/?',
			array(
				'methods'             => WP_REST_Server::READABLE,
				'callback'            => array( $this, 'get_item' ),

				// The route that it is passed on to checks.
				'permission_callback' => '__return_true',
				'args'                => array(
					'context'  => array( 'enum' => array( 'view', 'embed', 'edit' ) ) + $this->get_context_param( array( 'default' => 'view' ) ),
					'password' => array(
						'description' => __( 'The password for the post if it is password protected.', 'symlinks' ),
						'type'        => 'string',
					),
				),
			)
		);
	}

	/**
	 * Finds the post.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return WP_REST_Response|WP_Error
	 */
	public function get_item( $request ) {
		$post_id = (int) $request->get_url_params()['id'];
		$post    = $post_id > 0 ? get_post( $post_id ) : null;
		$route   = $post ? rest_get_route_for_post( $post ) : '';

		$inner = new WP_REST_Request( $request->get_method(), $route );
		$inner->set_query_params( array( 'id' => $post_id ) + $request->get_query_params() + $request->get_default_params() );
		$inner->set_headers( $request->get_headers() );

		if ( '' !== $route ) {
			return rest_do_request( $inner );
		}

		if ( $post && post_type_exists( $post->post_type ) && 'revision' !== $post->post_type && current_user_can( 'edit_post', $post->ID ) ) {
			return $this->prepare_hidden_post( $post, $inner );
		}

		return new WP_Error( 'rest_post_invalid_id', __( 'Invalid post ID.', 'symlinks' ), array( 'status' => 404 ) );
	}

	/**
	 * Describes a post whose type has no route, as core would if it had one.
	 *
	 * @param WP_Post $post A post that the user may edit.
	 */
	private function prepare_hidden_post( WP_Post $post, WP_REST_Request $request ): WP_REST_Response {
		return ( new WP_REST_Posts_Controller( $post->post_type ) )->prepare_item_for_response( $post, $request );
	}
}
