<?php
/**
 * Under a parent, the previous and the next post are those in the section's order.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_adjacent_posts(): void {
	foreach ( array( 'previous', 'next' ) as $direction ) {
		// Early, while the SQL is as core made it.
		add_filter( "get_{$direction}_post_where", __NAMESPACE__ . '\filter_adjacent_post_where', 0, 5 );
		add_filter( "get_{$direction}_post_sort", __NAMESPACE__ . '\filter_adjacent_post_sort', 10, 2 );
	}
}

/**
 * Replaces core's conditions on the date and the post type with the section's. Those on the status and terms stay.
 *
 * @param mixed $where
 * @param mixed $in_same_term
 * @param mixed $excluded_terms
 * @param mixed $taxonomy
 * @param mixed $post
 * @return mixed
 */
function filter_adjacent_post_where( $where, $in_same_term = false, $excluded_terms = '', $taxonomy = '', $post = null ) {
	global $wpdb;

	$parent = context_parent();

	// Below the top of a tree, the visitor is at the top page's place in the section.
	$member = get_post( Routing\current_route()->row->post_id ?? 0 );

	if ( ! $parent || ! $member || ! is_string( $where ) || ! is_viewed_post( $post ) ) {
		return $where;
	}

	$same_type = $wpdb->prepare( 'p.post_type = %s', $post->post_type );
	$parts     = explode( " AND $same_type", $where, 2 );
	$in        = $parent->sql_condition( 'p.ID' );

	// Another plugin has replaced core's SQL.
	if ( 2 !== count( $parts ) ) {
		return "$where AND $in";
	}

	$place = beyond_post_sql( 'p', $member, $parent->order(), doing_filter( 'get_next_post_where' ) );
	$types = array( $same_type );

	// Core has checked whether the user may read private posts only for this post's type.
	foreach ( array_diff( $parent->post_types(), array( $post->post_type ) ) as $type ) {
		$may_read_private = current_user_can( get_post_type_object( $type )->cap->read_private_posts ?? 'do_not_allow' );

		$types[] = $wpdb->prepare( 'p.post_type = %s', $type ) . ( $may_read_private ? '' : " AND p.post_status = 'publish'" );
	}

	return "WHERE $place AND ( " . implode( ' OR ', $types ) . " ) $parts[1] AND $in";
}

/**
 * @param mixed $sort
 * @param mixed $post
 * @return mixed
 */
function filter_adjacent_post_sort( $sort, $post = null ) {
	$parent = context_parent();

	if ( ! $parent || ! is_viewed_post( $post ) ) {
		return $sort;
	}

	return 'ORDER BY ' . order_sql( 'p', $parent->order(), doing_filter( 'get_next_post_sort' ) ? 'ASC' : 'DESC' ) . ' LIMIT 1';
}

/**
 * @param mixed $post
 * @phpstan-assert-if-true WP_Post $post
 */
function is_viewed_post( $post ): bool {
	return $post instanceof WP_Post && viewed_post_id() === $post->ID;
}
