<?php
/**
 * Compares the index with a post whenever that is touched, which finds the changes that no hook names.
 *
 * @internal
 */

namespace Symlinks\Watch\Post_Writes;

use Symlinks\Index\Changes;
use Symlinks\Index\Plan;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Paths;
use Symlinks\Watch\Moves;
use WP_Post;

function bootstrap(): void {
	// Whoever changes a post cleans its cache, set_post_type() and plugins with their own SQL included.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\touched' );
	add_action( 'set_object_terms', __NAMESPACE__ . '\terms_set', 10, 4 );
	add_action( 'deleted_term_relationships', __NAMESPACE__ . '\terms_removed', 10, 3 );
	add_action( 'wp_after_insert_post', __NAMESPACE__ . '\touched' );
}

/**
 * Compares the index with a post that may have changed in any way. For most posts that is one query.
 *
 * @param int|string $post_id The post, which may be gone.
 */
function touched( $post_id ): void {
	$post_id = (int) $post_id;
	$post    = get_post( $post_id );

	// On the way to the trash, core changes the slug before the status.
	if ( $post_id < 1 || ( $post && ( 'revision' === $post->post_type || ( 'trash' !== $post->post_status && doing_trash( $post ) ) ) ) ) {
		return;
	}

	Changes\apply(
		function () use ( $post_id, $post ): void {
			$path      = $post && is_post_type_viewable( $post->post_type ) ? Paths\of_post( $post ) : null;
			$relations = Stale\relations( $post_id, $path );
			$has_moved = null !== $relations['parent_hash'] && Plan\parent_hash( Plan\parent_path( $post ) ) !== $relations['parent_hash'];

			if ( $post && is_post_type_hierarchical( $post->post_type ) && descendants_have_moved( $post_id ) ) {
				Moves\moved( $post_id );
				return;
			}

			if ( $relations['has_rows'] ) {
				Changes\sync( $post_id );
			}

			if ( $has_moved || $relations['blocks'] || $relations['is_shadowed'] ) {
				Changes\recheck(
					fn(): int => ( $has_moved ? Stale\mark_children_of( array( $post_id ) ) : 0 )
						+ Stale\mark_taken_by( 'post', array( $post_id ) )
						+ ( $relations['is_shadowed'] ? Stale\mark_under( $path ) : 0 )
				);
			}
		}
	);
}

/**
 * Whether the symlinks under a post's descendants are out of date. They move together, so one tells for all.
 *
 * @param int $post_id A post of a hierarchical type.
 */
function descendants_have_moved( int $post_id ): bool {
	$descendants = Sources\descendants( $post_id );
	$row         = $descendants ? Rows\any_under( $descendants ) : null;

	return $row && Plan\parent_hash( Plan\parent_path( get_post( $row->parent_id ) ) ) !== $row->parent_hash;
}

/**
 * Whether core is in the middle of moving a post to the trash.
 *
 * @param WP_Post $post A post that is not in the trash.
 */
function doing_trash( WP_Post $post ): bool {
	return str_ends_with( $post->post_name, '__trashed' ) && metadata_exists( 'post', $post->ID, '_wp_desired_post_slug' );
}

/**
 * Follows terms that were set, since they can be part of the permalink.
 *
 * @param int|string $object_id
 * @param mixed      $terms
 * @param mixed      $term_ids
 * @param string     $taxonomy
 */
function terms_set( $object_id, $terms, $term_ids, $taxonomy ): void {
	terms_removed( $object_id, $term_ids, $taxonomy );
}

/**
 * Follows terms that were removed.
 *
 * @param int|string $object_id
 * @param mixed      $term_ids
 * @param string     $taxonomy
 */
function terms_removed( $object_id, $term_ids, $taxonomy ): void {
	// Core has not cleared this yet when it has only removed terms.
	wp_cache_delete( (int) $object_id, "{$taxonomy}_relationships" );

	if ( is_object_in_taxonomy( (string) get_post_type( (int) $object_id ), $taxonomy ) ) {
		touched( $object_id );
	}
}
