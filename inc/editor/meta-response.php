<?php
/**
 * Decides which symlinks a REST response shows: all to the post's editors, live ones to others, none in a revision.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use WP_Post;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

function bootstrap_meta_response(): void {
	$live = new Live_Entries();

	add_filter( 'the_posts', array( $live, 'expect' ) );
	foreach ( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) as $post_type ) {
		add_filter( "rest_prepare_$post_type", fn( $response, $post ) => filter_post_response( $response, $post, $live ), 10, 2 );
	}

	add_filter( 'rest_prepare_revision', __NAMESPACE__ . '\filter_revision_response', 10, 2 );
	add_filter( 'rest_prepare_autosave', __NAMESPACE__ . '\filter_revision_response', 10, 2 );
}

/**
 * Hides entries that are not live from readers, since such an entry can reveal a URL that is not announced yet.
 *
 * @param mixed $response
 * @param mixed $post
 * @return mixed
 */
function filter_post_response( $response, $post, Live_Entries $live ) {
	if ( $post instanceof WP_Post && has_meta( $response ) && isset( $response->data['meta'][ Entries\KEY ] ) ) {
		$response->data['meta'][ Entries\KEY ] = current_user_can( 'edit_post', $post->ID ) ? Entries\get_entries( $post->ID ) : $live->get( $post->ID );
	}

	return $response;
}

/**
 * Symlinks and a section's order are not part of a revision. Core would report empty lists, and the editor's
 * Restore button would save those to the post.
 *
 * An author's autosave of a draft updates the post itself. That response keeps the keys, because the editor takes
 * its meta as the post's.
 *
 * @param mixed $response
 * @param mixed $revision
 * @return mixed
 */
function filter_revision_response( $response, $revision ) {
	if ( $revision instanceof WP_Post && 'revision' === $revision->post_type && has_meta( $response ) ) {
		$response->data['meta'] = array_diff_key( $response->data['meta'], array_flip( REST_META_KEYS ) );
	}

	return $response;
}

/**
 * @param mixed $response
 * @phpstan-assert-if-true WP_REST_Response $response
 */
function has_meta( $response ): bool {
	return $response instanceof WP_REST_Response && is_array( $response->data ) && is_array( $response->data['meta'] ?? null );
}
