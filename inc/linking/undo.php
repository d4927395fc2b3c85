<?php
/**
 * Remembers a change from Linked here for an hour, so that the user who made it can undo it.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Entries;
use Symlinks\Queue;
use Symlinks\Sections;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Stores what is needed to undo a change. It stays on the server, so that nobody can forge a former path or a claim.
 *
 * @param array<string, array<mixed>> $change One of `linked` (the added entry, by post ID), `unlinked` (what unlink_entry()
 *                                            gave, by post ID) and `order` (the order `before` and `after`).
 * @return string|null The key for undo(). Null if nothing changed.
 */
function offer_undo( int $parent_id, array $change ): ?string {
	$key = wp_generate_uuid4();

	return array_filter( $change ) && set_transient( undo_transient( $parent_id, $key ), $change, 60 * MINUTE_IN_SECONDS ) ? $key : null;
}

/**
 * Undoes a change. The report offers another try for the posts that were skipped, such as those that are locked.
 *
 * @return Report|WP_Error
 */
function undo( int $parent_id, string $key ) {
	$change = get_transient( undo_transient( $parent_id, $key ) );
	$kind   = is_array( $change ) ? array_key_first( $change ) : null;

	if ( ! in_array( $kind, array( 'linked', 'unlinked', 'order' ), true ) ) {
		return new WP_Error( 'symlinks_undo_lapsed', __( 'This can no longer be undone.', 'symlinks' ), array( 'status' => 410 ) );
	}

	$report = 'order' === $kind ? undo_sort( $parent_id, $change['order'] ) : undo_posts( $parent_id, $kind, $change[ $kind ] );

	if ( ! is_wp_error( $report ) ) {
		delete_transient( undo_transient( $parent_id, $key ) );
	}

	return $report;
}

/**
 * @param string                           $kind  `linked` or `unlinked`.
 * @param array<int, array<string, mixed>> $steps By post ID.
 * @return Report|WP_Error
 */
function undo_posts( int $parent_id, string $kind, array $steps ) {
	// To put an entry back is to link the post again.
	$error  = 'unlinked' === $kind ? parent_error( $parent_id ) : null;
	$report = new Report();

	if ( $error ) {
		return $error;
	}

	_prime_post_caches( array_keys( $steps ), false, true );

	Queue\defer_sync(
		function () use ( $parent_id, $kind, $steps, $report ): void {
			foreach ( $steps as $post_id => $step ) {
				$reason = change_refusal( $post_id, $parent_id );

				if ( '' === $reason ) {
					$result = 'linked' === $kind ? undo_link( $post_id, $step ) : restore_entry( $post_id, $step );
					$reason = is_wp_error( $result ) ? $result->get_error_message() : '';
				}
				$report->note( $post_id, $reason );
			}
		},
		array_keys( $steps )
	);

	$report->summarize( __( 'Change undone.', 'symlinks' ) );
	$report->undo = offer_undo( $parent_id, array( $kind => wp_array_slice_assoc( $steps, array_column( $report->skipped, 'id' ) ) ) );

	return $report;
}

/**
 * Removes the entry that link_under() added, unless somebody has edited it since.
 *
 * @param array<string, mixed> $entry
 * @return list<Entry>|WP_Error The post's entries.
 */
function undo_link( int $post_id, array $entry ) {
	return Entries\update_entries(
		$post_id,
		function ( array $entries ) use ( $entry ) {
			// phpcs:ignore WordPress.PHP.StrictInArray -- The order of an entry's properties does not count.
			$position = array_search( $entry, $entries );

			return false === $position
				? new WP_Error( 'symlinks_changed', __( 'The symlink has been changed or removed since', 'symlinks' ) )
				: array_values( array_diff_key( $entries, array( $position => true ) ) );
		}
	);
}

/**
 * @param array{before: list<int>, after: list<int>} $order
 * @return Report|WP_Error
 */
function undo_sort( int $parent_id, array $order ) {
	if ( Sections\get_order( $parent_id ) !== $order['after'] ) {
		return new WP_Error( 'symlinks_changed', __( 'The posts have been arranged again since, so the sorting cannot be undone.', 'symlinks' ), array( 'status' => 409 ) );
	}

	$report          = new Report();
	$report->summary = __( 'Change undone.', 'symlinks' );

	return arrange_error( $parent_id ) ?? save_order( $parent_id, $order['before'] ) ?? $report;
}

function undo_transient( int $parent_id, string $key ): string {
	return 'symlinks_undo_' . get_current_user_id() . "_{$parent_id}_$key";
}
