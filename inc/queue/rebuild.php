<?php
/**
 * A rebuild: one pass, by ID, over every post that has the meta or has rows.
 *
 * It corrects rows in place and never empties the table, so URLs keep serving and holders keep their paths.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;

defined( 'ABSPATH' ) || exit;

/** Starts a rebuild from the first post, for the backlog to work off. */
function schedule_rebuild(): void {
	Index\write_option( Index\REBUILD, uniqid() . ':0' );
	open_backlog();
}

function is_rebuilding(): bool {
	return '' !== Index\read_option( Index\REBUILD );
}

/** The ID of the last post that the rebuild has done; null when none is under way. */
function rebuild_progress(): ?int {
	$cursor = Index\read_option( Index\REBUILD );

	return '' === $cursor ? null : (int) substr( (string) strstr( $cursor, ':' ), 1 );
}

/** Whether what is left of the rebuild, if there is one, is about this many rows at most. */
function is_rebuild_small( int $rows ): bool {
	global $wpdb;

	$done  = rebuild_progress() ?? PHP_INT_MAX;
	$left  = "post_id > $done LIMIT " . ( $rows + 1 );
	$sizes = Index\select_ids( "SELECT LENGTH(meta_value) FROM $wpdb->postmeta WHERE meta_key = %s AND $left", Entries\KEY );

	return count( $sizes ) <= $rows
		&& array_sum( $sizes ) <= Index\BATCH_BYTES
		&& count( Index\select_ids( "SELECT id FROM {table} WHERE position >= 0 AND $left" ) ) <= $rows;
}

/** @return int About how many rows that was; at least 1. */
function rebuild_step(): int {
	$cursor = Index\read_option( Index\REBUILD );
	if ( '' === $cursor ) {
		return 1;
	}

	list( $run, $after ) = explode( ':', "$cursor:" );

	$post_ids = Index\batch_after( (int) $after );
	$count    = $post_ids ? Index\sync_batch( $post_ids ) : mark_stranded();

	// If the rebuild was started anew meanwhile, its cursor stays where it is.
	Index\swap_option( Index\REBUILD, $cursor, $post_ids ? "$run:" . end( $post_ids ) : '' );

	return max( 1, count( $post_ids ), $count );
}

/** Marks entries that wait for a path which nobody holds, as a crash can leave them. */
function mark_stranded(): int {
	return mark_posts(
		Index\select_ids(
			'SELECT w.post_id FROM {table} w WHERE w.state = %s
			AND NOT EXISTS (SELECT 1 FROM {table} h WHERE h.path_hash = w.path_hash AND h.state = %s)',
			Row::DUPLICATE,
			Row::LIVE
		)
	);
}
