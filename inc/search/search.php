<?php
/**
 * Finds posts for the parent picker.
 *
 * @internal
 */

namespace Symlinks\Search;

use WP_Query;

defined( 'ABSPATH' ) || exit;

const MAX_HITS = 20;

/**
 * Finds published posts.
 *
 * @param string   $text  Part of a title, or a whole path or URL.
 * @param string[] $types Post types to search.
 * @return int[] Post IDs, best first.
 */
function search_parents( string $text, array $types ): array {
	$types = array_filter( $types, 'is_post_type_viewable' );

	if ( ! $types ) {
		return array();
	}

	// The way to one post among hundreds with the same title.
	$at_url = str_contains( $text, '/' ) ? url_to_postid( $text ) : 0;

	if ( $at_url && in_array( get_post_type( $at_url ), $types, true ) ) {
		return array( $at_url );
	}

	// A title is stored with "&" or with "&amp;", depending on who saved it.
	$spellings = array_unique( array( $text, str_replace( '&', '&amp;', $text ) ) );
	$hits      = array_map( fn( string $spelling ): array => search_titles( $spelling, $types ), $spellings );

	return array_slice( array_unique( array_merge( ...$hits ) ), 0, MAX_HITS );
}

/**
 * Finds the posts with exactly this title, then the newest with it in their title.
 *
 * @param string   $text  Part of a title, or '' for any.
 * @param string[] $types Post types to search.
 * @return int[] Post IDs, with repeats.
 */
function search_titles( string $text, array $types ): array {
	$query = array(
		'post_type'           => $types,
		'post_status'         => array( 'publish', 'inherit' ),
		// phpcs:ignore WordPress.WP.PostsPerPage -- The sniff cannot read a constant.
		'posts_per_page'      => MAX_HITS,
		'fields'              => 'ids',
		'no_found_rows'       => true,
		'ignore_sticky_posts' => true,
		// The primary key's order lets the database stop when it has enough.
		'orderby'             => 'ID',
	);
	$find = fn( array $args ): array => wp_parse_id_list( ( new WP_Query() )->query( $args + $query ) );

	// WP_Query unslashes both `s` and `title`, and reads a leading hyphen as "without".
	$partial = $find(
		array(
			's'              => wp_slash( ltrim( $text, '-' ) ),
			'sentence'       => true,
			'search_columns' => array( 'post_title' ),
		)
	);

	if ( '' === $text || ! $partial ) {
		return $partial;
	}

	// A short list already holds every exact match, which saves a second scan.
	$exact = $find(
		array(
			'title'    => wp_slash( $text ),
			'post__in' => count( $partial ) < MAX_HITS ? $partial : array(),
		)
	);

	return array_merge( $exact, $partial );
}
