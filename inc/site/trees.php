<?php
/**
 * The paths between a hierarchical post and those above and below it, spelt as in their permalinks.
 *
 * @internal
 */

namespace Symlinks\Site;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * The relative path to a post from each of its ancestors. From the post itself, it is empty.
 *
 * @param WP_Post $post As it is, or as it was before a save.
 * @return array<int, string> By the ID of the post where the path starts.
 */
function paths_from_ancestors( WP_Post $post ): array {
	$paths = array( $post->ID => '' );
	$path  = $post->post_name;

	foreach ( is_post_type_hierarchical( $post->post_type ) ? get_post_ancestors( $post ) : array() as $id ) {
		$paths[ $id ] = $path;
		$path         = join_paths( get_post_field( 'post_name', $id, 'raw' ), $path );
	}

	return $paths;
}

/**
 * The relative path from a post to each of its published descendants, level by level.
 *
 * @param int $limit At most this many posts are read, whatever the tree's size.
 * @return array<int, string> By the descendant's ID.
 */
function paths_to_descendants( int $post_id, string $post_type, int $limit ): array {
	global $wpdb;

	$level = is_post_type_hierarchical( $post_type ) ? array( $post_id => '' ) : array();
	$paths = array();

	while ( $level && $limit > 0 ) {
		// With an ORDER BY, or a condition for one post type, the database may read all pages.
		$parents = implode( ',', array_keys( $level ) );
		$from    = "FROM $wpdb->posts WHERE post_parent IN ($parents) AND post_type NOT IN ('revision', 'attachment')";

		// phpcs:ignore WordPress.DB.PreparedSQL, WordPress.DB.DirectDatabaseQuery, PluginCheck.Security.DirectDB -- Integers only. WP_Query would sort.
		$posts  = (array) $wpdb->get_results( "SELECT ID, post_parent, post_name, post_type, post_status $from LIMIT $limit" );
		$limit -= count( $posts );
		$next   = array();

		foreach ( wp_list_filter( $posts, compact( 'post_type' ) ) as $post ) {
			$next[ (int) $post->ID ] = join_paths( $level[ (int) $post->post_parent ], $post->post_name );

			if ( in_array( $post->post_status, published_statuses(), true ) ) {
				$paths[ (int) $post->ID ] = $next[ (int) $post->ID ];
			}
		}
		$level = $next;
	}

	return $paths;
}

function join_paths( string ...$paths ): string {
	return implode( '/', array_diff( $paths, array( '' ) ) );
}
