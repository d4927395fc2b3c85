<?php
/**
 * Finds the posts whose permalink was at a path before a rename, or will be there when they are published.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const OLD_SLUG_KEY = '_wp_old_slug';

/**
 * Core redirects a post's old slug to the post, but only where nothing else answers.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, int> Post IDs, by their old paths.
 */
function find_renamed_posts( array $paths ): array {
	$slugs = last_slugs( $paths );
	$found = array();
	$query = array(
		'post_type'   => array_filter( get_post_types( array( 'hierarchical' => false ) ), 'is_post_type_viewable' ),
		'post_status' => Site\published_statuses(),
		'numberposts' => 100,
		// phpcs:disable WordPress.DB.SlowDBQuery -- Core makes this query for every 404.
		'meta_key'    => OLD_SLUG_KEY,
		'meta_value'  => $slugs,
		// phpcs:enable
	);

	foreach ( $slugs ? get_posts( $query ) : array() as $post ) {
		foreach ( array_intersect( get_post_meta( $post->ID, OLD_SLUG_KEY ), $slugs ) as $slug ) {
			$before            = clone $post;
			$before->post_name = $slug;

			$found[ (string) Site\post_path( $before ) ] ??= $post->ID;
		}
	}

	return $found;
}

/**
 * @param string[] $paths Normalised paths.
 * @return array<string, int> The IDs of scheduled posts, by the paths that their permalinks will have.
 */
function find_scheduled_posts( array $paths ): array {
	$slugs = last_slugs( $paths );
	$found = array();
	$query = array(
		'post_type'     => array_filter( get_post_types(), 'is_post_type_viewable' ),
		'post_status'   => 'future',
		'numberposts'   => 100,
		'post_name__in' => $slugs,
	);

	foreach ( $slugs ? get_posts( $query ) : array() as $post ) {
		$found[ (string) Site\post_path( $post ) ] = $post->ID;
	}

	return $found;
}

/**
 * The last segment of each path, spelt as a post's slug is stored. A permalink structure may put `.html` after it.
 *
 * @param string[] $paths
 * @return list<string>
 */
function last_slugs( array $paths ): array {
	$slugs = array_map( 'sanitize_title_for_query', (array) preg_replace( '#^.*/|\.\w+$#', '', $paths ) );

	return array_values( array_unique( array_filter( $slugs ) ) );
}
