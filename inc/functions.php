<?php
/**
 * The functions for themes and plugins.
 */

namespace Symlinks;

use WP_Post;

/**
 * A post's symlinks, in order.
 *
 * @param int|WP_Post|null $post A post or its ID. Default: the current post.
 * @return list<array{type: string, slug?: string, parent?: int, redirect?: int, children?: bool, path: string, url: string, state: string}>
 *         Each entry with `path`, `url` and `state` added. `path` and `url` are empty where there is none.
 */
function get_symlinks( $post = null ): array {
	$post    = get_post( $post );
	$entries = $post instanceof WP_Post ? Meta\get_entries( $post->ID ) : array();

	if ( ! $post instanceof WP_Post || ! $entries ) {
		return array();
	}

	$symlinks = array();
	foreach ( Index\Plan\current( $post, $entries ) as $position => $row ) {
		$symlinks[] = $entries[ $position ] + array(
			'path'  => $row->path,
			'url'   => Paths\to_url( $row->path ),
			'state' => $row->state,
		);
	}

	return $symlinks;
}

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
	$route = Sections\Trail\route();

	return $route ? Sections\Trail\crumbs( $route ) : null;
}

/**
 * Rebuilds all that is derived from the meta, and returns when it is done. URLs keep serving meanwhile.
 *
 * @throws \RuntimeException When the database refuses. The rebuild then goes on in the background.
 */
function rebuild_index(): void {
	Lifecycle\rebuild();
}
