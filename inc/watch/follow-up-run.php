<?php
/**
 * The cron event of the follow-up.
 *
 * @internal
 */

namespace Symlinks\Watch\Follow_Up;

use Symlinks\Index\Backlog;
use Symlinks\Index\Batches;
use Symlinks\Index\Changes;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Index\Table;
use Symlinks\Watch\Addresses;
use Symlinks\Watch\Moves;

/** How many requests' changes one run takes. */
const MAX_REQUESTS = 200;

function bootstrap(): void {
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\add_rows' );
	add_action( CRON_HOOK, fn() => Changes\apply( __NAMESPACE__ . '\run' ) );

	// An event is lost when two requests write cron's list at once. Core's daily one makes up for that.
	add_action( 'wp_scheduled_delete', __NAMESPACE__ . '\schedule' );
}

/** Compares the index with every post that was noted. A note stays until that has been done after it fell due. */
function run(): void {
	global $wpdb;

	$like   = $wpdb->esc_like( Options\CHANGES_PREFIX ) . '%';
	$sql    = "SELECT option_name, option_value FROM $wpdb->options WHERE option_name LIKE %s ORDER BY option_name LIMIT %d";
	$notes  = Table\select( $sql, $like, MAX_REQUESTS );
	$is_due = fn( string $name ): bool => (int) substr( $name, strlen( Options\CHANGES_PREFIX ) ) <= time();
	$done   = array_filter( array_column( $notes, 'option_name' ), $is_due );

	// This run may not see its own writes either, so the last one is that which finds nothing to do.
	if ( Rebuild\mark_stranded() || $notes || Stale\next_batch() ) {
		schedule();
	}

	// The flush flag and the stored rules can be stale in a persistent cache too.
	Options\forget( Options\FLUSH_FLAG );

	look_again( wp_parse_id_list( implode( ',', array_column( $notes, 'option_value' ) ) ) );

	if ( $done ) {
		Table\query( "DELETE FROM $wpdb->options WHERE option_name IN (%s)", $done );
	}

	/** Fires after a follow-up, for whatever else is derived from the index. */
	do_action( 'symlinks/followed_up' );
}

/** @param int[] $post_ids */
function look_again( array $post_ids ): void {
	if ( count( $post_ids ) > MAX_POSTS ) {
		Rebuild\schedule();
		$post_ids = array();
	}

	foreach ( array_chunk( $post_ids, Batches\MAX_POSTS ) as $batch ) {
		Sources\drop_outdated_copies( $batch );
		_prime_post_caches( $batch, false, false );
		Changes\sync( ...$batch );

		foreach ( $batch as $post_id ) {
			Moves\last_relations( null );
			Stale\mark_left_behind( $post_id, Moves\parent_hash( $post_id ) );
			Stale\mark_taken_by( 'post', array( $post_id ) );
			Stale\mark_live_at( (string) Addresses\path( get_post( $post_id ) ) );
			Moves\follow_descendants( $post_id );
		}
		Batches\forget_cached_objects();
	}

	// This also takes up the marks that a request could not read back.
	Backlog\work( false );
}
