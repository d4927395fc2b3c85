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

require_once __DIR__ . '/wp-graphql-order.php';
require_once __DIR__ . '/wp-graphql-schema.php';

function bootstrap_wpgraphql(): void {
	add_filter( 'graphql_pre_resolve_uri', __NAMESPACE__ . '\wpgraphql_hide_stored_rules', PHP_INT_MAX, 4 );
	add_filter( 'graphql_resolve_uri', __NAMESPACE__ . '\wpgraphql_follow_symlink', PHP_INT_MAX, 7 );

	add_action( 'graphql_register_types', __NAMESPACE__ . '\wpgraphql_register_field' );
	add_filter( 'graphql_input_fields', __NAMESPACE__ . '\wpgraphql_add_parent_argument', 10, 3 );
	add_filter( 'graphql_map_input_fields_to_wp_query', __NAMESPACE__ . '\wpgraphql_map_parent_argument', 10, 2 );

	add_filter( 'graphql_PostObjectsConnectionOrderbyEnum_values', __NAMESPACE__ . '\wpgraphql_add_orderby_value' );
	add_filter( 'graphql_post_object_connection_query_args', __NAMESPACE__ . '\wpgraphql_use_section_order' );
}

/**
 * Hides our stored rules while WPGraphQL matches the URI, as they are hidden during a request.
 *
 * @param mixed $node    What another plugin has found.
 * @param mixed $uri
 * @param mixed $context
 * @param WP    $wp
 * @return mixed
 */
function wpgraphql_hide_stored_rules( $node, $uri, $context, $wp ) {
	// For a comment's URI, WPGraphQL returns early, and the rules would stay hidden.
	if ( ! $node && ! str_contains( (string) $uri, '#comment-' ) ) {
		Site\hide_symlink_rules();

		// If no rule matches, this would still hold the rule of an earlier URI in the same GraphQL query.
		$wp->matched_rule = '';
	}

	return $node;
}

/**
 * If WPGraphQL found nothing at a symlink, resolves the permalink instead. So type and access are checked as at the permalink.
 *
 * @param mixed     $node       What another plugin has found.
 * @param mixed     $path       The URI's path; null on another host.
 * @param mixed     $queried
 * @param mixed     $query      The query that WPGraphQL made for the path.
 * @param \stdClass $context    WPGraphQL's AppContext.
 * @param WP        $wp
 * @param mixed     $extra_vars What the field asks for. With `name`, the path is a slug.
 * @return mixed
 */
function wpgraphql_follow_symlink( $node, $path, $queried, $query, $context, $wp, $extra_vars = '' ) {
	static $is_resolving_permalink = false;

	Site\show_symlink_rules();

	if ( $node || $is_resolving_permalink || ! is_string( $path ) || isset( $extra_vars['name'] ) || ! $query instanceof WP_Query ) {
		return $node;
	}

	$route = Routing\has_found_something( $wp, $query, null ) ? null : Routing\resolve( Site\link_to_path( $path ) );
	if ( ! $route ) {
		return $node;
	}

	$is_resolving_permalink = true;

	// WPGraphQL knows a media item by its attachment page, not by the file's URL.
	$permalink = $route->is_file() ? Site\real_permalink( $route->post_id ) : $route->permalink();

	try {
		return $context->node_resolver->resolve_uri( $permalink, $extra_vars );
	} finally {
		$is_resolving_permalink = false;
	}
}
