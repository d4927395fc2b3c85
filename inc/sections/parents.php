<?php
/**
 * The parents that matter to the current page.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Routing;
use Symlinks\Routing\Route;

defined( 'ABSPATH' ) || exit;

function parent_of_route( ?Route $route ): ?Section_Parent {
	if ( ! $route ) {
		return null;
	}

	return $route->row->parent_id ? new Post_Parent( $route->row->parent_id ) : Term_Parent::from_id( $route->term_id );
}

/** The parent that the visitor came through. */
function context_parent(): ?Section_Parent {
	return parent_of_route( Routing\current_route() );
}

/** The parent whose own page the visitor is on: a post, or a term at its archive. */
function viewed_parent(): ?Section_Parent {
	$term = viewed_term();

	if ( $term ) {
		return new Term_Parent( $term );
	}

	return may_be_parent( viewed_post_id() ) ? new Post_Parent( viewed_post_id() ) : null;
}

function has_section( int $post_id ): bool {
	return may_be_parent( $post_id ) && Index\section_has_posts( $post_id );
}

/**
 * The pages from the viewed page's parent up to the top of the tree, nearest first.
 *
 * @return list<int>
 */
function tree_ancestor_ids( Route $route ): array {
	return array_values( array_diff( get_post_ancestors( $route->post_id ), get_post_ancestors( $route->row->post_id ) ) );
}

/**
 * All that is above the viewed post on the path that the visitor took, nearest first.
 * At a symlink with no parent, that includes the post's real ancestors.
 *
 * @return list<Section_Parent>
 */
function route_ancestors( Route $route ): array {
	$parent = parent_of_route( $route );

	if ( ! $parent ) {
		return Post_Parent::from_ids( get_post_ancestors( $route->post_id ) );
	}

	return array_merge( Post_Parent::from_ids( tree_ancestor_ids( $route ) ), array( $parent ), $parent->ancestors() );
}

/**
 * What a menu marks as the viewed post's ancestors, nearest first.
 *
 * @return list<Section_Parent>
 */
function menu_ancestors(): array {
	$route  = Routing\current_route();
	$viewed = new Post_Parent( viewed_post_id() );

	// A post can be linked under itself, or under its own child.
	return array_values( array_filter( $route ? route_ancestors( $route ) : array(), fn( Section_Parent $ancestor ): bool => ! $viewed->is( $ancestor ) ) );
}

/**
 * The post that a block or shortcode stands in; 0 for none.
 *
 * @param int $post_id The post that core gives it. On an archive, that is the first post before the loop and the last one after it.
 */
function shown_post_id( int $post_id ): int {
	global $wp_the_query;

	// Each query has its own post objects, so this is false in another loop that shows the same post.
	$is_from_main_query = get_the_ID() === $post_id && in_array( get_post(), (array) $wp_the_query->posts, true );
	$is_outside_loop    = $is_from_main_query && ! $wp_the_query->in_the_loop;

	return ! $post_id || $is_outside_loop ? viewed_post_id() : $post_id;
}
