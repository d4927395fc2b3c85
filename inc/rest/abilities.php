<?php
/**
 * The four abilities, for WordPress 6.9 and later. Each runs its REST route, so the two cannot differ.
 *
 * @internal
 */

namespace Symlinks\Rest;

use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/** Runs on `wp_abilities_api_categories_init`, which core fires before it asks for the abilities. */
function bootstrap_abilities(): void {
	add_action( 'wp_abilities_api_init', __NAMESPACE__ . '\register_abilities' );

	if ( function_exists( 'wp_register_ability_category' ) ) {
		wp_register_ability_category(
			'symlinks',
			array(
				'label'       => __( 'Symlinks', 'symlinks' ),
				'description' => __( 'Extra URLs for posts.', 'symlinks' ),
			)
		);
	}
}

function register_abilities(): void {
	register_ability(
		'symlinks/list',
		array( 'GET', Symlinks_Controller::ROUTE, list_args(), __NAMESPACE__ . '\can_list' ),
		array(
			'label'         => __( 'List symlinks', 'symlinks' ),
			'description'   => __( 'Lists the extra URLs (symlinks) of one post or of the whole site, a page at a time, each with its state and last visit.', 'symlinks' ),
			'output_schema' => array(
				'type'  => 'array',
				'items' => symlink_schema(),
			),
		)
	);

	register_ability(
		'symlinks/add',
		array( 'POST', Symlinks_Controller::ROUTE, add_args(), __NAMESPACE__ . '\can_add' ),
		array(
			'label'         => __( 'Add a symlink', 'symlinks' ),
			'description'   => __( 'Gives a post an extra URL. Fails if something else has that URL. If the post has the symlink already, its redirect and children are replaced.', 'symlinks' ),
			'output_schema' => symlink_schema(),
		)
	);

	register_ability(
		'symlinks/remove',
		array( 'DELETE', Symlinks_Controller::ROUTE, remove_args(), __NAMESPACE__ . '\can_change' ),
		array(
			'label'         => __( 'Remove a symlink', 'symlinks' ),
			'description'   => __( 'Removes one extra URL from a post. That URL and its former paths stop working. The post stays as it is.', 'symlinks' ),
			'output_schema' => object_schema( array( 'deleted' => array( 'type' => 'boolean' ) ) ),
		)
	);

	register_ability(
		'symlinks/resolve',
		array( 'GET', '/symlinks/v1/resolve', resolve_args(), '__return_true' ),
		array(
			'label'         => __( 'Resolve a symlink', 'symlinks' ),
			'description'   => __( 'Finds the post that a symlink leads to. Fails if the path is not a live symlink.', 'symlinks' ),
			'output_schema' => resolved_schema(),
		)
	);
}

/**
 * @param lowercase-string&non-falsy-string                                    $name
 * @param array{string, string, array<string, array<string, mixed>>, callable} $endpoint The method, route, arguments and permission callback.
 * @param array<string, mixed>                                                 $about    The label, description and output schema.
 */
function register_ability( string $name, array $endpoint, array $about ): void {
	list( $method, $route, $args, $permission_callback ) = $endpoint;

	$request = function ( $input ) use ( $method, $route ): WP_REST_Request {
		$request = new WP_REST_Request( $method, $route );
		$request->set_query_params( (array) $input );

		return $request;
	};

	$about += array(
		'category'            => 'symlinks',
		'input_schema'        => input_schema( $args ),
		'permission_callback' => fn( $input ): bool => ! is_refusal( $permission_callback( $request( $input ) ) ),
		'execute_callback'    => fn( $input ) => run_request( $request( $input ) ),
		'meta'                => array(
			'show_in_rest' => true,
			'annotations'  => array(
				'readonly'    => 'GET' === $method,
				'destructive' => 'DELETE' === $method,
				'idempotent'  => true,
			),
		),
	);

	if ( function_exists( 'wp_register_ability' ) ) {
		wp_register_ability( $name, $about );
	}
}

/**
 * A route's arguments as one object. JSON Schema lists the required properties on the object, where a route marks each.
 *
 * @param array<string, array<string, mixed>> $args
 * @return array<string, mixed>
 */
function input_schema( array $args ): array {
	$required   = array_keys( wp_list_filter( $args, array( 'required' => true ) ) );
	$properties = array_map( fn( array $arg ): array => array_diff_key( $arg, array( 'required' => true ) ), $args );

	return object_schema( $properties ) + array( 'additionalProperties' => false ) + ( $required ? compact( 'required' ) : array( 'default' => array() ) );
}

/**
 * Whether a permission callback refused the user. Its other errors, such as a missing post, are
 * left to the route, because the Abilities API would report them as a lack of permission.
 *
 * @param true|WP_Error $permission
 */
function is_refusal( $permission ): bool {
	return is_wp_error( $permission ) && in_array( $permission->get_error_data()['status'], array( 401, 403 ), true );
}

/** @return mixed The response's data, or a WP_Error. */
function run_request( WP_REST_Request $request ) {
	$response = rest_do_request( $request );

	return $response->as_error() ?? $response->get_data();
}
