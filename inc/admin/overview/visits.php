<?php
/**
 * The overview's view of symlinks that nobody visits, and what it says about recorded visits.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Visits;

defined( 'ABSPATH' ) || exit;

const UNVISITED_DAYS = 90;

function is_unvisited_view(): bool {
	return '1' === param( 'unvisited' );
}

/** A symlink that was visited on this day or later is not in that view. As `Y-m-d`. */
function first_recent_day(): string {
	return current_datetime()->modify( '-' . UNVISITED_DAYS . ' days' )->format( 'Y-m-d' );
}

/** Says since when visits have been recorded, so that an empty cell is not taken for a symlink that was never used. */
function render_visits_note( bool $has_rows ): void {
	$since = Visits\recorded_since();
	if ( '' === $since || ! ( $has_rows || is_unvisited_view() ) ) {
		return;
	}

	/* translators: %s: A date. */
	$sentences = array( sprintf( __( 'Visits have been recorded since %s.', 'symlinks' ), format_day( $since ) ) );

	if ( is_unvisited_view() && $since > first_recent_day() ) {
		/* translators: %d: A number of days. */
		$sentences[] = sprintf( _n( 'That is less than %d day ago, so these symlinks may still be in use.', 'That is less than %d days ago, so these symlinks may still be in use.', UNVISITED_DAYS, 'symlinks' ), UNVISITED_DAYS );
	}

	$sentences[] = __( 'Visits that a page cache answers are not seen.', 'symlinks' );

	if ( ! Visits\is_recording() ) {
		$sentences[] = __( 'Code on this site has turned recording off, for some visits or for all.', 'symlinks' );
	}

	// In the view from which people remove symlinks, the limits are a warning.
	if ( is_unvisited_view() ) {
		wp_admin_notice( esc_html( implode( ' ', $sentences ) ), array( 'type' => $since > first_recent_day() ? 'warning' : 'info' ) );
	} else {
		printf( '<p class="description">%s</p>', esc_html( implode( ' ', $sentences ) ) );
	}
}
