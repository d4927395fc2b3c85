<?php
/**
 * When a post is at its permalink, and who may see it there.
 *
 * @internal
 */

namespace Symlinks\Site;

use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** Whether the current user could see a post at its permalink, a password aside. */
function can_view_post( int $post_id ): bool {
	return is_post_publicly_viewable( $post_id )
		|| ( is_post_type_viewable( (string) get_post_type( $post_id ) ) && current_user_can( 'read_post', $post_id ) );
}

/**
 * The statuses in which a post is at its permalink, for those who may read it.
 *
 * @return list<string>
 */
function published_statuses(): array {
	return array_keys( get_post_stati( array( 'public' => true ) ) + get_post_stati( array( 'private' => true ) ) );
}

/**
 * Whether a change of status gives a post its URLs, takes them away, or changes who may see them.
 *
 * @param mixed $new_status The status, as a plugin passed it to the hook.
 * @param mixed $old_status The one before.
 */
function changes_publication( $new_status, $old_status ): bool {
	return $new_status !== $old_status && array_intersect( array( $new_status, $old_status ), published_statuses() );
}

function page_count( WP_Post $post ): int {
	return 1 + substr_count( $post->post_content, '<!--nextpage-->' );
}

/** Without attachment pages, an upload's URL is only a redirect to its file. */
function has_attachment_pages(): bool {
	return '1' === (string) get_option( 'wp_attachment_pages_enabled' );
}

/**
 * Whether a post has every term that query vars name. Core ignores the terms in a query for a single post.
 *
 * @param array<string, string> $vars
 */
function has_terms_in( WP_Post $post, array $vars ): bool {
	foreach ( get_object_taxonomies( $post, 'objects' ) as $taxonomy ) {
		$path = $vars[ (string) $taxonomy->query_var ] ?? null;

		if ( null !== $path && ! in_array( normalize_encoded( $path ), term_paths( $post, $taxonomy->name ), true ) ) {
			return false;
		}
	}

	return true;
}

/** @return array<string|null> Each term's slug after its ancestors', normalised. */
function term_paths( WP_Post $post, string $taxonomy ): array {
	$terms = get_the_terms( $post, $taxonomy );
	$args  = array(
		'format' => 'slug',
		'link'   => false,
	);
	$path  = fn( WP_Term $term ) => get_term_parents_list( $term->term_id, $taxonomy, $args );
	$paths = array_filter( array_map( $path, is_array( $terms ) ? $terms : array() ), 'is_string' );

	return array_map( 'Symlinks\Site\normalize_encoded', $paths );
}

/** The query string that finds a post by its name, as its type's rule would. */
function post_query_string( int $post_id ): string {
	$type = get_post_type_object( (string) get_post_type( $post_id ) );
	$name = $type && $type->hierarchical ? get_page_uri( $post_id ) : get_post_field( 'post_name', $post_id, 'raw' );
	$vars = array(
		$type && $type->hierarchical ? 'pagename' : 'name' => $name,
		'post_type'                                        => $type->name ?? '',
	);

	return http_build_query( $vars, '', '&' );
}

/**
 * Loads what the permalinks of some posts are built from, so that they cost no query each: their ancestors, and any terms in them.
 *
 * @param WP_Post[] $posts
 */
function prime_permalink_caches( array $posts ): void {
	global $wp_rewrite;

	foreach ( array_unique( array_column( $posts, 'post_type' ) ) as $type ) {
		$structure = 'post' === $type ? $wp_rewrite->permalink_structure : $wp_rewrite->get_extra_permastruct( $type );

		if ( array_filter( get_object_taxonomies( $type ), fn( string $taxonomy ): bool => str_contains( (string) $structure, "%$taxonomy%" ) ) ) {
			update_object_term_cache( array_column( wp_list_filter( $posts, array( 'post_type' => $type ) ), 'ID' ), $type );
		}
	}

	for ( $seen = array( 0 ); $posts; $seen = array_merge( $seen, $parent_ids ) ) {
		$parent_ids = array_diff( array_column( $posts, 'post_parent' ), $seen );
		_prime_post_caches( $parent_ids, false, false );
		$posts = array_filter( array_map( 'get_post', $parent_ids ) );
	}
}
