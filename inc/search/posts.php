<?php
/**
 * Finds posts for the parent picker and for the dialog of Linked here.
 *
 * @internal
 */

namespace Symlinks\Search;

use Symlinks\Site;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the post at a URL, or else the posts that match some words. The caller checks that the user may see each hit.
 *
 * @param string   $text     Words of a title or a slug, a path or URL, or empty for any post.
 * @param string[] $types    Post types.
 * @param string[] $statuses Post statuses. A post that is found by its URL may have another.
 * @param string   $where    A further prepared condition on the posts table, for a search by words.
 * @return list<int> Post IDs. Those with exactly this title or slug come first, then the newest.
 */
function find_posts( string $text, array $types, array $statuses, int $limit, string $where = '1 = 1' ): array {
	global $wpdb;

	if ( ! $types ) {
		return array();
	}

	$at_url = post_at_url( $text );
	if ( $at_url && in_array( get_post_type( $at_url ), $types, true ) ) {
		return array( $at_url );
	}

	$query  = new WP_Query();
	$narrow = function ( $clauses, $running ) use ( $query, $text, $where, $wpdb ) {
		if ( $running === $query ) {
			$clauses['where']  .= " AND ($where) AND " . where_post_matches( $text );
			$clauses['orderby'] = ( '' === $text ? '' : where_post_is_named( $text ) . ' DESC, ' ) . "$wpdb->posts.ID DESC";
		}

		return $clauses;
	};

	// WP_Query lets other plugins narrow the search too, for example to one language.
	add_filter( 'posts_clauses', $narrow, 10, 2 );
	$post_ids = $query->query(
		array(
			'post_type'           => $types,
			'post_status'         => $statuses,
			'posts_per_page'      => $limit,
			'fields'              => 'ids',
			'no_found_rows'       => true,
			'ignore_sticky_posts' => true,
		)
	);
	remove_filter( 'posts_clauses', $narrow );

	return array_values( wp_parse_id_list( $post_ids ) );
}

/** The post at a path or URL of this site, which may lack its `https://`. 0 for any other text. */
function post_at_url( string $text ): int {
	return str_contains( $text, '/' ) ? url_to_postid( Site\with_scheme( $text ) ) : 0;
}
