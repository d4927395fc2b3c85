<?php
/**
 * A rebuild: one pass, by ID, over every post that has the meta or has rows.
 *
 * It corrects rows in place and never empties the table, so URLs keep serving and holders keep their paths.
 *
 * @internal
 */

namespace Symlinks\Index\Rebuild;

use Symlinks\Index\Backlog;
use Symlinks\Index\Batches;
use Symlinks\Index\Options;
use Symlinks\Index\Row;
use Symlinks\Index\Stale;
use Symlinks\Index\Sync;
use Symlinks\Index\Table;
use Symlinks\Meta;

/** Starts a rebuild from the first post, for the backlog to work off. */
function schedule(): void {
	Options\write( Options\REBUILD, uniqid() . ':0' );
	Backlog\open();
}

function is_running(): bool {
	return '' !== Options\read( Options\REBUILD );
}

/** The ID of the last post that the rebuild has done; null when none is under way. */
function progress(): ?int {
	$cursor = Options\read( Options\REBUILD );

	return '' === $cursor ? null : (int) substr( (string) strstr( $cursor, ':' ), 1 );
}

/** Whether what is left of the rebuild, if there is one, is about this many rows at most. */
function is_small( int $rows ): bool {
	global $wpdb;

	$done  = progress() ?? PHP_INT_MAX;
	$left  = "post_id > $done LIMIT " . ( $rows + 1 );
	$sizes = Table\select_ids( "SELECT LENGTH(meta_value) FROM $wpdb->postmeta WHERE meta_key = %s AND $left", Meta\KEY );

	return count( $sizes ) <= $rows
		&& array_sum( $sizes ) <= Batches\MAX_BYTES
		&& count( Table\select_ids( "SELECT id FROM {table} WHERE position >= 0 AND $left" ) ) <= $rows;
}

/** @return int About how many rows that was; at least 1. */
function step(): int {
	$cursor = Options\read( Options\REBUILD );
	if ( '' === $cursor ) {
		return 1;
	}

	list( $run, $after ) = explode( ':', "$cursor:" );

	$post_ids = Batches\after( (int) $after );
	$count    = $post_ids ? Sync\posts( $post_ids ) : mark_stranded();

	// If the rebuild was started anew meanwhile, its cursor stays where it is.
	Options\swap( Options\REBUILD, $cursor, $post_ids ? "$run:" . end( $post_ids ) : '' );

	return max( 1, count( $post_ids ), $count );
}

/** Marks entries that wait for a path which nobody holds, as a crash can leave them. */
function mark_stranded(): int {
	return Stale\mark_posts(
		Table\select_ids(
			'SELECT w.post_id FROM {table} w WHERE w.state = %s
			AND NOT EXISTS (SELECT 1 FROM {table} h WHERE h.path_hash = w.path_hash AND h.state = %s)',
			Row::DUPLICATE,
			Row::LIVE
		)
	);
}
