<?php
/**
 * WordPress's importer: gives imported entries their parents, once those are here.
 *
 * @internal
 */

namespace Symlinks\Integrations\Importer;

use Symlinks\Index\Batches;
use Symlinks\Index\Changes;
use Symlinks\Index\Former_Paths;
use Symlinks\Index\Meta_Keys;
use Symlinks\Index\Plan;
use Symlinks\Index\Rebuild;
use Symlinks\Meta;

/** Completes the entries that wait, from this file or an earlier one. Only now are the parents' own paths final. */
function finish(): void {
	global $wpdb;

	// phpcs:disable WordPress.DB -- WP_Query cannot give meta values for posts of every type and status.
	$from     = fn( string $key ): string => $wpdb->prepare( "FROM $wpdb->postmeta WHERE meta_key = %s", $key );
	$post_ids = $wpdb->get_col( "SELECT post_id {$from( Meta_Keys\WAITING )} ORDER BY post_id" );
	$origins  = $post_ids ? $wpdb->get_results( "SELECT meta_value, post_id {$from( Meta_Keys\IMPORTED_AS )} ORDER BY meta_id" ) : array();
	// phpcs:enable

	$imported = array_map( 'intval', array_column( $origins, 'post_id', 'meta_value' ) );

	foreach ( array_chunk( array_map( 'intval', $post_ids ), Batches\MAX_POSTS ) as $batch ) {
		update_postmeta_cache( $batch );
		Changes\together( fn() => array_map( fn( int $post_id ) => complete( $post_id, $imported ), $batch ) );
		Batches\forget_cached_objects();
	}

	// The importer moves pages under their parents by SQL, which changes the URLs below them unseen.
	Changes\apply( fn() => Rebuild\schedule() );
}

/**
 * Gives a post's entries the parents that have arrived, and their former paths with them.
 *
 * @param int                $post_id  A post with entries that wait.
 * @param array<string, int> $imported The IDs of imported posts, by their origins.
 */
function complete( int $post_id, array $imported ): void {
	$waiting = array_filter( (array) get_post_meta( $post_id, Meta_Keys\WAITING, true ), 'is_array' );
	$entries = Meta\get_entries( $post_id );
	$former  = array();

	// An entry that somebody has edited since is theirs.
	$is_same = fn( array $item, $position ): bool => ( $entries[ $position ] ?? null ) === $item['entry'];
	$waiting = array_filter( $waiting, $is_same, ARRAY_FILTER_USE_BOTH );
	$ready   = array_filter( $waiting, fn( array $item ): bool => '' === $item['origin'] || isset( $imported[ $item['origin'] ] ) );

	foreach ( $ready as $position => $item ) {
		$entries[ $position ] = $entries[ $position ] + array_filter( array( 'parent' => $imported[ $item['origin'] ] ?? 0 ) );

		foreach ( $item['paths'] as $record ) {
			$former[] = array( 'entry' => Plan\entry_key( $entries[ $position ] ) ) + $record;
		}
	}

	if ( $former ) {
		$own = Former_Paths\read( $post_id, get_post_meta( $post_id, Former_Paths\KEY, true ) );

		Former_Paths\save( $post_id, Former_Paths\tidy( array_merge( $former, array_values( $own ) ) ) );
		Changes\sync( $post_id );
	}
	if ( $ready ) {
		update_post_meta( $post_id, Meta\KEY, wp_slash( $entries ) );
	}

	if ( count( $ready ) === count( $waiting ) ) {
		delete_post_meta( $post_id, Meta_Keys\WAITING );
	} else {
		update_post_meta( $post_id, Meta_Keys\WAITING, wp_slash( array_diff_key( $waiting, $ready ) ) );
	}
}
