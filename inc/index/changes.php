<?php
/**
 * The two ways to tell the index of a change.
 *
 * @internal
 */

namespace Symlinks\Index\Changes;

use ArrayObject;
use Symlinks\Index\Backlog;
use Symlinks\Index\Batches;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Sync;
use Symlinks\Index\Table;

/** Syncs posts whose own entries or fields changed. */
function sync( int ...$post_ids ): void {
	$held_back = held_back();
	$site_id   = get_current_blog_id();

	if ( isset( $held_back[ $site_id ] ) ) {
		$held_back[ $site_id ]->append( $post_ids );
		return;
	}

	apply(
		function () use ( $post_ids ): void {
			while ( $post_ids ) {
				$batch    = Batches\first_of( $post_ids );
				$post_ids = array_slice( $post_ids, count( $batch ) );

				bump_revision();
				Sync\posts( $batch );
			}
		}
	);
}

/**
 * Syncs the rows that a change elsewhere has outdated: at once, as far as one request may.
 *
 * @param callable(): int $mark Marks the rows with the functions of Stale, and returns how many.
 */
function recheck( callable $mark ): void {
	apply(
		function () use ( $mark ): void {
			if ( $mark() > 0 ) {
				bump_revision();
				Backlog\open();
				Backlog\work( false );
			}
		}
	);
}

/**
 * Runs code that writes the meta many times, and syncs those posts together at its end.
 *
 * @template T
 * @param callable(): T $run
 * @return T
 */
function together( callable $run ) {
	$held_back = held_back();
	$site_id   = get_current_blog_id();

	if ( isset( $held_back[ $site_id ] ) ) {
		return $run();
	}

	$changes               = new ArrayObject();
	$held_back[ $site_id ] = $changes;

	try {
		return $run();
	} finally {
		unset( $held_back[ $site_id ] );
		sync( ...array_unique( array_merge( ...$changes ) ) );
	}
}

/**
 * Runs a write to the index. If it cannot be done now, a rebuild makes up for it.
 *
 * @param callable(): void $write
 */
function apply( callable $write ): void {
	if ( ! Table\is_ready() ) {
		return;
	}

	// Permalinks cannot be worked out before `init`.
	if ( ! did_action( 'init' ) ) {
		Rebuild\schedule();
		return;
	}

	Table\prefer_primary();
	Table\attempt(
		$write,
		function ( string $reason ): void {
			Rebuild\schedule();
			Backlog\back_off( $reason );
		}
	);
}

/** Tells syncs under way in other requests that what they read may be out of date. */
function bump_revision(): void {
	Options\write( Options\REVISION, wp_generate_uuid4() );
}

/**
 * The post IDs that together() is holding back, by site.
 *
 * @return ArrayObject<int, ArrayObject<int, int[]>>
 */
function held_back(): ArrayObject {
	static $held_back;

	$held_back ??= new ArrayObject();

	return $held_back;
}
