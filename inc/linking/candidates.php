<?php
/**
 * Finds posts to link under a parent. Unlike a parent, such a post may be a draft, and must be the user’s to edit.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use WP_Query;

defined( 'ABSPATH' ) || exit;

const MAX_CANDIDATES = 20;

/**
 * @param string $text Part of a title, a whole path or URL, or empty for the newest posts.
 * @return list<int> Post IDs, best first.
 */
function find_candidates( string $text ): array {
	$at_url = str_contains( $text, '/' ) ? url_to_postid( $text ) : 0;
	$found  = $at_url ? array( $at_url ) : array();

	// A title is stored with "&" or with "&amp;", depending on who saved it.
	foreach ( $at_url ? array() : array_unique( array( $text, str_replace( '&', '&amp;', $text ) ) ) as $spelling ) {
		foreach ( editable_types() as $author => $types ) {
			array_push( $found, ...search_titles( $spelling, $types, $author ) );
		}
	}

	_prime_post_caches( $found, false, true );
	$is_editable = fn( int $post_id ): bool => Bulk\can_read( $post_id ) && Bulk\can_edit( $post_id );

	return array_slice( array_filter( array_unique( $found ), $is_editable ), 0, MAX_CANDIDATES );
}

/**
 * The types with symlinks that the user can edit: under 0 where that is anyone's posts, under the user's ID where only their own.
 *
 * @return array<int, list<string>>
 */
function editable_types(): array {
	$types = array();

	foreach ( get_post_types( array(), 'objects' ) as $type ) {
		if ( Entries\supports( $type->name ) && current_user_can( $type->cap->edit_posts ) ) {
			$types[ current_user_can( $type->cap->edit_others_posts ) ? 0 : get_current_user_id() ][] = $type->name;
		}
	}

	return $types;
}

/**
 * @param string[] $types  Post types.
 * @param int      $author 0 for any.
 * @return int[] The newest posts with the text in their title. If there are more, exact titles come first.
 */
function search_titles( string $text, array $types, int $author ): array {
	$query = array(
		'post_type'           => $types,
		'post_status'         => array_values( get_post_stati( array( 'show_in_admin_all_list' => true ) ) ),
		'author'              => $author,
		'posts_per_page'      => MAX_CANDIDATES, // phpcs:ignore WordPress.WP.PostsPerPage -- The sniff cannot read a constant.
		'orderby'             => 'ID',
		'fields'              => 'ids',
		'no_found_rows'       => true,
		'ignore_sticky_posts' => true,
		'search_columns'      => array( 'post_title' ),
		'sentence'            => true,
	);
	$find  = fn( array $args ): array => wp_parse_id_list( ( new WP_Query() )->query( wp_slash( $args ) + $query ) );

	// WP_Query reads a leading hyphen as "without".
	$partial = $find( array( 's' => ltrim( $text, '-' ) ) );
	$is_cut  = '' !== $text && count( $partial ) >= MAX_CANDIDATES;

	return $is_cut ? array_merge( $find( array( 'title' => $text ) ), $partial ) : $partial;
}
