<?php
/**
 * Tells the index when the `symlinks` meta is written, whoever writes it.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Entries;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

function bootstrap_meta(): void {
	add_action( 'added_post_meta', __NAMESPACE__ . '\meta_written', 10, 3 );
	add_action( 'updated_post_meta', __NAMESPACE__ . '\meta_written', 10, 3 );
	add_action( 'deleted_post_meta', __NAMESPACE__ . '\meta_written', 10, 3 );
	add_filter( 'delete_post_metadata', __NAMESPACE__ . '\before_meta_deleted', 10, 5 );
	add_filter( 'update_post_metadata_by_mid', __NAMESPACE__ . '\before_meta_renamed', 10, 4 );
}

/**
 * @param mixed $meta_id
 * @param mixed $post_id
 * @param mixed $key     The meta key.
 */
function meta_written( $meta_id, $post_id, $key ): void {
	if ( Entries\KEY === $key && $post_id ) {
		Queue\sync_posts( (int) $post_id );
		follow_up( (int) $post_id );
	}
}

/**
 * Asks for a rebuild when the meta is deleted from all posts at once, since core does not say which had it.
 *
 * @param mixed $override Passed on.
 * @param mixed $post_id
 * @param mixed $key      The meta key.
 * @param mixed $value
 * @param mixed $from_all Whether it is deleted from all posts.
 * @return mixed
 */
function before_meta_deleted( $override, $post_id, $key, $value, $from_all ) {
	if ( Entries\KEY === $key && $from_all ) {
		Queue\apply_change( fn() => Queue\schedule_rebuild() );
	}

	return $override;
}

/**
 * Leaves a post to the next request when its meta gets another key, since core reports only the new one.
 *
 * @param mixed $override Passed on.
 * @param mixed $meta_id
 * @param mixed $value
 * @param mixed $new_key  Its new key, or false.
 * @return mixed
 */
function before_meta_renamed( $override, $meta_id, $value, $new_key ) {
	$meta = is_string( $new_key ) && Entries\KEY !== $new_key ? (array) get_metadata_by_mid( 'post', $meta_id ) : array();

	if ( Entries\KEY === ( $meta['meta_key'] ?? null ) ) {
		Queue\apply_change(
			function () use ( $meta ): void {
				Queue\mark_posts( array( (int) $meta['post_id'] ) );
				Queue\open_backlog();
			}
		);
	}

	return $override;
}
