<?php
/**
 * The `symlink_parent` argument of WP_Query. It is no public query var, so a URL cannot set it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use WP_Query;

defined( 'ABSPATH' ) || exit;

const QUERY_ARGUMENT = 'symlink_parent';

function bootstrap_listing(): void {
	// Last, since others may set the argument on this hook.
	add_action( 'pre_get_posts', __NAMESPACE__ . '\prepare_section_query', PHP_INT_MAX );
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\expire_cached_queries' );
}

/** @param mixed $query */
function prepare_section_query( $query ): void {
	if ( ! $query instanceof WP_Query || null === queried_parent( $query ) ) {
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
}

/**
 * @param mixed $where
 * @param mixed $query
 * @return mixed
 */
function restrict_to_section( $where, $query = null ) {
	global $wpdb;

	$parent_id = $query instanceof WP_Query ? queried_parent( $query ) : null;

	return null === $parent_id ? $where : "$where AND " . Index\section_condition( "$wpdb->posts.ID", $parent_id );
}

/** Null when the query asks for no section. What is no ID gives 0, whose section is empty. */
function queried_parent( WP_Query $query ): ?int {
	$value = $query->query_vars[ QUERY_ARGUMENT ] ?? '';

	if ( '' === $value ) {
		return null;
	}

	return is_numeric( $value ) ? (int) $value : 0;
}

/**
 * The types that a section can hold. Core's `any` leaves out those that are hidden from searches.
 *
 * @return list<string>
 */
function post_types(): array {
	return array_values( array_filter( get_post_types(), fn( string $type ): bool => Entries\supports( $type ) ) );
}

/**
 * A section can change with no write to any post, as when a path comes free.
 *
 * @param Row[] $rows
 */
function expire_cached_queries( array $rows ): void {
	if ( array_filter( array_column( $rows, 'parent_id' ) ) ) {
		wp_cache_set_posts_last_changed();
	}
}
