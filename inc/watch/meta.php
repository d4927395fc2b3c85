<?php
/**
 * Tells the queue when the `symlinks` meta or a listed field is written.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * @param mixed $post_id
 * @param mixed $key
 * @param mixed $value
 */
function before_meta_added( $post_id, $key, $value ): void {
	// ACF adds a row for an empty field too, and that changes no entry.
	if ( Entries\KEY === $key || Entries\ids_in_field( array( is_scalar( $value ) ? (string) $value : $value ) ) ) {
		before_meta_written( 0, $post_id, $key );
	}
}

/**
 * @param mixed $meta_ids
 * @param mixed $post_id  0 when the key is deleted from all posts.
 * @param mixed $key
 */
function before_meta_written( $meta_ids, $post_id, $key ): void {
	if ( Entries\KEY === $key ) {
		Queue\enqueue_posts( (int) $post_id );
	} elseif ( $post_id && in_array( $key, Entries\parent_fields(), true ) && ! wp_is_post_revision( (int) $post_id ) ) {
		open_fields( (int) $post_id );
	}
}

/**
 * @param mixed $meta_ids
 * @param mixed $post_id  As above.
 * @param mixed $key
 */
function meta_written( $meta_ids, $post_id, $key ): void {
	if ( Entries\KEY === $key && $post_id ) {
		// An entry that this write has removed may have just been moved into a field, and must keep its path.
		Index\Open_Fields::include_new_values( (int) $post_id );
		Queue\sync_posts( (int) $post_id );
	}
}

/**
 * When a key is deleted from all posts at once, core does not say which posts had it.
 *
 * @param mixed $override Passed on.
 * @param mixed $post_id
 * @param mixed $key
 * @param mixed $value
 * @param mixed $from_all Whether the key is deleted from all posts.
 * @return mixed
 */
function before_meta_deleted( $override, $post_id, $key, $value, $from_all ) {
	if ( $from_all && in_array( $key, Index\source_keys(), true ) ) {
		Queue\enqueue_rebuild();
	}

	return $override;
}

/**
 * When a row of meta gets another key, core reports only the new key. So the post is left to the next request.
 *
 * @param mixed $override Passed on.
 * @param mixed $meta_id
 * @param mixed $value
 * @param mixed $new_key  Its new key, or false.
 * @return mixed
 */
function before_meta_renamed( $override, $meta_id, $value, $new_key ) {
	$meta = is_string( $new_key ) ? (array) get_metadata_by_mid( 'post', $meta_id ) : array();

	if ( isset( $meta['meta_key'] ) && $meta['meta_key'] !== $new_key && in_array( $meta['meta_key'], Index\source_keys(), true ) ) {
		Queue\enqueue_posts( (int) $meta['post_id'] );
	}

	return $override;
}

/** Leaves a post's fields until the end of the request. See Index\Open_Fields. */
function open_fields( int $post_id ): void {
	if ( ! Index\Open_Fields::earlier_values( $post_id ) ) {
		Index\Open_Fields::open( $post_id );
		Queue\enqueue_for_later( $post_id );
	}

	// Early, so that page caches still get their purges. Late too, for fields that are written during `shutdown`.
	add_action( 'shutdown', __NAMESPACE__ . '\close_fields', doing_action( 'shutdown' ) ? PHP_INT_MAX - 1 : 0 );
}

function close_fields(): void {
	foreach ( Index\Open_Fields::close_all() as $site_id => $post_ids ) {
		Site\on_site( $site_id, fn() => Queue\sync_posts( ...$post_ids ) );
	}
}
