<?php
/**
 * The `symlink_parent` parameter of REST collections.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

function bootstrap_rest(): void {
	foreach ( post_types() as $post_type ) {
		add_filter( "rest_{$post_type}_collection_params", __NAMESPACE__ . '\describe_parameter' );
		add_filter( "rest_{$post_type}_query", __NAMESPACE__ . '\pass_parameter', 10, 2 );
	}
}

/**
 * @param array<string, mixed> $parameters
 * @return array<string, mixed>
 */
function describe_parameter( array $parameters ): array {
	$parameters[ QUERY_ARGUMENT ] = array(
		'description' => __( 'Limit result set to posts with a live symlink under the post with this ID.', 'symlinks' ),
		'type'        => 'integer',
		'minimum'     => 0,
	);

	return $parameters;
}

/**
 * @param array<string, mixed> $args For WP_Query.
 * @return array<string, mixed>
 */
function pass_parameter( array $args, WP_REST_Request $request ): array {
	if ( isset( $request[ QUERY_ARGUMENT ] ) ) {
		$args[ QUERY_ARGUMENT ] = $request[ QUERY_ARGUMENT ];
	}

	return $args;
}
