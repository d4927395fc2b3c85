<?php
/**
 * Tells the index when a post changes.
 *
 * @package Symlinks
 */

namespace Symlinks\Watch\Posts;

use Symlinks\Index\Changes;
use Symlinks\Index\Plan;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Paths;
use Symlinks\Spelling;
use WP_Post;

/**
 * Hooks the changes.
 *
 * @internal
 */
function bootstrap(): void {
	// Whoever changes a post cleans its cache, set_post_type() and plugins with their own SQL included.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\touched' );
	add_action( 'set_object_terms', __NAMESPACE__ . '\terms_set', 10, 4 );
	add_action( 'deleted_term_relationships', __NAMESPACE__ . '\terms_removed', 10, 3 );
	add_action( 'wp_after_insert_post', __NAMESPACE__ . '\touched' );

	add_action( 'transition_post_status', __NAMESPACE__ . '\status_set', 10, 3 );
	add_action( 'post_updated', __NAMESPACE__ . '\updated', 10, 3 );
	add_action( 'attachment_updated', __NAMESPACE__ . '\updated', 10, 3 );
	add_action( 'add_attachment', __NAMESPACE__ . '\moved' );
	add_action( 'before_delete_post', __NAMESPACE__ . '\before_delete' );
}

/**
 * Compares the index with a post that may have changed in any way. For most posts that is one query.
 *
 * @internal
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
				moved( $post_id );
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
 * @internal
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
 * @internal
 *
 * @param WP_Post $post A post that is not in the trash.
 */
function doing_trash( WP_Post $post ): bool {
	return str_ends_with( $post->post_name, '__trashed' ) && metadata_exists( 'post', $post->ID, '_wp_desired_post_slug' );
}

/**
 * Follows terms that were set, since they can be part of the permalink.
 *
 * @internal
 *
 * @param int|string $object_id The object.
 * @param mixed      $terms     Unused.
 * @param mixed      $term_ids  Unused.
 * @param string     $taxonomy  The taxonomy.
 */
function terms_set( $object_id, $terms, $term_ids, $taxonomy ): void {
	terms_removed( $object_id, $term_ids, $taxonomy );
}

/**
 * Follows terms that were removed.
 *
 * @internal
 *
 * @param int|string $object_id The object.
 * @param mixed      $term_ids  Unused.
 * @param string     $taxonomy  The taxonomy.
 */
function terms_removed( $object_id, $term_ids, $taxonomy ): void {
	// Core has not cleared this yet when it has only removed terms.
	wp_cache_delete( (int) $object_id, "{$taxonomy}_relationships" );

	if ( is_object_in_taxonomy( (string) get_post_type( (int) $object_id ), $taxonomy ) ) {
		touched( $object_id );
	}
}

/**
 * Follows a post that was published or withdrawn.
 *
 * @internal
 *
 * @param string  $new_status Its status.
 * @param string  $old_status The one before.
 * @param WP_Post $post       The post.
 */
function status_set( $new_status, $old_status, $post ): void {
	if ( $new_status !== $old_status && array_intersect( array( $new_status, $old_status ), Sources\published_statuses() ) ) {
		moved( $post->ID );
	}
}

/**
 * Follows a save that changed what a post's URLs are made of.
 *
 * @internal
 *
 * @param int     $post_id The post.
 * @param WP_Post $after   As it is.
 * @param WP_Post $before  As it was.
 */
function updated( $post_id, $after, $before ): void {
	$makings = fn( WP_Post $post ): array => array( $post->post_name, $post->post_parent, $post->post_type, $post->post_date, $post->post_author, substr_count( $post->post_content, '<!--nextpage-->' ) );

	if ( $makings( $after ) !== $makings( $before ) ) {
		moved( $post_id );
	}
}

/**
 * Follows the children of a post that is being deleted. Core moves them up without saving them.
 *
 * @internal
 *
 * @param int $post_id The post.
 */
function before_delete( $post_id ): void {
	$post = get_post( $post_id );
	if ( ! $post || ! is_post_type_viewable( $post->post_type ) ) {
		return;
	}

	Changes\apply(
		function () use ( $post ): void {
			$children = Sources\children( array( $post->ID ) );
			$follow   = function ( $deleted_id ) use ( $post, $children, &$follow ): void {
				if ( (int) $deleted_id === $post->ID ) {
					remove_action( 'after_delete_post', $follow );
					array_map( 'clean_post_cache', $children );
					array_map( __NAMESPACE__ . '\moved', $children );
				}
			};

			add_action( 'after_delete_post', $follow );
		}
	);
}

/**
 * Rechecks all that depends on the URLs of a post and of the posts below it.
 *
 * @internal
 *
 * @param int $post_id The post.
 */
function moved( $post_id ): void {
	$post = get_post( $post_id );
	if ( ! $post || ! is_post_type_viewable( $post->post_type ) ) {
		return;
	}

	Changes\recheck(
		function () use ( $post ): int {
			$post_ids = array_merge( array( $post->ID ), Sources\descendants( $post->ID ) );
			$marked   = Stale\mark_posts( array( $post->ID ) ) + Stale\mark_children_of( $post_ids ) + Stale\mark_taken_by( 'post', $post_ids );

			return $marked + array_sum( array_map( 'Symlinks\Index\Stale\mark_under', paths_of( $post ) ) );
		}
	);
}

/**
 * The paths at which, or below which, a post and its descendants answer.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 * @return array<string|null>
 */
function paths_of( WP_Post $post ): array {
	// Core leaves a post without a slug out of its descendants' paths.
	if ( '' === $post->post_name ) {
		return array_map( fn( int $id ): ?string => Plan\parent_path( get_post( $id ) ), Sources\descendants( $post->ID ) );
	}

	// The front page's descendants are below its slug, not below its permalink.
	return array_unique( array( Paths\of_post( $post ), 'page' === $post->post_type ? Spelling\normalize_encoded( (string) get_page_uri( $post ) ) : null ) );
}
