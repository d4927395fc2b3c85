<?php
/**
 * Remembers a change from the panel for a while, so that its user can take it back.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/**
 * Keeps what it takes to undo a change. It stays on the server, so nobody can forge a former path or a claim.
 *
 * @param array<int, array<string, mixed>|null> $steps By post ID: what remove_entry() gave, or null where a symlink was added.
 * @return string|null The key for undo(); null if nothing changed.
 */
function offer_undo( int $parent_id, array $steps ): ?string {
	$key = wp_generate_uuid4();

	return $steps && set_transient( undo_transient( $parent_id, $key ), $steps, 60 * MINUTE_IN_SECONDS ) ? $key : null;
}

/**
 * Takes a change back. A post that is locked is left for another try.
 *
 * @return Report|null Null when the offer has lapsed.
 */
function undo( int $parent_id, string $key ): ?Report {
	$steps  = get_transient( undo_transient( $parent_id, $key ) );
	$report = new Report();

	if ( ! is_array( $steps ) ) {
		return null;
	}

	foreach ( $steps as $post_id => $removed ) {
		$reason = change_refusal( $post_id, $parent_id );

		if ( '' === $reason ) {
			$reason = $removed ? restore_entry( $post_id, $removed ) : undo_link( $post_id, $parent_id );
		}
		$report->note( $post_id, $reason );
	}

	delete_transient( undo_transient( $parent_id, $key ) );
	$report->undo = offer_undo( $parent_id, wp_array_slice_assoc( $steps, array_column( $report->skipped, 'id' ) ) );

	return $report;
}

/** Removes the entry that link_under() added. Says why if it cannot. */
function undo_link( int $post_id, int $parent_id ): string {
	// phpcs:ignore WordPress.PHP.StrictInArray -- The order of an entry's properties does not count.
	$position = array_search( entry_under( $parent_id ), Entries\get_entries( $post_id ) );

	if ( false === $position ) {
		return __( 'The symlink has been changed or removed since', 'symlinks' );
	}

	return remove_entry( $post_id, $position ) ? '' : not_saved();
}

function undo_transient( int $parent_id, string $key ): string {
	return 'symlinks_undo_' . get_current_user_id() . "_{$parent_id}_$key";
}
