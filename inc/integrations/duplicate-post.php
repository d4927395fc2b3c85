<?php
/**
 * Yoast Duplicate Post: a copy starts with no symlinks, and Rewrite & Republish keeps the original's.
 *
 * @internal
 */

namespace Symlinks\Integrations\Duplicate_Post;

use Symlinks\Index\Meta_Keys;
use Symlinks\Index\Plan;
use Symlinks\Meta;
use WP_Post;

function bootstrap(): void {
	add_filter( 'duplicate_post_excludelist_filter', __NAMESPACE__ . '\exclude_keys' );
	add_action( 'added_post_meta', __NAMESPACE__ . '\clear_rewrite_copy', 10, 3 );
	add_action( 'duplicate_post_before_republish', __NAMESPACE__ . '\hand_over', 10, 2 );
}

/**
 * Keeps our meta off a clone.
 *
 * @param mixed $keys The meta keys that are not copied.
 * @return array<mixed>
 */
function exclude_keys( $keys ): array {
	return array_merge( (array) $keys, Meta_Keys\ALL );
}

/**
 * Takes our meta off a new draft for Rewrite & Republish, which skips the filter and has no hook but this mark.
 *
 * @param mixed $meta_id
 * @param mixed $post_id
 * @param mixed $key     The meta key that was added.
 */
function clear_rewrite_copy( $meta_id, $post_id, $key ): void {
	if ( '_dp_is_rewrite_republish_copy' === $key ) {
		clear( (int) $post_id );
	}
}

/**
 * Adds to the original what was added on the copy. With no meta of ours left on the copy,
 * Duplicate Post leaves the original's alone, so that it never lets go of a path.
 *
 * @param WP_Post $copy     The rewritten copy.
 * @param WP_Post $original The post that it is about to overwrite.
 */
function hand_over( $copy, $original ): void {
	$entries = Meta\get_entries( $original->ID );
	$known   = array_map( fn( array $entry ): string => Plan\entry_key( $entry ), $entries );
	$copied  = Meta\get_entries( $copy->ID );
	$added   = array_filter( $copied, fn( array $entry ): bool => ! in_array( Plan\entry_key( $entry ), $known, true ) );

	if ( $added ) {
		update_post_meta( $original->ID, Meta\KEY, wp_slash( array_merge( $entries, $added ) ) );
	}
	clear( $copy->ID );
}

/** Deletes our meta from a copy. */
function clear( int $copy_id ): void {
	foreach ( Meta_Keys\ALL as $key ) {
		delete_post_meta( $copy_id, $key );
	}
}
