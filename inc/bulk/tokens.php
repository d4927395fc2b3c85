<?php
/**
 * Tokens, by which the overview and Linked here name the symlinks to remove.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index\Row;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/**
 * Names a row's entry as `<post>-<position>-<fingerprint>`. The token stops matching when the post's
 * list changes, so an outdated screen or a repeated request cannot remove another entry.
 */
function removal_token( Row $row ): string {
	return make_token( $row->post_id, $row->position, $row->entry_key, fingerprint( Entries\get_entries( $row->post_id ) ) );
}

/**
 * The positions that tokens name, by post ID. Outdated tokens, and those of posts that the user may not edit, are left out.
 *
 * @param string[] $tokens What removal_token() gave, or anything else.
 * @return array<int, non-empty-list<int>>
 */
function token_positions( array $tokens ): array {
	$positions = array();
	foreach ( tokens_by_post( $tokens ) as $post_id => $own_tokens ) {
		$positions[ $post_id ] = positions_of_tokens( $post_id, Entries\get_entries( $post_id ), $own_tokens );
	}

	return array_filter( $positions );
}

/**
 * Removes the entries that tokens name, as far as the user may.
 *
 * @param string[] $tokens What removal_token() gave.
 * @return int How many were removed.
 */
function remove_by_tokens( array $tokens ): int {
	$by_post = tokens_by_post( $tokens );

	return Queue\defer_sync(
		function () use ( $by_post ): int {
			$count = 0;

			foreach ( $by_post as $post_id => $own_tokens ) {
				$removed = remove_entries( $post_id, fn( array $stored ): array => positions_of_tokens( $post_id, $stored, $own_tokens ) );
				$count  += is_wp_error( $removed ) ? 0 : count( $removed );
			}

			return $count;
		},
		array_keys( $by_post )
	);
}

/**
 * Groups tokens by post, and leaves out the posts that the user may not edit.
 *
 * @param string[] $tokens
 * @return array<int, list<string>>
 */
function tokens_by_post( array $tokens ): array {
	$by_post = array();
	foreach ( array_unique( $tokens ) as $token ) {
		if ( preg_match( '/^([1-9]\d{0,17})-/', $token, $parts ) ) {
			$by_post[ (int) $parts[1] ][] = $token;
		}
	}
	_prime_post_caches( array_keys( $by_post ), false, true );

	$is_editable = fn( int $post_id ): bool => get_post( $post_id ) && ! wp_is_post_revision( $post_id ) && can_edit( $post_id );

	return array_filter( $by_post, $is_editable, ARRAY_FILTER_USE_KEY );
}

/**
 * The positions in a post's list that tokens name. There are none if the list has changed since the tokens were made.
 *
 * @param list<Entry> $entries
 * @param string[]    $tokens
 * @return list<int>
 */
function positions_of_tokens( int $post_id, array $entries, array $tokens ): array {
	$fingerprint = fingerprint( $entries );
	$positions   = array();

	foreach ( $tokens as $token ) {
		$position = (int) ( explode( '-', $token )[1] ?? -1 );

		if ( isset( $entries[ $position ] ) && make_token( $post_id, $position, Entries\entry_key( $entries[ $position ] ), $fingerprint ) === $token ) {
			$positions[] = $position;
		}
	}

	return $positions;
}

/**
 * A hash that changes whenever a list does.
 *
 * @param Entry[] $entries A post's entries.
 */
function fingerprint( array $entries ): string {
	return md5( (string) wp_json_encode( $entries ) );
}

function make_token( int $post_id, int $position, string $entry_key, string $fingerprint ): string {
	return "$post_id-$position-" . substr( md5( $entry_key . $fingerprint ), 0, 12 );
}
