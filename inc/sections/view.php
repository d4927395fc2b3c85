<?php
/**
 * Where the visitor is.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Entries;
use Symlinks\Routing;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** The post that the main query shows; 0 for none. */
function viewed_post_id(): int {
	global $wp_the_query;

	$viewed = $wp_the_query->is_singular || $wp_the_query->is_posts_page ? $wp_the_query->get_queried_object() : null;

	/**
	 * Lets an integration name the page that an archive stands for, such as a shop. Not part of the public API.
	 *
	 * @param int $post_id 0 unless the main query is for one post or for the posts page.
	 */
	return (int) apply_filters( 'symlinks/viewed_post_id', $viewed instanceof WP_Post ? $viewed->ID : 0 );
}

/** The parent that the visitor came through; 0 for none. */
function context_parent_id(): int {
	return Routing\current_route()->row->parent_id ?? 0;
}

/** Whether a symlink has ever named a post as its parent. This reads only meta that the post's query has loaded. */
function may_be_parent( int $post_id ): bool {
	return $post_id && get_post_meta( $post_id, Entries\IS_PARENT_KEY, true );
}

/**
 * The posts above the viewed one on the way that the visitor took, nearest first. Empty unless that is through a parent.
 *
 * @return list<int>
 */
function context_ancestors(): array {
	$route = Routing\current_route();

	if ( ! $route || ! $route->row->parent_id ) {
		return array();
	}

	$in_tree   = array_diff( get_post_ancestors( $route->post_id ), get_post_ancestors( $route->row->post_id ) );
	$ancestors = array_merge( $in_tree, array( $route->row->parent_id ), get_post_ancestors( $route->row->parent_id ) );

	// A post can be linked under itself, or under its own child.
	return array_values( array_diff( $ancestors, array( $route->post_id ) ) );
}
