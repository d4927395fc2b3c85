<?php
/**
 * Hears of every write to a post, and says what is known of it to Moves.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_posts(): void {
	// Whoever changes a post cleans its cache, set_post_type() and plugins with their own SQL included.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\cache_cleaned', 10, 2 );
	add_action( 'transition_post_status', __NAMESPACE__ . '\status_set', 10, 3 );
	add_action( 'post_updated', __NAMESPACE__ . '\post_updated', 10, 3 );
	add_action( 'attachment_updated', __NAMESPACE__ . '\post_updated', 10, 3 );
	add_action( 'add_attachment', 'Symlinks\Watch\post_moved' );

	add_action( 'symlinks/rows_changed', fn() => last_relations( null ) );

	// Terms and meta can be part of a permalink.
	add_action( 'set_object_terms', fn( $post_id, $terms, $term_ids, $taxonomy ) => terms_changed( $post_id, $term_ids, $taxonomy ), 10, 4 );
	add_action( 'deleted_term_relationships', __NAMESPACE__ . '\terms_changed', 10, 3 );
	add_action( 'wp_after_insert_post', fn( $post_id ) => post_changed( (int) $post_id, get_post( $post_id ) ) );
}

/**
 * @param int|string $post_id The post, which may be gone.
 * @param mixed      $cached  The post as the cache had it, which is as it was if anything had read it.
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
	last_relations( null );

	if ( $before && $before->post_parent === $deleted_id ) {
		// Core has moved it up. Its old path went with its parent's, and would cost queries to work out.
		post_moved( $post_id );
	} elseif ( $post && ! shows_a_change( $before, $post ) ) {
		follow_unknown_change( $post );
	} else {
		post_changed( $post_id, $post, $before );
	}
}

/** Core gives a new post its GUID in a second step. */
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

	// An update stamps the post. One that still has an old stamp was read from a replica, and may have moved anywhere.
	if ( $post && ! shows_a_change( $before, $post ) && strtotime( "$post->post_modified_gmt UTC" ) < (int) $GLOBALS['timestart'] ) {
		follow_up( $post->ID );
	}

	post_changed( (int) $post_id, $post, $before );
}

/**
 * @param int|string $object_id
 * @param mixed      $term_ids
 * @param string     $taxonomy
 */
function terms_changed( $object_id, $term_ids, $taxonomy ): void {
	if ( is_object_in_taxonomy( (string) get_post_type( (int) $object_id ), $taxonomy ) ) {
		// Core has not cleared this yet when it has only removed terms.
		wp_cache_delete( (int) $object_id, "{$taxonomy}_relationships" );
		post_changed( (int) $object_id, get_post( (int) $object_id ) );
	}
}
