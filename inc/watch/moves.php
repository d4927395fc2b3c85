<?php
/**
 * Tells the index when a post's URLs come, move or go.
 *
 * @internal
 */

namespace Symlinks\Watch\Moves;

use Symlinks\Index\Changes;
use Symlinks\Index\Plan;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Spelling;
use WP_Post;

function bootstrap(): void {
	add_action( 'transition_post_status', __NAMESPACE__ . '\status_set', 10, 3 );
	add_action( 'post_updated', __NAMESPACE__ . '\updated', 10, 3 );
	add_action( 'attachment_updated', __NAMESPACE__ . '\updated', 10, 3 );
	add_action( 'add_attachment', __NAMESPACE__ . '\moved' );
	add_action( 'before_delete_post', __NAMESPACE__ . '\before_delete' );
}

/**
 * Follows a post that was published or withdrawn.
 *
 * @param string  $new_status
 * @param string  $old_status The one before.
 * @param WP_Post $post
 */
function status_set( $new_status, $old_status, $post ): void {
	if ( Posts\changes_publication( $new_status, $old_status ) ) {
		moved( $post->ID );
	}
}

/**
 * Follows a save that changed what a post's URLs are made of.
 *
 * @param int     $post_id
 * @param WP_Post $after   As it is.
 * @param WP_Post $before  As it was.
 */
function updated( $post_id, $after, $before ): void {
	$makings = fn( WP_Post $post ): array => array( $post->post_name, $post->post_parent, $post->post_type, $post->post_date, $post->post_author, Posts\page_count( $post ) );

	if ( $makings( $after ) !== $makings( $before ) ) {
		moved( $post_id );
	}
}

/**
 * Follows the children of a post that is being deleted. Core moves them up without saving them.
 *
 * @param int $post_id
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
 * @param int $post_id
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

			$marked += Stale\mark_named( $post->post_name );

			return $marked + array_sum( array_map( 'Symlinks\Index\Stale\mark_under', paths_of( $post ) ) );
		}
	);
}

/**
 * The paths at which, or below which, a post and its descendants answer.
 *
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
