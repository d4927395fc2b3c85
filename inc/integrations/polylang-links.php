<?php
/**
 * Polylang: the language switcher stays in the visitor's section, and `hreflang` tags name permalinks.
 *
 * Polylang builds both from one URL for each language. That URL is moved into the section, and moved back for the tags.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * @param mixed $url      The URL of the viewed post in a language. Empty if the visitor may read no translation.
 * @param mixed $language The language's slug.
 * @return mixed
 */
function polylang_stay_in_section( $url, $language ) {
	return $url && is_string( $language ) ? polylang_url_in_section( $language ) ?? $url : $url;
}

/**
 * @param mixed $urls By language code.
 * @return mixed
 */
function polylang_restore_hreflang( $urls ) {
	$post = get_queried_object();
	if ( ! is_array( $urls ) || ! $post instanceof WP_Post || ! function_exists( 'pll_get_post_translations' ) ) {
		return $urls;
	}

	$permalinks = array();

	// On a parent's own page there is no symlink, but get_permalink() can still give a URL in the section.
	foreach ( pll_get_post_translations( $post->ID ) as $language => $post_id ) {
		$permalinks[ polylang_url_in_section( $language ) ?? (string) get_permalink( $post_id ) ] = Site\real_permalink( $post_id );
	}

	return array_map( fn( $url ) => $permalinks[ $url ] ?? $url, $urls );
}

/** The URL of the viewed post's translation under the translated parent or term, else under the same one. Null if it has neither. */
function polylang_url_in_section( string $language ): ?string {
	$route = Routing\current_route();
	if ( ! $route || ! function_exists( 'pll_get_post' ) || ! function_exists( 'pll_get_term' ) ) {
		return null;
	}

	$post_id = (int) pll_get_post( $route->post_id, $language );

	if ( $post_id === $route->post_id ) {
		return $route->url_of( $post_id );
	}
	if ( $post_id && $route->term_id ) {
		return polylang_url_under_terms( $post_id, array( (int) pll_get_term( $route->term_id, $language ), $route->term_id ) );
	}
	if ( ! $post_id || ! $route->row->parent_id ) {
		return null;
	}

	// In a tree, the symlink belongs to an ancestor of the viewed page.
	$owner_id   = (int) pll_get_post( $route->row->post_id, $language );
	$parent_ids = array( (int) pll_get_post( $route->row->parent_id, $language ), $route->row->parent_id );

	return $owner_id ? polylang_url_under_parents( $post_id, $owner_id, $parent_ids ) : null;
}

/** @param int[] $term_ids In order of preference; 0 for none. */
function polylang_url_under_terms( int $post_id, array $term_ids ): ?string {
	foreach ( array_filter( $term_ids ) as $term_id ) {
		$term = get_term( $term_id );
		$urls = $term instanceof WP_Term ? Routing\urls_under_term( $term, array( $post_id ) ) : array();

		if ( isset( $urls[ $post_id ] ) ) {
			return $urls[ $post_id ];
		}
	}

	return null;
}

/**
 * @param int   $owner_id   The post that has the symlink: the post itself, or the top of its tree.
 * @param int[] $parent_ids In order of preference; 0 for none.
 */
function polylang_url_under_parents( int $post_id, int $owner_id, array $parent_ids ): ?string {
	$rows = Index\try_query( fn() => Index\rows_of_posts( array( $owner_id ) ) ) ?? array();

	foreach ( array_filter( $parent_ids ) as $parent_id ) {
		foreach ( $rows as $row ) {
			$is_served = $row->parent_id === $parent_id && Row::LIVE === $row->state && ! $row->redirect;
			$url       = $is_served ? Routing\urls_in_tree( new Route( $row, '' ), array( $post_id ) )[ $post_id ] ?? null : null;

			if ( $url ) {
				return $url;
			}
		}
	}

	return null;
}
