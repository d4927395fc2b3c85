<?php
/**
 * Tells the index when a post's URLs come, move or go. For a post that has no part in any symlink, that is one query.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Index\Relations;
use Symlinks\Queue;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Follows a post that may have changed.
 *
 * @param WP_Post|null $post   As it is; null when it is gone.
 * @param WP_Post|null $before As it was, if that is known.
 */
function post_changed( int $post_id, ?WP_Post $post, ?WP_Post $before = null ): void {
	$has_moved = $before && url_fields( $before ) !== url_fields( $post );

	compare_with_index( $post_id, $post, $has_moved ? post_patterns( $before, $post ) : array(), $has_moved );

	// Core leaves a post without a slug out of its descendants' paths, so no pattern finds where they were.
	if ( $has_moved && '' === $before->post_name ) {
		follow_descendants( $post_id );
	}
}

/**
 * Follows a post whose URLs are known to be new.
 *
 * @param int|string $post_id
 */
function post_moved( $post_id ): void {
	$post = $post_id > 0 ? get_post( (int) $post_id ) : null;

	compare_with_index( (int) $post_id, $post, post_patterns( $post ), true );
}

/** Follows a post that is new, or that may have been changed by SQL, with nothing to say what it was. */
function follow_unknown_change( WP_Post $post ): void {
	compare_with_index( $post->ID, $post, post_patterns( $post ), false );
	follow_descendants( $post->ID );
}

function follow_descendants( int $post_id ): void {
	if ( is_post_type_hierarchical( (string) get_post_type( $post_id ) ) && ( last_relations()->has_children ?? true ) ) {
		Queue\recheck( fn(): int => mark_below_descendants( $post_id ) );
	}
}

/** Marks the symlinks under a post's descendants if they are out of date. They move together, so one tells for all. */
function mark_below_descendants( int $post_id ): int {
	$descendants = Index\read_descendants( $post_id );
	$row         = $descendants ? Index\any_row_under( $descendants ) : null;

	Index\uncache_outdated_posts( $row ? array( $row->parent_id ) : array() );

	$have_moved = $row && parent_hash( $row->parent_id ) !== $row->parent_hash;

	return ( $have_moved ? Queue\mark_children_of( $descendants ) : 0 ) + ( $descendants ? Queue\mark_taken_by( 'post', $descendants ) : 0 );
}

/**
 * Compares the index with a post, and syncs what is out of date.
 *
 * @param string[] $patterns Where its URLs are and were, if they may have moved.
 */
function compare_with_index( int $post_id, ?WP_Post $post, array $patterns, bool $has_moved ): void {
	if ( $post_id < 1 || ( $post && ( 'revision' === $post->post_type || is_being_trashed( $post ) ) ) ) {
		return;
	}

	Queue\apply_change(
		function () use ( $post_id, $post, $patterns, $has_moved ): void {
			$path = (string) permalink_path( $post );
			$last = last_relations();

			if ( ! $last || ! $last->rules_out( $post_id, $path, $patterns ) ) {
				$relations = new Relations( $post_id, $path, $patterns );
				last_relations( $relations );
				sync_related( $relations, $has_moved );
			}
		}
	);
}

function sync_related( Relations $relations, bool $has_moved ): void {
	if ( ! $relations->has_any() ) {
		return;
	}

	$post_id = $relations->post_id;
	follow_up( $post_id );
	Index\uncache_outdated_posts( array( $post_id ) );

	// The cache may have shown the post as it was.
	$is_moved = $has_moved || (string) permalink_path( get_post( $post_id ) ) !== $relations->path;
	$patterns = $is_moved || $relations->is_shadowed ? array_merge( $relations->patterns, post_patterns( get_post( $post_id ) ) ) : array();

	if ( $relations->has_symlinks ) {
		Queue\sync_posts( $post_id );
	} elseif ( $is_moved ) {
		// Its first symlink may be on its way into the index.
		Queue\bump_revision();
	}

	$has_left_children = null !== $relations->parent_hash && parent_hash( $post_id ) !== $relations->parent_hash;

	Queue\recheck(
		fn(): int => Queue\mark_like( array_unique( $patterns ) )
			+ ( $has_left_children ? Queue\mark_children_of( array( $post_id ) ) : 0 )
			+ ( $relations->blocks ? Queue\mark_taken_by( 'post', array( $post_id ) ) : 0 )
	);
}

function parent_hash( int $post_id ): string {
	return Index\parent_hash( Index\parent_path( get_post( $post_id ) ) );
}

/** On the way to the trash, core changes the slug before the status. */
function is_being_trashed( WP_Post $post ): bool {
	return 'trash' !== $post->post_status
		&& str_ends_with( $post->post_name, '__trashed' )
		&& metadata_exists( 'post', $post->ID, '_wp_desired_post_slug' );
}

/**
 * What was found out last on this site, which the further hooks of a save need not ask again.
 *
 * @param Relations|null ...$replacement The new value, if it changes.
 */
function last_relations( ?Relations ...$replacement ): ?Relations {
	static $by_site = array();

	if ( $replacement ) {
		$by_site = array( get_current_blog_id() => $replacement[0] );
	}

	return $by_site[ get_current_blog_id() ] ?? null;
}
