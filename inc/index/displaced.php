<?php
/**
 * Finds the posts that a symlink would take a working URL from.
 *
 * An exact symlink wins over a page in a tree and over a URL under a term. So that nobody takes such a URL from a post
 * that they may not edit, their entry is `taken` instead.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Terms;

defined( 'ABSPATH' ) || exit;

/** The `owner_type` of such an entry. */
const DISPLACED = 'displaced';

/**
 * The post that answers at each row's path in a tree or under a term, if no exact symlink is there.
 *
 * @param Row[] $rows
 * @return array<string, int> Post IDs by the hash of the path. The row's own post can be among them.
 */
function displaced_posts( array $rows ): array {
	// Trees and terms both need a path of two segments or more.
	$paths     = (array) preg_grep( '#/#', array_column( $rows, 'path', 'path_hash' ) );
	$displaced = $paths ? pages_in_trees( $paths ) : array();
	$remaining = array_diff_key( $paths, $displaced );
	$in_terms  = $remaining ? Terms\find_posts_at( array_values( $remaining ) ) : array();

	foreach ( array_intersect( $remaining, array_keys( $in_terms ) ) as $hash => $path ) {
		$displaced[ $hash ] = $in_terms[ $path ]['post_id'];
	}

	return $displaced;
}

/** Whether one post's symlink may take a URL from another post. It depends on the author, never on who is logged in. */
function may_displace( int $post_id, int $displaced_id ): bool {
	$author = get_userdata( (int) get_post_field( 'post_author', $post_id, 'raw' ) );

	return $post_id === $displaced_id || ! $author || ! post_type_exists( (string) get_post_type( $displaced_id ) ) || user_can( $author, 'edit_post', $displaced_id );
}

/**
 * @param array<string, string> $paths Paths by hash.
 * @return array<string, int> The published page that each path leads to in a tree. Of two trees, the longer path wins.
 */
function pages_in_trees( array $paths ): array {
	$beginnings = array_map( __NAMESPACE__ . '\path_beginnings', $paths );
	$hashes     = array_map( 'Symlinks\Site\hash_path', array_unique( array_merge( ...array_values( $beginnings ) ) ) );
	$live       = try_query( fn() => rows_at_paths( $hashes, array( Row::LIVE ) ) ) ?? array();
	$trees      = array_column( wp_list_filter( $live, array( 'children' => 1 ) ), null, 'path' );
	$pages      = array();

	foreach ( $trees ? $beginnings : array() as $hash => $starts ) {
		foreach ( array_intersect( $starts, array_keys( $trees ) ) as $start ) {
			$tree = $trees[ $start ];
			$page = get_page_by_path( get_page_uri( $tree->post_id ) . substr( $paths[ $hash ], strlen( $start ) ), OBJECT, array( $tree->post_type ) );

			if ( $page && is_published( $page ) ) {
				$pages[ $hash ] ??= $page->ID;
			}
		}
	}

	return $pages;
}

/** @return list<string> For `a/b/c`: `a/b`, then `a`. */
function path_beginnings( string $path ): array {
	$beginnings = array();

	for ( $end = strrpos( $path, '/' ); $end; $end = strrpos( $path, '/' ) ) {
		$path         = substr( $path, 0, $end );
		$beginnings[] = $path;
	}

	return $beginnings;
}
