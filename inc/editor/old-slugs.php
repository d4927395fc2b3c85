<?php
/**
 * Finds the posts that core redirects to from their old slugs, which it does only where nothing else answers.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

const OLD_SLUG_KEY = '_wp_old_slug';

/**
 * @param string[] $paths     Normalised paths.
 * @param int      $except_id A post to leave out.
 * @return array<string, WP_Post> The renamed posts, by their old paths.
 */
function find_renamed_posts( array $paths, int $except_id ): array {
	$slugs = array_filter( array_map( __NAMESPACE__ . '\slug_in', $paths ) );
	$found = array();

	foreach ( $slugs ? with_old_slugs( $slugs ) : array() as $post ) {
		foreach ( $post->ID === $except_id ? array() : array_intersect( get_post_meta( $post->ID, OLD_SLUG_KEY ), $slugs ) as $slug ) {
			$before            = clone $post;
			$before->post_name = $slug;

			$found[ (string) Site\post_path( $before ) ] ??= $post;
		}
	}

	return $found;
}

/** The last segment, as a post's slug is stored. A structure may put `.html` after it. */
function slug_in( string $path ): string {
	return sanitize_title_for_query( (string) preg_replace( '#^.*/|\.\w+$#', '', $path ) );
}

/**
 * @param string[] $slugs
 * @return WP_Post[]
 */
function with_old_slugs( array $slugs ): array {
	return get_posts(
		array(
			'post_type'   => array_filter( get_post_types( array( 'hierarchical' => false ) ), 'is_post_type_viewable' ),
			'post_status' => Site\published_statuses(),
			'numberposts' => 100,
			// phpcs:disable WordPress.DB.SlowDBQuery -- Core makes this query for every 404.
			'meta_key'    => OLD_SLUG_KEY,
			'meta_value'  => array_values( array_unique( $slugs ) ),
			// phpcs:enable
		)
	);
}
