<?php
/**
 * WPGraphQL: a symlink is a URI of its post, and a headless site can build a section.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;
use Symlinks\Site;
use WP;
use WP_Query;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/wp-graphql-schema.php';

function bootstrap_wpgraphql(): void {
	add_filter( 'graphql_pre_resolve_uri', __NAMESPACE__ . '\wpgraphql_start_looking', PHP_INT_MAX, 4 );
	add_filter( 'graphql_resolve_uri', __NAMESPACE__ . '\wpgraphql_follow_symlink', PHP_INT_MAX, 7 );

	add_action( 'graphql_register_types', __NAMESPACE__ . '\wpgraphql_register_field' );
	add_filter( 'graphql_input_fields', __NAMESPACE__ . '\wpgraphql_add_parent_argument', 10, 3 );
	add_filter( 'graphql_map_input_fields_to_wp_query', __NAMESPACE__ . '\wpgraphql_map_parent_argument', 10, 2 );
}

/**
 * Has WPGraphQL look without our stored rules, as WordPress does. They are back once it has matched one.
 *
 * @param mixed $node    What another plugin has found.
 * @param mixed $uri
 * @param mixed $context
 * @param WP    $wp
 * @return mixed
 */
function wpgraphql_start_looking( $node, $uri, $context, $wp ) {
	// It finds a comment without the rules.
	if ( ! $node && ! str_contains( (string) $uri, '#comment-' ) ) {
		Site\hide_symlink_rules();

		// Where no rule fits, it would go by that of the query's previous URI.
		$wp->matched_rule = '';
	}

	return $node;
}

/**
 * Where WPGraphQL found nothing, has it look at the permalink. Its checks of type and access are then the permalink's.
 *
 * @param mixed     $node       What another plugin has found.
 * @param mixed     $path       The URI's path; null on another host.
 * @param mixed     $queried
 * @param mixed     $query      The query that it made of the path.
 * @param \stdClass $context    Its AppContext.
 * @param WP        $wp
 * @param mixed     $extra_vars What the field asks for. With `name`, the path is a slug.
 * @return mixed
 */
function wpgraphql_follow_symlink( $node, $path, $queried, $query, $context, $wp, $extra_vars = '' ) {
	static $is_looking_again = false;

	Site\show_symlink_rules();

	if ( $node || $is_looking_again || ! is_string( $path ) || isset( $extra_vars['name'] ) || ! $query instanceof WP_Query ) {
		return $node;
	}

	$route = Routing\has_found_something( $wp, $query, null ) ? null : Routing\resolve( Site\link_to_path( $path ) );
	if ( ! $route ) {
		return $node;
	}

	$is_looking_again = true;

	try {
		return $context->node_resolver->resolve_uri( $route->permalink(), $extra_vars );
	} finally {
		$is_looking_again = false;
	}
}
