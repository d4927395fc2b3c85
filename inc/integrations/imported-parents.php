<?php
/**
 * WordPress's importer: gives imported entries their parents, once those are here.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/** Completes the entries that wait, from this file or an earlier one. Only now are the parents' own paths final. */
function importer_finish(): void {
	global $wpdb;

	// phpcs:disable WordPress.DB -- WP_Query cannot give meta values for posts of every type and status.
	$from     = fn( string $key ): string => $wpdb->prepare( "FROM $wpdb->postmeta WHERE meta_key = %s", $key );
	$post_ids = $wpdb->get_col( "SELECT post_id {$from( Index\WAITING_KEY )} ORDER BY post_id" );
	$origins  = $post_ids ? $wpdb->get_results( "SELECT meta_value, post_id {$from( Index\IMPORTED_AS_KEY )} ORDER BY meta_id" ) : array();
	// phpcs:enable

	$imported = array_map( 'intval', array_column( $origins, 'post_id', 'meta_value' ) );

	foreach ( array_chunk( array_map( 'intval', $post_ids ), Index\BATCH_POSTS ) as $batch ) {
		update_postmeta_cache( $batch );
		Queue\defer_sync( fn() => array_map( fn( int $post_id ) => importer_complete( $post_id, $imported ), $batch ) );
		Index\flush_runtime_cache();
	}

	// The importer moves pages under their parents by SQL, which changes the URLs below them unseen.
	Queue\apply_change( fn() => Queue\schedule_rebuild() );
}

/**
 * Gives a post's entries the parents that have arrived, and their former paths with them.
 *
 * @param int                $post_id  A post with entries that wait.
 * @param array<string, int> $imported The IDs of imported posts, by their origins.
 */
function importer_complete( int $post_id, array $imported ): void {
	$waiting = array_filter( (array) get_post_meta( $post_id, Index\WAITING_KEY, true ), 'is_array' );
	$entries = Entries\get_entries( $post_id );
	$former  = array();

	// An entry that somebody has edited since is theirs.
	$is_same = fn( array $item, $position ): bool => ( $entries[ $position ] ?? null ) === $item['entry'];
	$waiting = array_filter( $waiting, $is_same, ARRAY_FILTER_USE_BOTH );
	$ready   = array_filter( $waiting, fn( array $item ): bool => '' === $item['origin'] || isset( $imported[ $item['origin'] ] ) );

	foreach ( $ready as $position => $item ) {
		$entries[ $position ] = $entries[ $position ] + array_filter( array( 'parent' => $imported[ $item['origin'] ] ?? 0 ) );

		foreach ( $item['paths'] as $record ) {
			$former[] = array( 'entry' => Entries\entry_key( $entries[ $position ] ) ) + $record;
		}
	}

	if ( $former ) {
		$own = Index\read_former_paths( $post_id, get_post_meta( $post_id, Index\FORMER_PATHS_KEY, true ) );

		Index\save_former_paths( $post_id, Index\parse_former_paths( array_merge( $former, array_values( $own ) ) ) );
		Queue\sync_posts( $post_id );
	}
	if ( $ready ) {
		update_post_meta( $post_id, Entries\KEY, wp_slash( $entries ) );
	}

	if ( count( $ready ) === count( $waiting ) ) {
		delete_post_meta( $post_id, Index\WAITING_KEY );
	} else {
		update_post_meta( $post_id, Index\WAITING_KEY, wp_slash( array_diff_key( $waiting, $ready ) ) );
	}
}
