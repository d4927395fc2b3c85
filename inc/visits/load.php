<?php
/**
 * The day on which each stored symlink was last visited.
 *
 * The days have a table of their own. In post meta, each write would empty core's cache of
 * queries, and in the index they would not survive a rebuild.
 *
 * @internal
 */

namespace Symlinks\Visits;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	add_action( 'symlinks/visited', __NAMESPACE__ . '\record_after_response' );
	add_action( 'deleted_post_meta', __NAMESPACE__ . '\watch_post_deletion', 10, 3 );
}

function is_recording(): bool {
	/**
	 * Filters whether the day of a visit to a symlink is recorded.
	 *
	 * @param bool $is_recording Default true.
	 */
	return (bool) apply_filters( 'symlinks/record_visits', true );
}

function record_after_response(): void {
	$route = Routing\current_route();

	// A URL under a term has no entry, and so no last visit.
	if ( $route && '' !== $route->row->entry_key && is_recording() ) {
		$site_id = get_current_blog_id();

		// Last of all, because other plugins may still print during `shutdown`.
		add_action( 'shutdown', fn() => record( $route->row, $site_id ), PHP_INT_MAX );
	}
}

/** Ends the response, and then stores today's date for a row's entry. */
function record( Row $row, int $site_id ): void {
	// A plugin may have left another site of the network switched on, or the database may be known to refuse.
	if ( get_current_blog_id() !== $site_id || '' !== Index\get_table_error() ) {
		return;
	}

	Site\finish_response();

	Index\try_query(
		function () use ( $row ): void {
			$today = (string) wp_date( 'Y-m-d' );
			$last  = Index\select( 'SELECT last_visit FROM {visits} WHERE post_id = %d AND entry_key = %s', $row->post_id, $row->entry_key );

			// Reading first keeps all but a day's first visit away from the primary database and its locks.
			if ( ( $last[0]['last_visit'] ?? '' ) !== $today ) {
				Index\query( 'REPLACE INTO {visits} (post_id, entry_key, last_visit) VALUES (%d, %s, %s)', $row->post_id, $row->entry_key, $today );
			}
		}
	);
}

/**
 * The last visit of each of some rows, as `Y-m-d` in the site's time zone. It is empty if none was recorded.
 *
 * @param Row[] $rows Stored rows.
 * @return array<int, string> By the row's ID.
 */
function last_visits( array $rows ): array {
	$sql     = 'SELECT post_id, entry_key, last_visit FROM {visits} WHERE post_id IN (%d)';
	$records = $rows ? Index\try_query( fn() => Index\select( $sql, array_unique( array_column( $rows, 'post_id' ) ) ) ) : null;
	$days    = array();

	foreach ( $records ?? array() as $record ) {
		$days[ "$record[post_id]:$record[entry_key]" ] = $record['last_visit'];
	}

	return array_map( fn( Row $row ): string => $days[ "$row->post_id:$row->entry_key" ] ?? '', array_column( $rows, null, 'id' ) );
}

/** The day on which recording began, as `Y-m-d`; empty while the table does not exist. */
function recorded_since(): string {
	return (string) get_option( Index\VISITS_SINCE );
}

/**
 * Core deletes a post's meta just before the post. Waiting for that spares the deletion of other posts a query.
 *
 * @param mixed $meta_ids
 * @param mixed $post_id
 * @param mixed $key
 */
function watch_post_deletion( $meta_ids, $post_id, $key ): void {
	if ( Entries\KEY === $key || in_array( $key, Entries\parent_fields(), true ) ) {
		add_action( 'deleted_post', __NAMESPACE__ . '\delete_visits' );
	}
}

/** @param mixed $post_id */
function delete_visits( $post_id ): void {
	remove_action( 'deleted_post', __FUNCTION__ );
	Index\try_query( fn() => Index\query( 'DELETE FROM {visits} WHERE post_id = %d', (int) $post_id ) );
}
