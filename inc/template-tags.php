<?php
/**
 * The functions for themes.
 */

namespace Symlinks;

defined( 'ABSPATH' ) || exit;

/** The ID of the parent that the visitor came through; 0 when there is none. */
function get_parent_context(): int {
	global $wp_the_query;

	// The main query, so that the answer holds inside query_posts() too.
	return isset( $wp_the_query ) ? (int) $wp_the_query->get( 'symlink_parent_context' ) : 0;
}

/**
 * The breadcrumbs between Home and the viewed post, along the path that the visitor took.
 *
 * @return list<array{id: int, type: string, title: string, url: string}>|null
 *         Null where the post's own trail applies. Titles are not escaped. An archive's ID is 0.
 */
function get_trail(): ?array {
	$route = Sections\trail_route();

	return $route ? Sections\trail_crumbs( $route ) : null;
}
