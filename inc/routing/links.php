<?php
/**
 * Links into trees and under terms. The index does not hold these URLs, so each is checked before it is printed.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Row;
use Symlinks\Ownership;
use Symlinks\Site;
use Symlinks\Terms;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-route.php';

/**
 * See urls_in_tree().
 *
 * @param int[] $post_ids
 * @return array<int, string>
 */
function links_in_tree( Route $tree, array $post_ids ): array {
	$root  = in_array( $tree->row->post_id, $post_ids, true ) ? array( $tree->row->post_id => Site\path_to_url( $tree->row->path ) ) : array();
	$paths = array();
	$urls  = array();

	foreach ( $tree->row->children ? array_keys( load_posts( $post_ids ) ) : array() as $post_id ) {
		$rest = $tree->rest_for( $post_id );
		if ( null === $rest || '' === $rest ) {
			continue;
		}

		$route       = clone $tree;
		$route->rest = $rest;

		// A plugin can move a descendant's permalink away from its parent's, and the tree then does not reach it.
		if ( '' === Site\rest_after( $route->permalink(), Site\real_permalink( $post_id ) ) ) {
			$paths[ $post_id ] = $tree->row->path . '/' . Site\normalize_encoded( $rest );
			$urls[ $post_id ]  = $route->url();
		}
	}

	return $root + array_intersect_key( $urls, free_paths( $paths, $tree->row->path ) );
}

/**
 * See urls_under_term().
 *
 * @param int[] $post_ids
 * @return array<int, string>
 */
function links_under_term( WP_Term $term, array $post_ids ): array {
	$term_path = Terms\path_of( $term );
	$paths     = array();

	foreach ( null === $term_path ? array() : load_posts( $post_ids ) as $post_id => $post ) {
		// Most drafts have no slug yet, so looking up an empty one would read them all.
		if ( '' !== $post->post_name && Terms\supports( $post->post_type, $term->taxonomy ) ) {
			$paths[ $post_id ] = "$term_path/" . Site\normalize_encoded( $post->post_name );
		}
	}

	$holders = Terms\find_posts_at( $paths );
	$is_held = fn( string $path, int $post_id ): bool => array( $post_id, $term->term_id ) === array_values( $holders[ $path ] ?? array() );

	return array_map( 'Symlinks\Site\path_to_url', free_paths( array_filter( $paths, $is_held, ARRAY_FILTER_USE_BOTH ) ) );
}

/**
 * See term_urls_of().
 *
 * @return list<array{term: WP_Term, url: string}>
 */
function term_links_of( WP_Post $post ): array {
	$terms   = Terms\terms_of( $post );
	$paths   = Terms\paths_under( $terms, $post );
	$holders = Terms\find_posts_at( $paths );
	$is_held = fn( string $path, int $term_id ): bool => array( $post->ID, $term_id ) === array_values( $holders[ $path ] ?? array() );
	$links   = array();

	foreach ( free_paths( array_filter( $paths, $is_held, ARRAY_FILTER_USE_BOTH ) ) as $term_id => $path ) {
		$links[] = array(
			'term' => $terms[ $term_id ],
			'url'  => Site\path_to_url( $path ),
		);
	}

	return $links;
}

/**
 * Keeps the paths at which no real content and no live symlink answers, counting each symlink's tree and tails.
 *
 * @param array<int, string> $paths     Normalised paths.
 * @param string             $tree_path The path of the tree that they are in, if any. Only a longer symlink wins over that tree.
 * @return array<int, string> With the same keys.
 */
function free_paths( array $paths, string $tree_path = '' ): array {
	$rivals = rival_routes( $paths, $tree_path );
	$asked  = array();

	// One batch asks what is at each path, and what is at the permalink that each rival would parse.
	foreach ( $paths as $key => $path ) {
		$asked[ "path $key" ] = $path;

		foreach ( $rivals[ $key ] ?? array() as $number => $route ) {
			$asked[ "rival $key $number" ] = '' !== $route->rest && $route->has_permalink_path() ? Site\url_to_path( $route->permalink() ) : null;
		}
	}

	$owners = Ownership\find_owners( array_filter( $asked ) );

	foreach ( $rivals as $key => $routes ) {
		foreach ( $routes as $number => $route ) {
			$owner = $owners[ "rival $key $number" ] ?? null;

			if ( '' === $route->rest || ( $owner && 'post' === $owner['type'] && null !== $route->rest_for( $owner['id'] ) ) ) {
				unset( $paths[ $key ] );
			}
		}
	}

	return array_filter( $paths, fn( int $key ): bool => ! isset( $owners[ "path $key" ] ), ARRAY_FILTER_USE_KEY );
}

/**
 * The routes through live symlinks that a request for each path would try first.
 *
 * @param array<int, string> $paths     Normalised paths.
 * @param string             $tree_path Symlinks that are no longer than this are left out.
 * @return array<int, Route[]> With the same keys.
 */
function rival_routes( array $paths, string $tree_path ): array {
	$is_longer = fn( array $split ): bool => strlen( $split['path'] ) > strlen( $tree_path );
	$splits    = array_map( fn( string $path ): array => array_values( array_filter( path_splits( Site\encode_path( $path ) ), $is_longer ) ), $paths );
	$starts    = array_unique( array_column( array_merge( ...array_values( $splits ) ), 'path' ) );
	$live      = array_column( wp_list_filter( $starts ? read_rows( $starts ) : array(), array( 'state' => Row::LIVE ) ), null, 'path' );
	$rivals    = array();

	foreach ( $live ? $splits : array() as $key => $own_splits ) {
		$rows           = wp_array_slice_assoc( $live, array_column( $own_splits, 'path' ) );
		$rivals[ $key ] = iterator_to_array( routes_among( $own_splits, $rows, Row::LIVE ), false );
	}

	return $rivals;
}

/**
 * @param int[] $post_ids
 * @return array<int, WP_Post> Those that exist, by ID, loaded with one query.
 */
function load_posts( array $post_ids ): array {
	$post_ids = array_filter( array_map( 'intval', $post_ids ) );
	_prime_post_caches( $post_ids, false, false );

	return array_column( array_filter( array_map( 'get_post', $post_ids ) ), null, 'ID' );
}
