<?php
/**
 * The two ways to tell the index of a change.
 *
 * @internal
 */

namespace Symlinks\Queue;

use ArrayObject;
use Symlinks\Index;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Syncs posts whose own entries or fields changed. */
function sync_posts( int ...$post_ids ): void {
	$held_back = held_back();
	$site_id   = get_current_blog_id();

	if ( isset( $held_back[ $site_id ] ) ) {
		$held_back[ $site_id ]->append( $post_ids );
		return;
	}

	apply_change(
		function () use ( $post_ids ): void {
			while ( $post_ids ) {
				$batch    = Index\first_batch( $post_ids );
				$post_ids = array_slice( $post_ids, count( $batch ) );

				bump_revision();
				Index\sync_batch( $batch );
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
	apply_change(
		function () use ( $mark ): void {
			if ( $mark() > 0 ) {
				bump_revision();
				open_backlog();
				work( false );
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
function defer_sync( callable $run ) {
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
		sync_posts( ...array_unique( array_merge( ...$changes ) ) );
	}
}

/**
 * Runs a write to the index. If it cannot be done now, a rebuild makes up for it.
 *
 * @param callable(): void $write
 */
function apply_change( callable $write ): void {
	if ( ! Index\is_ready() ) {
		return;
	}

	// Permalinks cannot be worked out before `init`.
	if ( ! did_action( 'init' ) ) {
		schedule_rebuild();
		return;
	}

	Site\read_from_primary();
	Index\try_query(
		$write,
		function ( string $reason ): void {
			schedule_rebuild();
			back_off( $reason );
		}
	);
}

/** Tells syncs under way in other requests that what they read may be out of date. */
function bump_revision(): void {
	Index\write_option( Index\REVISION, wp_generate_uuid4() );
}

/**
 * The post IDs that defer_sync() is holding back, by site.
 *
 * @return ArrayObject<int, ArrayObject<int, int[]>>
 */
function held_back(): ArrayObject {
	static $held_back;

	$held_back ??= new ArrayObject();

	return $held_back;
}
