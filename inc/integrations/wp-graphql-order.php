<?php
/**
 * WPGraphQL: a connection follows a section's order.
 *
 * WPGraphQL's cursors compare columns, and the section's order is not a column. So this file pages the query itself.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** The WP_Query argument that holds the arranged IDs. It marks a query whose order and cursors are handled here. */
const WPGRAPHQL_ORDER = 'symlinks_graphql_order';

/**
 * Adds SYMLINK_ORDER to the fields that a connection to posts can be ordered by.
 *
 * @param mixed $values
 * @return mixed
 */
function wpgraphql_add_orderby_value( $values ) {
	if ( is_array( $values ) ) {
		$values['SYMLINK_ORDER'] = array(
			'value'       => 'symlink_order',
			'description' => __( 'The order of the section that symlinkParent names: the arranged posts, then the others, oldest first. The direction is ignored.', 'symlinks' ),
		);
	}

	return $values;
}

/**
 * Uses the section's order if the query asks for it, or if the section is arranged and the query asks for no other order.
 *
 * @param mixed $args The arguments of WP_Query.
 * @return mixed
 */
function wpgraphql_use_section_order( $args ) {
	if ( ! is_array( $args ) || ! isset( $args['symlink_parent'] ) ) {
		return $args;
	}

	$order = Sections\get_order( (int) $args['symlink_parent'] );
	if ( ! isset( $args['orderby']['symlink_order'] ) && ( ! $order || ! empty( $args['orderby'] ) ) ) {
		return $args;
	}

	add_filter( 'posts_clauses', __NAMESPACE__ . '\wpgraphql_order_clauses', 10, 2 );

	return array(
		WPGRAPHQL_ORDER                           => $order,
		'orderby'                                 => 'none',
		'graphql_apply_cursor_pagination_orderby' => false,
		'graphql_apply_cursor_pagination_where'   => false,
	) + $args;
}

/**
 * Sorts in the section's order, and limits the query to the posts between its cursors.
 *
 * @param mixed $clauses
 * @param mixed $query
 * @return mixed
 */
function wpgraphql_order_clauses( $clauses, $query = null ) {
	global $wpdb;

	$order = $query instanceof WP_Query ? $query->get( WPGRAPHQL_ORDER ) : null;
	if ( ! is_array( $order ) || ! is_array( $clauses ) ) {
		return $clauses;
	}

	$order  = array_values( wp_parse_id_list( $order ) );
	$after  = $query->get( 'graphql_after_cursor' ) ? get_post( (int) $query->get( 'graphql_after_cursor' ) ) : null;
	$before = $query->get( 'graphql_before_cursor' ) ? get_post( (int) $query->get( 'graphql_before_cursor' ) ) : null;

	if ( $after ) {
		$clauses['where'] .= ' AND ' . Sections\beyond_post_sql( $wpdb->posts, $after, $order, true );
	}
	if ( $before ) {
		$clauses['where'] .= ' AND ' . Sections\beyond_post_sql( $wpdb->posts, $before, $order, false );
	}

	// For `last`, WPGraphQL expects the posts from the end, and reverses them itself.
	$clauses['orderby'] = Sections\order_sql( $wpdb->posts, $order, empty( $query->get( 'graphql_args' )['last'] ) ? 'ASC' : 'DESC' );

	return $clauses;
}
