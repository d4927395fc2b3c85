<?php
/**
 * The functions for themes.
 */

namespace Symlinks;

use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** The ID of the parent that the visitor came through; 0 when there is none. */
function get_parent_context(): int {
	global $wp_the_query;

	// The main query, so that the answer holds inside query_posts() too.
	return isset( $wp_the_query ) ? (int) $wp_the_query->get( 'symlink_parent_context' ) : 0;
}

/** The ID of the term that the visitor came through; 0 when there is none. */
function get_term_context(): int {
	global $wp_the_query;

	return isset( $wp_the_query ) ? (int) $wp_the_query->get( 'symlink_term_context' ) : 0;
}

/**
 * A post's URL under one of its terms, or under an ancestor of one.
 *
 * @param int|WP_Post|null $post A post or its ID; null for the current post.
 * @param int|WP_Term      $term A term or its ID.
 * @return string Empty if the post would not answer there.
 */
function get_url_under_term( $post, $term ): string {
	$post = get_post( $post );
	$term = get_term( $term );

	return $post instanceof WP_Post && $term instanceof WP_Term ? Routing\urls_under_term( $term, array( $post->ID ) )[ $post->ID ] ?? '' : '';
}

/**
 * The breadcrumbs between Home and the viewed post, along the path that the visitor took.
 *
 * @return list<array{id: int, type: string, title: string, url: string, taxonomy?: string}>|null
 *         Null where the post's own trail applies. Titles are not escaped. An archive's ID is 0. Only a term has `taxonomy`.
 */
function get_trail(): ?array {
	$route = Sections\trail_route();

	return $route ? Sections\trail_crumbs( $route ) : null;
}
