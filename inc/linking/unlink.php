<?php
/**
 * Takes a symlink from under a parent, and puts it back.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/**
 * Removes one entry of a post.
 *
 * @return array<string, mixed>|null All that restore() needs; null if nothing was saved.
 */
function remove_entry( int $post_id, int $position ): ?array {
	$entries = Entries\get_entries( $post_id );
	$entry   = array_splice( $entries, $position, 1 )[0];
	$formers = wp_list_filter( Bulk\former_paths( $post_id ), array( 'entry' => Entries\entry_key( $entry ) ) );
	$removed = array(
		'entry'        => $entry,
		'position'     => $position,
		'repeats'      => count( array_keys( $entries, $entry, true ) ),
		'former_paths' => Entries\encode_for_meta( $formers ),
		'claims'       => claims( $post_id ),
	);

	// Not through Entries\save_entries(): an old list that is past the limits must be able to shrink.
	return update_post_meta( $post_id, Entries\KEY, wp_slash( $entries ) ) ? $removed : null;
}

/**
 * Puts an entry back in its place, with its former paths and its turn for a contested path. Later edits of the list stay.
 *
 * @param array<string, mixed> $removed What remove_entry() gave.
 * @return string Why it could not be done, or empty.
 */
function restore_entry( int $post_id, array $removed ): string {
	$entries = Entries\get_entries( $post_id );

	// Somebody may have added it again by hand.
	if ( count( array_keys( $entries, $removed['entry'], true ) ) <= $removed['repeats'] ) {
		if ( count( $entries ) >= Entries\MAX_SYMLINKS ) {
			/* translators: %d: The most symlinks that a post can have. */
			return sprintf( __( 'A post can have at most %d symlinks', 'symlinks' ), Entries\MAX_SYMLINKS );
		}
		array_splice( $entries, $removed['position'], 0, array( $removed['entry'] ) );
	}

	Queue\defer_sync(
		function () use ( $post_id, $removed, $entries ): void {
			if ( $removed['former_paths'] ) {
				Index\save_former_paths( $post_id, wp_list_sort( Bulk\former_paths( $post_id ) + $removed['former_paths'], 'time' ) );
			}
			if ( $removed['claims'] ) {
				update_post_meta( $post_id, Index\CLAIMS_KEY, $removed['claims'] + claims( $post_id ) );
			}

			update_post_meta( $post_id, Entries\KEY, wp_slash( $entries ) );
			Queue\sync_posts( $post_id );
		}
	);

	return Entries\get_entries( $post_id ) === $entries ? '' : not_saved();
}

function not_saved(): string {
	return __( 'The symlinks could not be saved.', 'symlinks' );
}

/** @return array<string, float> */
function claims( int $post_id ): array {
	return Index\parse_claims( get_post_meta( $post_id, Index\CLAIMS_KEY, true ) );
}
