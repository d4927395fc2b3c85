<?php
/**
 * The three-way merge of an editor's list of symlinks with the stored one.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/**
 * Applies the difference between two lists to a third.
 *
 * An entry is identified by its parent and slug, so changing either counts as removing one entry and adding another.
 * Merging twice gives the same list as merging once, so it is safe to repeat a save whose answer was lost.
 *
 * @param list<Entry> $before What the editor loaded.
 * @param list<Entry> $after  The same, with the editor's changes.
 * @param list<Entry> $stored What is stored now.
 * @return list<Entry>
 */
function merge_entries( array $before, array $after, array $stored ): array {
	if ( $before === $stored ) {
		return $after;
	}

	$before = index_by_identity( $before );
	$after  = index_by_identity( $after );
	$merged = array_diff_key( index_by_identity( $stored ), array_diff_key( $before, $after ) );
	$next   = null;

	// Backwards, so that a new entry can be put in front of the one that follows it in the editor.
	foreach ( array_reverse( $after ) as $identity => $entry ) {
		$is_changed = ( $before[ $identity ] ?? null ) !== $entry;

		if ( $is_changed && ( isset( $merged[ $identity ] ) || null === $next ) ) {
			$merged[ $identity ] = $entry;
		} elseif ( $is_changed ) {
			$position = (int) array_search( $next, array_keys( $merged ), true );
			$merged   = array_slice( $merged, 0, $position ) + array( $identity => $entry ) + $merged;
		}

		$next = isset( $merged[ $identity ] ) ? $identity : $next;
	}

	return array_values( $merged );
}

/**
 * @param list<Entry> $entries
 * @return array<string, Entry> By the entry's key and a count, since a list may hold the same entry twice.
 */
function index_by_identity( array $entries ): array {
	$indexed = array();
	$counts  = array();

	foreach ( $entries as $entry ) {
		$key            = Entries\entry_key( $entry );
		$counts[ $key ] = ( $counts[ $key ] ?? 0 ) + 1;

		$indexed[ "$key:$counts[$key]" ] = $entry;
	}

	return $indexed;
}
