<?php
/**
 * What a page view asks the index about one post or one former path.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Changes whenever a post or the index does. Cache anything that is derived from them under this value. */
function cache_key(): string {
	return wp_cache_get_last_changed( 'posts' ) . ':' . wp_cache_get_last_changed( CACHE_GROUP );
}

/**
 * A post's own entries and those from its fields, each with `path`, `url` and `state` added.
 *
 * @return list<array{type: string, slug?: string, parent?: int, redirect?: int, children?: bool, source?: string, path: string, url: string, state: string}>
 */
function get_symlinks( WP_Post $post ): array {
	$entries  = Entries\get_all_entries( $post );
	$symlinks = array();

	foreach ( current_rows( $post, $entries ) as $position => $row ) {
		$symlinks[] = $entries[ $position ] + array_filter( array( 'redirect' => $row->redirect ) ) + array(
			'path'  => $row->path,
			'url'   => Site\path_to_url( $row->path ),
			'state' => $row->state,
		);
	}

	return $symlinks;
}

/** @return list<Row> The rows of a post's own entries and of those from its fields. */
function get_rows( WP_Post $post ): array {
	return current_rows( $post, Entries\get_all_entries( $post ) );
}

/**
 * The rows for a post's stored entries. They are worked out afresh only while the index lags behind the meta.
 *
 * @param list<Entry> $entries Its own entries, which those from fields may follow.
 * @return list<Row>
 */
function current_rows( WP_Post $post, array $entries ): array {
	if ( ! $entries ) {
		return array();
	}

	$is_usable = fn( Row $row ): bool => Row::FORMER !== $row->state && ( ! $row->contends() || is_published( $post ) );
	$has_field = (bool) array_column( $entries, 'source' );
	$stored    = array_filter( prime_rows( array( $post->ID ) )[ $post->ID ], fn( Row $row ): bool => $is_usable( $row ) && ( $has_field || '' === $row->source ) );
	$stored    = wp_list_sort( array_values( $stored ), 'position' );

	if ( array_column( $stored, 'entry_key' ) === array_map( 'Symlinks\Entries\entry_key', $entries ) ) {
		return array_values( $stored );
	}

	load_all();

	return preview_rows( $post, $entries );
}

/**
 * Loads posts' rows into the object cache, with one query for all that are not there yet.
 *
 * @param int[] $post_ids
 * @return array<int, list<Row>> By post ID.
 */
function prime_rows( array $post_ids ): array {
	$version = wp_cache_get_last_changed( CACHE_GROUP );
	$records = array();

	foreach ( wp_cache_get_multiple( $post_ids, CACHE_GROUP ) as $post_id => $cached ) {
		if ( ( $cached['version'] ?? null ) === $version ) {
			$records[ $post_id ] = $cached['records'];
		}
	}

	$missing = array_diff( $post_ids, array_keys( $records ) );
	$found   = $missing ? try_query( fn() => select( 'SELECT * FROM {table} WHERE post_id IN (%d)', $missing ) ) : null;
	$records = $records + array_fill_keys( $missing, array() );

	foreach ( $found ?? array() as $record ) {
		$records[ (int) $record['post_id'] ][] = $record;
	}
	foreach ( null === $found ? array() : $missing as $post_id ) {
		wp_cache_set( $post_id, compact( 'version' ) + array( 'records' => $records[ $post_id ] ), CACHE_GROUP );
	}

	return array_map( fn( array $own ): array => oldest_first( array_map( array( Row::class, 'from_record' ), $own ) ), $records );
}

/**
 * Where a former path leads: to the entry that left it last.
 *
 * @param non-empty-list<Row> $formers The former rows at one path.
 * @return Row|null The entry's row, live or blocked. If the entry has left its field, the former row itself, which leads to the permalink.
 */
function former_destination( array $formers ): ?Row {
	require_once __DIR__ . '/former-paths.php';

	$records = fn( int $post_id ): array => read_former_paths( $post_id, get_post_meta( $post_id, FORMER_PATHS_KEY, true ) );
	$left_at = fn( Row $row ): float => $records( $row->post_id )[ $row->path_hash ]['time'] ?? 0;
	usort( $formers, fn( Row $one, Row $other ): int => $left_at( $other ) <=> $left_at( $one ) );

	$last  = $formers[0];
	$where = 'post_id = %d AND entry_key = %s AND position >= 0 ORDER BY position LIMIT 1';

	return rows_where( $where, $last->post_id, $last->entry_key )[0] ?? ( '' === $last->source ? null : $last );
}
