<?php
/**
 * The taxonomies that are switched on, and the paths of their terms.
 *
 * @internal
 */

namespace Symlinks\Terms;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** The option that lists the taxonomies. Its name is public. */
const OPTION = 'symlinks_taxonomies';

/**
 * The taxonomies that are switched on. Those that are not registered or not public are ignored.
 *
 * @return list<string>
 */
function taxonomies(): array {
	$is_public = fn( $name ): bool => is_string( $name ) && is_taxonomy_viewable( $name ) && ! empty( get_taxonomy( $name )->public );

	return array_values( array_unique( array_filter( (array) get_option( OPTION ), $is_public ) ) );
}

/** Whether posts of a type can answer under the terms of a taxonomy. An attachment cannot, since it has no page to serve. */
function supports( string $post_type, string $taxonomy ): bool {
	return 'attachment' !== $post_type && Entries\supports( $post_type ) && is_object_in_taxonomy( $post_type, $taxonomy );
}

/**
 * The normalised path of a term's archive.
 *
 * @return string|null Null if no post answers under the term: its taxonomy is off, or its link does not end in its slug.
 */
function path_of( WP_Term $term ): ?string {
	$link = in_array( $term->taxonomy, taxonomies(), true ) ? Site\with_site_rewrite( fn() => get_term_link( $term ) ) : null;

	// Some sites remove the category base by setting it to a dot, which browsers drop from a URL.
	$path = is_string( $link ) ? Site\url_to_path( str_replace( '/./', '/', $link ) ) : null;

	return null !== $path && '' !== $path && Site\normalize_encoded( $term->slug ) === split_last( $path )[1] ? $path : null;
}

/**
 * The path that each term gives a post. This does not check that the post has the term, or that the path is free.
 *
 * @param WP_Term[] $terms
 * @return array<int, string> By term ID.
 */
function paths_under( array $terms, WP_Post $post ): array {
	$slug  = (string) Site\normalize_encoded( $post->post_name );
	$paths = '' === $slug ? array() : array_map( __NAMESPACE__ . '\path_of', array_column( $terms, null, 'term_id' ) );

	return array_map( fn( string $path ): string => "$path/$slug", array_filter( $paths, 'is_string' ) );
}

/**
 * A post's terms in the taxonomies that are switched on, and the ancestors of those terms.
 *
 * @return array<int, WP_Term> By ID.
 */
function terms_of( WP_Post $post ): array {
	$terms = array();

	foreach ( taxonomies() as $taxonomy ) {
		$assigned = supports( $post->post_type, $taxonomy ) ? get_the_terms( $post, $taxonomy ) : false;
		$terms   += with_ancestors( is_array( $assigned ) ? $assigned : array() );
	}

	return $terms;
}

/**
 * @param WP_Term[] $terms
 * @return array<int, WP_Term> Each term, followed by its ancestors, by ID.
 */
function with_ancestors( array $terms ): array {
	$all = array();

	foreach ( $terms as $term ) {
		while ( $term instanceof WP_Term && ! isset( $all[ $term->term_id ] ) ) {
			$all[ $term->term_id ] = $term;

			$term = $term->parent ? get_term( $term->parent, $term->taxonomy ) : null;
		}
	}

	return $all;
}

/** The path that all of a taxonomy's archives begin with, such as `category`; empty if it has none. */
function base_of( string $taxonomy ): string {
	$structure = (string) $GLOBALS['wp_rewrite']->get_extra_permastruct( $taxonomy );

	return (string) Site\path_from_structure( $structure, "%$taxonomy%", '' );
}

/**
 * Splits `category/gifts/mug` into `category/gifts` and `mug`.
 *
 * @return array{string, string}
 */
function split_last( string $path ): array {
	$slash = strrpos( $path, '/' );

	return false === $slash ? array( '', $path ) : array( substr( $path, 0, $slash ), (string) substr( $path, $slash + 1 ) );
}
