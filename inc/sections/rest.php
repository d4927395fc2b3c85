<?php
/**
 * Sections in core's REST routes: the `symlink_parent` parameter, the section's order, and the meta that holds it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

function bootstrap_rest(): void {
	// Attachments too. None is ever in a section, so their collection must answer with an empty list.
	foreach ( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) as $post_type ) {
		register_order_meta( $post_type );

		add_filter( "rest_prepare_$post_type", __NAMESPACE__ . '\hide_order_from_readers', 10, 2 );
		add_filter( "rest_{$post_type}_collection_params", __NAMESPACE__ . '\describe_parameters' );
		add_filter( "rest_{$post_type}_query", __NAMESPACE__ . '\pass_parent_parameter', 10, 2 );
	}
}

function register_order_meta( string $post_type ): void {
	register_post_meta(
		$post_type,
		ORDER_KEY,
		array(
			'type'              => 'array',
			'description'       => __( 'The IDs of the posts that come first in the section of this post.', 'symlinks' ),
			'single'            => true,
			'sanitize_callback' => __NAMESPACE__ . '\tidy_order',
			'show_in_rest'      => array(
				'schema'           => array(
					'maxItems' => MAX_ORDERED,
					'items'    => array( 'type' => 'integer' ),
				),
				'prepare_callback' => __NAMESPACE__ . '\tidy_order',
			),
		)
	);
}

/**
 * The order can name drafts and private posts, so only those who may edit the parent see it.
 *
 * @param mixed $response
 * @param mixed $post
 * @return mixed
 */
function hide_order_from_readers( $response, $post = null ) {
	$meta = $response instanceof WP_REST_Response && is_array( $response->data ) ? $response->data['meta'] ?? null : null;

	if ( is_array( $meta ) && ! empty( $meta[ ORDER_KEY ] ) && ! ( $post instanceof WP_Post && current_user_can( 'edit_post', $post->ID ) ) ) {
		$response->data['meta'][ ORDER_KEY ] = array();
	}

	return $response;
}

/**
 * @param array<string, mixed> $parameters
 * @return array<string, mixed>
 */
function describe_parameters( array $parameters ): array {
	$parameters[ QUERY_ARGUMENT ] = array(
		'description' => __( 'Limit result set to posts with a live symlink under the post with this ID.', 'symlinks' ),
		'type'        => 'integer',
		'minimum'     => 0,
	);

	if ( isset( $parameters['orderby']['enum'] ) ) {
		$parameters['orderby']['enum'][]              = ORDERBY;
		$parameters['orderby']['validate_callback'] ??= __NAMESPACE__ . '\validate_orderby';
	}

	return $parameters;
}

/**
 * @param mixed                                 $value
 * @param WP_REST_Request<array<string, mixed>> $request
 * @return true|WP_Error
 */
function validate_orderby( $value, WP_REST_Request $request, string $name ) {
	if ( ORDERBY === $value && ! isset( $request[ QUERY_ARGUMENT ] ) ) {
		return new WP_Error( 'symlinks_order_without_parent', __( 'You need to define a symlink_parent parameter to order by symlink_order.', 'symlinks' ) );
	}

	return rest_validate_request_arg( $value, $request, $name );
}

/**
 * @param array<string, mixed>                  $args    For WP_Query.
 * @param WP_REST_Request<array<string, mixed>> $request
 * @return array<string, mixed>
 */
function pass_parent_parameter( array $args, WP_REST_Request $request ): array {
	if ( isset( $request[ QUERY_ARGUMENT ] ) ) {
		$args[ QUERY_ARGUMENT ] = $request[ QUERY_ARGUMENT ];
	}

	return $args;
}
