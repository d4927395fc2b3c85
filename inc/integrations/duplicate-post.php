<?php
/**
 * Yoast Duplicate Post: a copy starts with no symlinks, and Rewrite & Republish keeps the original's.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_duplicate_post(): void {
	add_filter( 'duplicate_post_excludelist_filter', __NAMESPACE__ . '\add_uncopied_meta_keys' );
	add_action( 'added_post_meta', __NAMESPACE__ . '\duplicate_post_clear_rewrite_copy', 10, 3 );
	add_action( 'duplicate_post_before_republish', __NAMESPACE__ . '\duplicate_post_merge_into_original', 10, 2 );
}

/**
 * Removes our meta from a new draft for Rewrite & Republish. That feature skips the list of excluded keys and fires no hook,
 * but it marks the draft with a meta key after copying.
 *
 * @param mixed $meta_id
 * @param mixed $post_id
 * @param mixed $key     The meta key that was added.
 */
function duplicate_post_clear_rewrite_copy( $meta_id, $post_id, $key ): void {
	if ( '_dp_is_rewrite_republish_copy' === $key ) {
		duplicate_post_clear( (int) $post_id );
	}
}

/**
 * Adds the copy's symlinks to the original's, then removes our meta from the copy. Duplicate Post overwrites only
 * the keys that the copy has, so the original keeps its paths throughout.
 *
 * @param WP_Post $copy     The rewritten copy.
 * @param WP_Post $original The post that the copy is about to overwrite.
 */
function duplicate_post_merge_into_original( $copy, $original ): void {
	$copied = Entries\get_entries( $copy->ID );
	$result = $copied ? Entries\update_entries( $original->ID, fn( array $stored ): array => Entries\with_entries( $stored, $copied ) ) : null;

	// Duplicate Post deletes the copy next, so going on would lose the copy's symlinks. This hook cannot return an error.
	if ( is_wp_error( $result ) ) {
		wp_die( esc_html( $result->get_error_message() ) );
	}

	duplicate_post_clear( $copy->ID );
}

/** Deletes our meta from a copy. */
function duplicate_post_clear( int $copy_id ): void {
	foreach ( uncopied_meta_keys() as $key ) {
		delete_post_meta( $copy_id, $key );
	}
}
