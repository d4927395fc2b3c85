<?php
/**
 * Yoast Duplicate Post: a copy starts with no symlinks, and Rewrite & Republish keeps the original's.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_duplicate_post(): void {
	add_filter( 'duplicate_post_excludelist_filter', __NAMESPACE__ . '\duplicate_post_exclude_keys' );
	add_action( 'added_post_meta', __NAMESPACE__ . '\duplicate_post_clear_rewrite_copy', 10, 3 );
	add_action( 'duplicate_post_before_republish', __NAMESPACE__ . '\duplicate_post_hand_over', 10, 2 );
}

/**
 * Keeps our meta off a clone.
 *
 * @param mixed $keys The meta keys that are not copied.
 * @return array<mixed>
 */
function duplicate_post_exclude_keys( $keys ): array {
	return array_merge( (array) $keys, Index\META_KEYS );
}

/**
 * Takes our meta off a new draft for Rewrite & Republish, which skips the filter and has no hook but this mark.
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
 * Adds to the original what was added on the copy. With no meta of ours left on the copy,
 * Duplicate Post leaves the original's alone, so that it never lets go of a path.
 *
 * @param WP_Post $copy     The rewritten copy.
 * @param WP_Post $original The post that it is about to overwrite.
 */
function duplicate_post_hand_over( $copy, $original ): void {
	$entries = Entries\get_entries( $original->ID );
	$known   = array_map( fn( array $entry ): string => Entries\entry_key( $entry ), $entries );
	$copied  = Entries\get_entries( $copy->ID );
	$added   = array_filter( $copied, fn( array $entry ): bool => ! in_array( Entries\entry_key( $entry ), $known, true ) );

	if ( $added ) {
		update_post_meta( $original->ID, Entries\KEY, wp_slash( array_merge( $entries, $added ) ) );
	}
	duplicate_post_clear( $copy->ID );
}

/** Deletes our meta from a copy. */
function duplicate_post_clear( int $copy_id ): void {
	foreach ( Index\META_KEYS as $key ) {
		delete_post_meta( $copy_id, $key );
	}
}
