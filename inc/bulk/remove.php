<?php
/**
 * Removes symlinks from many posts.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index\Row;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/**
 * Names a row's entry as `<post>-<position>-<fingerprint>`. The name lapses when the post's
 * list changes, so an old screen or a repeated request cannot remove another entry.
 */
function removal_token( Row $row ): string {
	return make_token( $row->post_id, $row->position, $row->entry_key, fingerprint( Entries\get_entries( $row->post_id ) ) );
}

/**
 * The positions that tokens name, by post ID. Those that have lapsed, or that the caller may not edit, are left out.
 *
 * @param string[] $tokens What removal_token() gave, or anything else.
 * @return array<int, non-empty-list<int>>
 */
function token_positions( array $tokens ): array {
	$named = array();
	foreach ( array_unique( $tokens ) as $token ) {
		if ( preg_match( '/^([1-9]\d{0,17})-(\d{1,9})-/', $token, $parts ) ) {
			$named[ (int) $parts[1] ][ $token ] = (int) $parts[2];
		}
	}
	_prime_post_caches( array_keys( $named ), false, true );

	$positions = array();
	foreach ( $named as $post_id => $candidates ) {
		$is_editable = get_post( $post_id ) && ! wp_is_post_revision( $post_id ) && can_edit( $post_id );
		$entries     = $is_editable ? Entries\get_entries( $post_id ) : array();
		$list        = fingerprint( $entries );

		foreach ( $candidates as $token => $position ) {
			$entry = $entries[ $position ] ?? null;

			if ( $entry && make_token( $post_id, $position, Entries\entry_key( $entry ), $list ) === $token ) {
				$positions[ $post_id ][] = $position;
			}
		}
	}

	return $positions;
}

/**
 * Removes the entries that tokens name.
 *
 * @param string[] $tokens What removal_token() gave.
 * @return int How many were removed.
 */
function remove_by_tokens( array $tokens ): int {
	return Queue\defer_sync(
		function () use ( $tokens ): int {
			$removed = 0;

			foreach ( token_positions( $tokens ) as $post_id => $positions ) {
				$kept = array_values( array_diff_key( Entries\get_entries( $post_id ), array_flip( $positions ) ) );

				// Not through Entries\save_entries(): an old list that is past the limits must be able to shrink.
				$removed += update_post_meta( $post_id, Entries\KEY, wp_slash( $kept ) ) ? count( $positions ) : 0;
			}

			return $removed;
		}
	);
}

/**
 * Changes whenever a list does.
 *
 * @param Entry[] $entries A post's entries.
 */
function fingerprint( array $entries ): string {
	return md5( (string) wp_json_encode( $entries ) );
}

function make_token( int $post_id, int $position, string $entry_key, string $fingerprint ): string {
	return "$post_id-$position-" . substr( md5( $entry_key . $fingerprint ), 0, 12 );
}
