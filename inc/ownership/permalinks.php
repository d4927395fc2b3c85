<?php
/**
 * Finds the posts whose permalinks are some paths, however the site routes them.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Spelling;

/** A slug that more posts than this share is left to the rewrite rules. */
const MAX_CANDIDATES = 2000;

/**
 * Permalinks cannot be searched, so this asks the posts whose slug or ID stands in a path.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, Owner> By path.
 */
function permalink_owners( array $paths ): array {
	$post_ids = Paths\has_pretty_permalinks() && $paths ? posts_named_in( $paths ) : array();
	$owners   = array();

	_prime_post_caches( $post_ids, false, false );

	foreach ( array_filter( array_map( 'get_post', $post_ids ) ) as $post ) {
		$owners[ (string) Paths\of_post( $post ) ] ??= owner( 'post', $post->ID );
	}

	return $owners;
}

/**
 * @param string[] $paths At least one.
 * @return int[]
 */
function posts_named_in( array $paths ): array {
	global $wpdb;

	$text     = strtolower( Spelling\encode( implode( '/', $paths ) ) );
	$segments = explode( '/', $text );
	preg_match_all( '/(?<![\d%])\d{1,15}(?!\d)/', $text, $numbers );

	// Such as `12-slug.html`.
	$bare  = (array) preg_replace( '/^\d+-|(?:-\d+)?\.\w+$|-\d+$/', '', $segments );
	$slugs = array_values( array_unique( array_merge( $segments, $bare ) ) );
	$types = array_filter( array_diff( get_post_types(), array( 'attachment' ) ), 'is_post_type_viewable' );
	$names = implode( ',', array_fill( 0, count( $slugs ), '%s' ) );
	$from  = "SELECT ID, post_type, post_status FROM $wpdb->posts WHERE";
	$ids   = implode( ',', array_map( 'intval', array_merge( array( 0 ), array_unique( $numbers[0] ) ) ) );

	// Type and status stay out of the query, where they would tempt the database away from the slug's index.
	// phpcs:ignore WordPress.DB.PreparedSQL, WordPress.DB.PreparedSQLPlaceholders -- Integers and placeholders.
	$posts = (array) $wpdb->get_results( $wpdb->prepare( "$from ID IN ($ids) UNION $from post_name IN ($names) LIMIT " . MAX_CANDIDATES, $slugs ) );
	$shown = Posts\published_statuses();

	return wp_parse_id_list(
		array_column( array_filter( $posts, fn( $post ): bool => isset( $types[ $post->post_type ] ) && in_array( $post->post_status, $shown, true ) ), 'ID' )
	);
}
