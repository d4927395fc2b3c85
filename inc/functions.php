<?php
/**
 * The functions for themes and plugins.
 */

namespace Symlinks;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * A post's symlinks, in order.
 *
 * @param int|WP_Post|null $post A post or its ID. Default: the current post.
 * @return list<array{type: string, slug?: string, parent?: int, redirect?: int, children?: bool, path: string, url: string, state: string}>
 *         Each entry with `path`, `url` and `state` added. `path` and `url` are empty where there is none.
 */
function get_symlinks( $post = null ): array {
	$post    = get_post( $post );
	$entries = $post instanceof WP_Post ? Entries\get_entries( $post->ID ) : array();

	if ( ! $post instanceof WP_Post || ! $entries ) {
		return array();
	}

	$symlinks = array();
	foreach ( Index\current_rows( $post, $entries ) as $position => $row ) {
		$symlinks[] = $entries[ $position ] + array(
			'path'  => $row->path,
			'url'   => Site\path_to_url( $row->path ),
			'state' => $row->state,
		);
	}

	return $symlinks;
}

/**
 * Rebuilds all that is derived from the meta, and returns when it is done. URLs keep serving meanwhile.
 *
 * @throws \RuntimeException When the database refuses. The rebuild then goes on in the background.
 */
function rebuild_index(): void {
	Lifecycle\rebuild();
}
