<?php
/**
 * WordPress's importer: maps the lists of post IDs in a section's order and in Parent blocks and shortcodes.
 *
 * A list holds only the posts that have arrived. Its record has `origins`, the whole list, and `written`, what was last stored.
 * If the list differs from `written`, somebody has edited it since, and it is left alone.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

/** Matches the IDs, such as `412,87`, in the attribute `parents` of a Parent block or of its shortcode. */
const IMPORTER_BLOCK_PARENTS = '#(?:<!--\s+wp:symlinks/parent\s+\{[^>]*?"parents":\s*\[|\[symlinks_parent\s[^\]]*?\bparents=["\']?)\s*\K\d+(?:\s*,\s*\d+)*#';

/** @param mixed $order The order in the file. A post that has an order already keeps it. */
function importer_defer_order( int $post_id, $order ): void {
	$old_ids = Sections\tidy_order( $order );

	if ( $old_ids && ! Sections\get_order( $post_id ) ) {
		$record = array(
			'origins' => array_map( __NAMESPACE__ . '\importer_origin', $old_ids ),
			'written' => array(),
		);

		importer_set_waiting( $post_id, array( 'order' => $record ) + importer_get_waiting( $post_id ) );
	}
}

/**
 * @param array<string, mixed> $record
 * @param array<string, int>   $new_ids The IDs of imported posts, by their origins.
 * @return array<string, mixed>|null The record, if some posts have not arrived.
 */
function importer_map_order( int $post_id, array $record, array $new_ids ): ?array {
	if ( Sections\get_order( $post_id ) !== $record['written'] ) {
		return null;
	}

	$order = importer_arrived( $record['origins'], $new_ids );
	if ( $order ) {
		update_post_meta( $post_id, Sections\ORDER_KEY, $order );
	}

	return count( $order ) < count( $record['origins'] ) ? array( 'written' => Sections\get_order( $post_id ) ) + $record : null;
}

/** @param mixed $post_id A post that the importer has just created, or an error. Templates and patterns are posts too. */
function importer_defer_block_parents( $post_id ): void {
	$lists = is_int( $post_id ) ? importer_block_parents( $post_id ) : array();

	if ( $lists ) {
		$record = array(
			'origins' => array_map( fn( string $ids ): array => array_map( __NAMESPACE__ . '\importer_origin', wp_parse_id_list( $ids ) ), $lists ),
			'written' => $lists,
		);

		importer_set_waiting( $post_id, array( 'blocks' => $record ) + importer_get_waiting( $post_id ) );
	}
}

/**
 * @param array<string, mixed> $record  Here `origins` and `written` have one item for each block.
 * @param array<string, int>   $new_ids The IDs of imported posts, by their origins.
 * @return array<string, mixed>|null The record, if some posts have not arrived.
 */
function importer_map_block_parents( int $post_id, array $record, array $new_ids ): ?array {
	global $wpdb;

	if ( importer_block_parents( $post_id ) !== $record['written'] ) {
		return null;
	}

	// An empty list would show the block under every parent, so a list that has no post yet holds the ID 0.
	$lists = array_map( fn( array $origins ): array => array_pad( importer_arrived( $origins, $new_ids ), 1, 0 ), $record['origins'] );

	$content = preg_replace_callback(
		IMPORTER_BLOCK_PARENTS,
		function () use ( &$lists ): string {
			return implode( ',', (array) array_shift( $lists ) );
		},
		get_post_field( 'post_content', $post_id, 'raw' )
	);

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- As the importer maps its own IDs. wp_update_post() would change the date, filter the HTML and add a revision.
	$wpdb->update( $wpdb->posts, array( 'post_content' => $content ), array( 'ID' => $post_id ) );
	clean_post_cache( $post_id );

	$missing = array_diff_key( array_flip( array_merge( ...$record['origins'] ) ), $new_ids );

	return $missing ? array( 'written' => importer_block_parents( $post_id ) ) + $record : null;
}

/** @return list<string> The list of each Parent block in a post, as text, such as `412,87`. */
function importer_block_parents( int $post_id ): array {
	preg_match_all( IMPORTER_BLOCK_PARENTS, get_post_field( 'post_content', $post_id, 'raw' ), $found );

	return $found[0];
}

/**
 * @param string[]           $origins
 * @param array<string, int> $new_ids
 * @return list<int> The IDs of those that have been imported, in the same order.
 */
function importer_arrived( array $origins, array $new_ids ): array {
	return array_values( array_filter( array_map( fn( string $origin ): int => $new_ids[ $origin ] ?? 0, $origins ) ) );
}
