<?php
/**
 * Removes a symlink from under a parent, and puts it back.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Removes one entry of a post, if it is under the parent.
 *
 * @param string $token What Bulk\removal_token() gave.
 * @return array<string, mixed>|WP_Error All that restore_entry() needs.
 */
function unlink_entry( int $post_id, int $parent_id, string $token ) {
	// The index deletes these when the entry is gone, so they are read first.
	$former_paths = Bulk\former_paths( $post_id );
	$claims       = claims( $post_id );

	$removed = Bulk\remove_entries(
		$post_id,
		fn( array $stored ): array => array_filter(
			Bulk\positions_of_tokens( $post_id, $stored, array( $token ) ),
			fn( int $position ): bool => is_under( $stored[ $position ], $parent_id )
		)
	);

	if ( is_wp_error( $removed ) ) {
		return $removed;
	}
	if ( ! $removed ) {
		return new WP_Error( 'symlinks_changed', __( 'Its symlinks have changed since the list was loaded', 'symlinks' ) );
	}

	$entry = reset( $removed );

	return compact( 'entry', 'claims' ) + array(
		'position'     => key( $removed ),
		'repeats'      => count( array_keys( Entries\get_entries( $post_id ), $entry, true ) ),
		'former_paths' => Entries\encode_for_meta( wp_list_filter( $former_paths, array( 'entry' => Entries\entry_key( $entry ) ) ) ),
	);
}

/**
 * Puts an entry back in its place, with its former paths. If it held a path that other posts want too, it gets that back.
 * Changes that were made to the list since are kept.
 *
 * @param array<string, mixed> $removed What unlink_entry() gave.
 * @return list<Entry>|WP_Error The post's entries.
 */
function restore_entry( int $post_id, array $removed ) {
	$insert = function ( $entries ) use ( $removed ): array {
		// Somebody may have added the entry again meanwhile.
		if ( count( array_keys( $entries, $removed['entry'], true ) ) <= $removed['repeats'] ) {
			array_splice( $entries, $removed['position'], 0, array( $removed['entry'] ) );
		}

		return Entries\parse_entries( $entries );
	};

	// The index must not see the entry before its claims are back.
	return Queue\defer_sync(
		function () use ( $post_id, $removed, $insert ) {
			$entries = Entries\update_entries( $post_id, $insert );

			if ( is_wp_error( $entries ) ) {
				return $entries;
			}
			if ( $removed['former_paths'] ) {
				Index\save_former_paths( $post_id, wp_list_sort( Bulk\former_paths( $post_id ) + $removed['former_paths'], 'time' ) );
			}
			if ( $removed['claims'] ) {
				update_post_meta( $post_id, Index\CLAIMS_KEY, $removed['claims'] + claims( $post_id ) );
			}
			Queue\sync_posts( $post_id );

			return $entries;
		}
	);
}

/** @return array<string, float> Since when the post has held each path that other posts want too. */
function claims( int $post_id ): array {
	return Index\parse_claims( get_post_meta( $post_id, Index\CLAIMS_KEY, true ) );
}
