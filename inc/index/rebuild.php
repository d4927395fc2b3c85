<?php
/**
 * A rebuild: one pass, by ID, over every post that has the meta or has rows.
 *
 * It corrects rows in place and never empties the table, so URLs keep serving and holders keep their paths.
 *
 * @package Symlinks
 */

namespace Symlinks\Index\Rebuild;

use Symlinks\Flush;
use Symlinks\Index\Backlog;
use Symlinks\Index\Batches;
use Symlinks\Index\Options;
use Symlinks\Index\Row;
use Symlinks\Index\Sections;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Index\Sync;
use Symlinks\Index\Table;

/**
 * Starts a rebuild from the first post, for the backlog to work off.
 *
 * @internal
 */
function schedule(): void {
	$from_the_start = function (): void {
		Options\write( Options\REBUILD, uniqid() . ':0' );
		Backlog\open();
	};

	$from_the_start();

	// Another request may have done a batch before there was a filter to add it to.
	if ( Sections\start() ) {
		$from_the_start();
	}
}

/**
 * Whether a rebuild is under way.
 *
 * @internal
 */
function is_running(): bool {
	return '' !== Options\read( Options\REBUILD );
}

/**
 * The ID of the last post that the rebuild has done; null when none is under way.
 *
 * @internal
 */
function progress(): ?int {
	$cursor = Options\read( Options\REBUILD );

	return '' === $cursor ? null : (int) substr( (string) strstr( $cursor, ':' ), 1 );
}

/**
 * Rebuilds to the end. A site that is not set up yet rebuilds when it is.
 *
 * @internal
 *
 * @param (callable(int): void)|null $on_progress Called before each batch with the ID of the last post done.
 */
function run( ?callable $on_progress = null ): void {
	if ( ! Table\is_ready() ) {
		return;
	}

	// Who owns a path depends on the other rules, so those come first.
	Flush\request();
	Flush\maybe_flush();
	schedule();

	Backlog\work_while(
		function () use ( $on_progress ): bool {
			$done = progress();

			if ( $on_progress && null !== $done ) {
				$on_progress( $done );
			}

			// Provisional rows stay marked, for the site's own next request.
			return null !== $done || ! Sources\are_provisional();
		}
	);

	Flush\maybe_flush();
}

/**
 * Syncs the next batch.
 *
 * @internal
 *
 * @return int About how many rows that was; at least 1.
 */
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

/**
 * Marks entries that wait for a path which nobody holds, as a crash can leave them.
 *
 * @internal
 */
function mark_stranded(): int {
	return Stale\mark_posts(
		Table\select_ids(
			'SELECT w.post_id FROM {table} w WHERE w.state = %s AND NOT EXISTS (SELECT 1 FROM {table} h WHERE h.path_hash = w.path_hash AND h.state = %s)',
			Row::DUPLICATE,
			Row::LIVE
		)
	);
}
