<?php
/**
 * WordPress's importer: an entry is stored without its parent, and gets the parent when that has been imported.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/**
 * Records what each entry is waiting for. The record is in the database, so that a later file or a second run can complete it.
 *
 * @param list<Entry> $entries The post's entries in the file.
 * @param mixed       $former  Its former paths in the file. Each names its entry by a key that includes the parent's old ID.
 * @return list<Entry> The entries without their parents.
 */
function importer_defer_parents( int $post_id, array $entries, $former ): array {
	$records  = Index\parse_former_paths( $former );
	$waiting  = array();
	$stripped = array();

	foreach ( $entries as $position => $entry ) {
		$paths  = array_values( wp_list_filter( $records, array( 'entry' => Entries\entry_key( $entry ) ) ) );
		$origin = 'slug' !== $entry['type'] && isset( $entry['parent'] ) ? importer_origin( $entry['parent'] ) : '';

		unset( $entry['parent'] );
		$stripped[] = $entry;

		if ( $origin || $paths ) {
			$waiting[ $position ] = compact( 'origin', 'paths', 'entry' );
		}
	}

	importer_set_waiting( $post_id, $waiting + importer_get_waiting( $post_id ) );

	return $stripped;
}

/**
 * Gives a post's entries the parents that have arrived, and their former paths with them.
 *
 * @param array<array<string, mixed>> $waiting The records of importer_defer_parents(), by the entry's position.
 * @param array<string, int>          $new_ids The IDs of imported posts, by their origins.
 * @return array<array<string, mixed>> The records that still wait.
 */
function importer_map_parents( int $post_id, array $waiting, array $new_ids ): array {
	$ready = array_filter( $waiting, fn( array $item ): bool => '' === $item['origin'] || isset( $new_ids[ $item['origin'] ] ) );
	if ( ! $ready ) {
		return $waiting;
	}

	$entries = Entries\update_entries(
		$post_id,
		function ( array $stored ) use ( $ready, $new_ids ): array {
			foreach ( $stored as $position => $entry ) {
				// An entry that somebody has edited since the import is left alone.
				if ( ( $ready[ $position ]['entry'] ?? null ) === $entry ) {
					$stored[ $position ] = importer_with_parent( $entry, $new_ids[ $ready[ $position ]['origin'] ] ?? 0 );
				}
			}

			return $stored;
		}
	);
	if ( is_wp_error( $entries ) ) {
		return $waiting;
	}

	$keys   = array_map( fn( array $entry ): string => Entries\entry_key( $entry ), $entries );
	$former = array();

	foreach ( $ready as $item ) {
		$key = Entries\entry_key( importer_with_parent( $item['entry'], $new_ids[ $item['origin'] ] ?? 0 ) );

		foreach ( in_array( $key, $keys, true ) ? $item['paths'] : array() as $record ) {
			$former[] = array( 'entry' => $key ) + $record;
		}
	}

	if ( $former ) {
		$own = Index\read_former_paths( $post_id, get_post_meta( $post_id, Index\FORMER_PATHS_KEY, true ) );

		Index\save_former_paths( $post_id, Index\parse_former_paths( array_merge( $former, array_values( $own ) ) ) );
		Queue\sync_posts( $post_id );
	}

	return array_diff_key( $waiting, $ready );
}

/**
 * @param Entry $entry
 * @param int   $parent_id 0 for an entry that has no parent, and waited only with its former paths.
 * @return Entry
 */
function importer_with_parent( array $entry, int $parent_id ): array {
	return $parent_id ? $entry + array( 'parent' => $parent_id ) : $entry;
}
