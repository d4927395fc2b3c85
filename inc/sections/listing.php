<?php
/**
 * The `symlink_parent` argument of WP_Query, and the `orderby` value `symlink_order`.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** It is not a public query var, so a URL cannot set it. */
const QUERY_ARGUMENT = 'symlink_parent';

const ORDERBY = 'symlink_order';

/** The parent's meta that lists the IDs of the posts that come first, and the limit of that list. */
const ORDER_KEY   = 'symlinks_order';
const MAX_ORDERED = 1000;

function bootstrap_listing(): void {
	// Last, since other plugins may set the argument on this hook.
	add_action( 'pre_get_posts', __NAMESPACE__ . '\prepare_section_query', PHP_INT_MAX );
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\expire_cached_queries' );
}

/** @param mixed $query */
function prepare_section_query( $query ): void {
	if ( null === queried_parent( $query ) ) {
		return;
	}

	// Core would add sticky posts from outside the section.
	$query->set( 'ignore_sticky_posts', true );

	// get_posts() suppresses the only filters through which a condition can be added.
	$query->set( 'suppress_filters', false );

	if ( ! $query->get( 'post_type' ) ) {
		$query->set( 'post_type', post_types() );
	}

	add_filter( 'posts_where', __NAMESPACE__ . '\restrict_to_section', 10, 2 );
	add_filter( 'posts_orderby', __NAMESPACE__ . '\sort_by_section_order', 10, 2 );
}

/**
 * @param mixed $where
 * @param mixed $query
 * @return mixed
 */
function restrict_to_section( $where, $query = null ) {
	global $wpdb;

	$parent_id = queried_parent( $query );

	return null === $parent_id ? $where : "$where AND " . Index\section_condition( "$wpdb->posts.ID", $parent_id );
}

/**
 * @param mixed $orderby
 * @param mixed $query
 * @return mixed
 */
function sort_by_section_order( $orderby, $query = null ) {
	global $wpdb;

	$parent_id = queried_parent( $query );
	if ( ! $parent_id ) {
		return $orderby;
	}

	$asked = $query->get( 'orderby' );

	return ORDERBY === ( is_array( $asked ) ? array_key_first( $asked ) : $asked ) ? order_sql( $wpdb->posts, get_order( $parent_id ) ) : $orderby;
}

/**
 * The parent whose section a query asks for, or null. A value that is not an ID gives 0, whose section is empty.
 *
 * @param mixed $query
 */
function queried_parent( $query ): ?int {
	$value = $query instanceof WP_Query ? $query->query_vars[ QUERY_ARGUMENT ] ?? '' : '';

	if ( '' === $value ) {
		return null;
	}

	return is_numeric( $value ) ? (int) $value : 0;
}

/**
 * The IDs of the posts that come first in a parent's section. Some may have left the section.
 *
 * @return list<int>
 */
function get_order( int $parent_id ): array {
	return tidy_order( get_post_meta( $parent_id, ORDER_KEY, true ) );
}

/**
 * Keeps the IDs in a stored value, each once, up to the limit.
 *
 * @param mixed $value
 * @return list<int>
 */
function tidy_order( $value ): array {
	$ids = array_map( 'intval', array_filter( is_array( $value ) ? $value : array(), 'is_numeric' ) );

	return array_slice( array_values( array_unique( array_filter( $ids, fn( int $id ): bool => $id > 0 ) ) ), 0, MAX_ORDERED );
}

/**
 * SQL for ORDER BY: the listed posts first, then the others, oldest first.
 *
 * @param string    $table     The query's name for the posts table.
 * @param list<int> $order     Post IDs.
 * @param string    $direction `ASC`, or `DESC` for the reverse.
 */
function order_sql( string $table, array $order, string $direction = 'ASC' ): string {
	$by_date = "$table.post_date $direction, $table.ID $direction";
	if ( ! $order ) {
		return $by_date;
	}

	$ids   = implode( ',', $order );
	$cases = implode( ' ', array_map( fn( int $id, int $place ): string => "WHEN $id THEN $place", $order, array_keys( $order ) ) );

	// IN is a binary search, so only the listed posts go through the long CASE. SQLite's FIELD() takes too few arguments.
	return "CASE WHEN $table.ID IN ($ids) THEN CASE $table.ID $cases END ELSE " . MAX_ORDERED . " END $direction, $by_date";
}

/**
 * An SQL condition for the posts that come after a post in the section's order, or before it.
 *
 * @param string    $table The query's name for the posts table.
 * @param list<int> $order The IDs of the posts that come first.
 */
function beyond_post_sql( string $table, WP_Post $post, array $order, bool $is_after ): string {
	global $wpdb;

	$place  = array_search( $post->ID, $order, true );
	$listed = fn( array $ids ): string => "$table.ID IN (" . implode( ',', array( 0, ...$ids ) ) . ')';

	if ( false !== $place ) {
		return $is_after ? 'NOT (' . $listed( array_slice( $order, 0, $place + 1 ) ) . ')' : $listed( array_slice( $order, 0, $place ) );
	}

	// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The callers pass a table's name, never a user's text.
	$later   = $wpdb->prepare( "( $table.post_date > %s OR ( $table.post_date = %s AND $table.ID > %d ) )", $post->post_date, $post->post_date, $post->ID );
	$earlier = $wpdb->prepare( "( $table.post_date < %s OR ( $table.post_date = %s AND $table.ID < %d ) )", $post->post_date, $post->post_date, $post->ID );
	// phpcs:enable

	return $is_after ? "$later AND NOT ({$listed( $order )})" : "( $earlier OR {$listed( $order )} )";
}

/**
 * The post types that a section can hold. Core's `any` would leave out those that are hidden from searches.
 *
 * @return list<string>
 */
function post_types(): array {
	return array_values( array_filter( get_post_types(), fn( string $type ): bool => 'attachment' !== $type && Entries\supports( $type ) ) );
}

/**
 * A section can change without a write to any post, for example when a path comes free.
 *
 * @param Row[] $rows
 */
function expire_cached_queries( array $rows ): void {
	if ( array_filter( array_column( $rows, 'parent_id' ) ) ) {
		wp_cache_set_posts_last_changed();
	}
}
