<?php
/**
 * The cron event of the follow-up.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

/** How many requests' changes one run takes. */
const MAX_REQUESTS = 200;

function bootstrap_follow_up(): void {
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\add_rows' );
	add_action( FOLLOW_UP_HOOK, fn() => Queue\apply_change( __NAMESPACE__ . '\run_follow_up' ) );

	// An event is lost when two requests write cron's list at once. Core's daily one makes up for that.
	add_action( 'wp_scheduled_delete', __NAMESPACE__ . '\schedule_follow_up' );
}

/** Compares the index with every post that was noted. A note stays until that has been done after it fell due. */
function run_follow_up(): void {
	global $wpdb;

	$like   = $wpdb->esc_like( Index\CHANGES_PREFIX ) . '%';
	$sql    = "SELECT option_name, option_value FROM $wpdb->options WHERE option_name LIKE %s ORDER BY option_name LIMIT %d";
	$notes  = Index\select( $sql, $like, MAX_REQUESTS );
	$is_due = fn( string $name ): bool => (int) substr( $name, strlen( Index\CHANGES_PREFIX ) ) <= time();
	$done   = array_filter( array_column( $notes, 'option_name' ), $is_due );

	// This run may not see its own writes either, so the last one is that which finds nothing to do.
	if ( Queue\mark_stranded() || $notes || Queue\next_batch() ) {
		schedule_follow_up();
	}

	// The flush flag and the stored rules can be stale in a persistent cache too.
	Index\uncache_option( Index\FLUSH_FLAG );

	look_again( wp_parse_id_list( implode( ',', array_column( $notes, 'option_value' ) ) ) );

	if ( $done ) {
		Index\query( "DELETE FROM $wpdb->options WHERE option_name IN (%s)", $done );
	}

	/** Fires after a follow-up, for whatever else is derived from the index. */
	do_action( 'symlinks/followed_up' );
}

/** @param int[] $post_ids */
function look_again( array $post_ids ): void {
	if ( count( $post_ids ) > MAX_POSTS ) {
		Queue\schedule_rebuild();
		$post_ids = array();
	}

	foreach ( array_chunk( $post_ids, Index\BATCH_POSTS ) as $batch ) {
		Index\uncache_outdated_posts( $batch );
		_prime_post_caches( $batch, false, false );
		Queue\sync_posts( ...$batch );

		foreach ( $batch as $post_id ) {
			last_relations( null );
			Queue\mark_left_behind( $post_id, parent_hash( $post_id ) );
			Queue\mark_taken_by( 'post', array( $post_id ) );
			Queue\mark_live_at( (string) permalink_path( get_post( $post_id ) ) );
			follow_descendants( $post_id );
		}
		Index\flush_runtime_cache();
	}

	// This also takes up the marks that a request could not read back.
	Queue\work( false );
}
