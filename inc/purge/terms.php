<?php
/**
 * Purges a post's URLs under its terms. Changing a term itself purges nothing, because a term can have any number of posts.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Symlinks\Site;
use Symlinks\Terms;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

function before_delete_term(): void {
	Term_Changes::$is_deleting_term = true;
}

function after_delete_term(): void {
	Term_Changes::$is_deleting_term = false;
}

/**
 * Notes a post's URLs while it has its old slug and its old terms. One update can change both.
 *
 * @param int|string $post_id
 */
function before_post_update( $post_id ): void {
	$post = get_post( (int) $post_id );

	if ( $post ) {
		// On the way to the trash, core has already added a suffix to the slug.
		$post            = clone $post;
		$post->post_name = (string) preg_replace( '/__trashed$/', '', $post->post_name );

		Term_Changes::$earlier_places[ $post->ID ] = places_under_terms( $post );
	}
}

/** Purges the URLs that before_post_update() noted. */
function purge_earlier_term_urls( int $post_id ): void {
	$places = Term_Changes::$earlier_places[ $post_id ] ?? array();
	unset( Term_Changes::$earlier_places[ $post_id ] );

	announce( array( $post_id => $places ) );
}

/**
 * Purges a post's URLs under the terms that it has gained or lost.
 *
 * @param int|string           $post_id
 * @param int|string|SqlValues $term_taxonomy_ids
 * @param mixed                $taxonomy
 */
function terms_changed( $post_id, $term_taxonomy_ids, $taxonomy = '' ): void {
	$post = ! Term_Changes::$is_deleting_term && in_array( $taxonomy, Terms\taxonomies(), true ) ? get_post( (int) $post_id ) : null;

	if ( $post && Terms\supports( $post->post_type, $taxonomy ) ) {
		$terms = array_map( fn( $id ) => get_term_by( 'term_taxonomy_id', (int) $id ), (array) $term_taxonomy_ids );
		$terms = Terms\with_ancestors( array_filter( $terms, fn( $term ): bool => $term instanceof WP_Term ) );

		announce( array( $post->ID => places_under_terms( $post, $terms ) ) );
	}
}

/**
 * @param WP_Term[]|null $terms Default: the post's own terms and their ancestors.
 * @return list<array{string, string}> As announce() takes them. None for a post that is not published.
 */
function places_under_terms( WP_Post $post, ?array $terms = null ): array {
	$is_published = in_array( $post->post_status, Site\published_statuses(), true );
	$paths        = $is_published ? Terms\paths_under( $terms ?? Terms\terms_of( $post ), $post ) : array();

	return array_map( fn( string $path ): array => array( $path, '' ), array_values( $paths ) );
}
