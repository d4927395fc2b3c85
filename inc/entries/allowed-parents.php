<?php
/**
 * The parents that a user may add symlinks under.
 *
 * @internal
 */

namespace Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** Whether the site lets a user add an entry under a parent. */
function can_link_under( int $parent_id, int $user_id ): bool {
	/**
	 * Filters whether a user may add a symlink under a parent. Entries that exist already are not affected.
	 *
	 * @param bool $allowed   Default true.
	 * @param int  $parent_id
	 * @param int  $user_id
	 */
	return (bool) apply_filters( 'symlinks/can_link_under', true, $parent_id, $user_id );
}

/**
 * The parents of the new entries that `symlinks/can_link_under` refuses the current user.
 *
 * @param list<Entry> $entries
 * @param list<Entry> $stored  These are not new, and stay allowed.
 * @return array<int, int> Parent IDs, by the entry's position.
 */
function refused_parents( array $entries, array $stored ): array {
	$stored_keys = array_flip( array_map( __NAMESPACE__ . '\entry_key', $stored ) );
	$refused     = array();

	foreach ( $entries as $position => $entry ) {
		$parent_id = 'slug' === $entry['type'] ? 0 : $entry['parent'] ?? 0;

		if ( $parent_id && ! isset( $stored_keys[ entry_key( $entry ) ] ) && ! can_link_under( $parent_id, get_current_user_id() ) ) {
			$refused[ $position ] = $parent_id;
		}
	}

	return $refused;
}
