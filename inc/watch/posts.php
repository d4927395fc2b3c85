<?php
/**
 * Handles the hooks of a write to a post. Each passes what it knows of the change to post-urls.php.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use Symlinks\Terms;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Records a move before core stores it, so that it is made up for if this request dies.
 *
 * @param int|string $post_id
 * @param mixed      $data    The fields that are about to be stored.
 */
function before_post_updated( $post_id, $data = null ): void {
	$post = get_post( (int) $post_id );

	if ( $post && array_diff_assoc( wp_array_slice_assoc( (array) $data, URL_FIELDS ), url_fields( $post ) ) && has_symlink_meta( $post->ID ) ) {
		Queue\enqueue_posts( $post->ID );
	}
}

/** @param int|string $post_id */
function before_post_deleted( $post_id ): void {
	if ( wp_is_post_revision( (int) $post_id ) || ! has_symlink_meta( (int) $post_id ) ) {
		return;
	}

	// Core detaches the post's attachments by SQL, without a hook.
	$attachments = Index\try_query( fn() => Index\attachments_with_rows( array( (int) $post_id ) ) ) ?? array();

	Queue\enqueue_posts( (int) $post_id, ...$attachments );

	// Before that, core removes the post's terms, which makes this request work off its records too early.
	$follow = function ( $deleted_id ) use ( $post_id, $attachments, &$follow ): void {
		if ( (int) $deleted_id === (int) $post_id ) {
			remove_action( 'after_delete_post', $follow );
			Queue\sync_posts( ...$attachments );
		}
	};

	if ( $attachments ) {
		add_action( 'after_delete_post', $follow );
	}
}

/** Whether a post has entries, or a mark that says that other posts' rows depend on it. Core loads the meta for a save anyway. */
function has_symlink_meta( int $post_id ): bool {
	$values = Entries\get_meta_values( $post_id, array_merge( array( Entries\KEY ), Entries\parent_fields(), Index\MARK_KEYS ) );

	return (bool) array_filter( array_merge( ...array_values( $values ) ) );
}

/**
 * @param int|string $post_id The post, which may be gone.
 * @param mixed      $cached  The post as the cache had it. If anything had read the post before the write, this is its old version.
 */
function cache_cleaned( $post_id, $cached = null ): void {
	static $deleted_id = null;

	$post_id = (int) $post_id;
	$before  = $cached instanceof WP_Post ? $cached : null;
	if ( $before && 'revision' === $before->post_type ) {
		return;
	}

	$post       = get_post( $post_id );
	$deleted_id = $post ? $deleted_id : $post_id;
	last_comparison( $post_id, null );

	if ( $before && $before->post_parent === $deleted_id ) {
		// Core has moved this child of a deleted post up. Its old path was below the deleted post's, which has been handled.
		post_moved( $post_id );
	} elseif ( $post && ! shows_a_change( $before, $post ) ) {
		post_may_have_moved( $post_id );
	} else {
		post_changed( $post_id, $before );
	}
}

/** The GUID does not count, because core gives a new post its GUID in a second step. */
function shows_a_change( ?WP_Post $before, WP_Post $post ): bool {
	return $before && array( 'guid' => '' ) + get_object_vars( $before ) !== array( 'guid' => '' ) + get_object_vars( $post );
}

/**
 * @param mixed   $new_status
 * @param mixed   $old_status
 * @param WP_Post $post
 */
function status_set( $new_status, $old_status, $post ): void {
	if ( Site\changes_publication( $new_status, $old_status ) ) {
		post_moved( $post->ID );
	}
}

/**
 * @param int     $post_id
 * @param mixed   $after
 * @param WP_Post $before
 */
function post_updated( $post_id, $after, $before ): void {
	$post = get_post( $post_id );

	// An update sets the modified date. If the post still shows an old date, it was read from a replica, and may have moved.
	if ( $post && ! shows_a_change( $before, $post ) && strtotime( "$post->post_modified_gmt UTC" ) < (int) $GLOBALS['timestart'] ) {
		Queue\enqueue_for_later( $post->ID );
	}

	post_changed( (int) $post_id, $before );
}

/** @param int|string $post_id */
function post_saved( $post_id ): void {
	post_changed( (int) $post_id );
}

/**
 * @param int|string $object_id
 * @param mixed      $terms
 * @param mixed      $new_ids
 * @param string     $taxonomy
 * @param mixed      $is_appended
 * @param mixed      $old_ids
 */
function terms_set( $object_id, $terms, $new_ids, $taxonomy, $is_appended = false, $old_ids = array() ): void {
	// Core has reported removed terms already.
	if ( array_diff( (array) $new_ids, (array) $old_ids ) ) {
		terms_changed( $object_id, $new_ids, $taxonomy );
	}
}

/**
 * @param int|string $object_id
 * @param mixed      $term_ids
 * @param string     $taxonomy
 */
function terms_changed( $object_id, $term_ids, $taxonomy ): void {
	$post_id = (int) $object_id;
	if ( ! is_object_in_taxonomy( (string) get_post_type( $post_id ), $taxonomy ) ) {
		return;
	}

	// When core has only removed terms, it has not cleared this cache yet.
	wp_cache_delete( $post_id, "{$taxonomy}_relationships" );

	// A symlink may have been waiting for the post's URL under a term.
	if ( in_array( $taxonomy, Terms\taxonomies(), true ) && has_symlink_meta( $post_id ) ) {
		last_comparison( $post_id, null );
	}

	post_changed( $post_id );
}
