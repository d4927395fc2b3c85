<?php
/**
 * Tells the index when a post's URLs come, move or go. For a post that has no part in any symlink, that is one query.
 *
 * @internal
 */

namespace Symlinks\Watch\Moves;

use Symlinks\Index\Changes;
use Symlinks\Index\Plan;
use Symlinks\Index\Relations;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Watch\Addresses;
use Symlinks\Watch\Follow_Up;
use WP_Post;

/**
 * Follows a post that may have changed.
 *
 * @param WP_Post|null $post   As it is; null when it is gone.
 * @param WP_Post|null $before As it was, if that is known.
 */
function follow( int $post_id, ?WP_Post $post, ?WP_Post $before = null ): void {
	$has_moved = $before && Addresses\makings( $before ) !== Addresses\makings( $post );

	compare( $post_id, $post, $has_moved ? Addresses\patterns( $before, $post ) : array(), $has_moved );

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
function moved( $post_id ): void {
	$post = $post_id > 0 ? get_post( (int) $post_id ) : null;

	compare( (int) $post_id, $post, Addresses\patterns( $post ), true );
}

/** Follows a post that is new, or that may have been changed by SQL, with nothing to say what it was. */
function follow_unknown_change( WP_Post $post ): void {
	compare( $post->ID, $post, Addresses\patterns( $post ), false );
	follow_descendants( $post->ID );
}

function follow_descendants( int $post_id ): void {
	if ( is_post_type_hierarchical( (string) get_post_type( $post_id ) ) && ( last_relations()->has_children ?? true ) ) {
		Changes\recheck( fn(): int => mark_below_descendants( $post_id ) );
	}
}

/** Marks the symlinks under a post's descendants if they are out of date. They move together, so one tells for all. */
function mark_below_descendants( int $post_id ): int {
	$descendants = Sources\descendants( $post_id );
	$row         = $descendants ? Rows\any_under( $descendants ) : null;

	Sources\drop_outdated_copies( $row ? array( $row->parent_id ) : array() );

	$have_moved = $row && parent_hash( $row->parent_id ) !== $row->parent_hash;

	return ( $have_moved ? Stale\mark_children_of( $descendants ) : 0 ) + ( $descendants ? Stale\mark_taken_by( 'post', $descendants ) : 0 );
}

/**
 * Compares the index with a post, and syncs what is out of date.
 *
 * @param string[] $patterns Where its URLs are and were, if they may have moved.
 */
function compare( int $post_id, ?WP_Post $post, array $patterns, bool $has_moved ): void {
	if ( $post_id < 1 || ( $post && ( 'revision' === $post->post_type || is_being_trashed( $post ) ) ) ) {
		return;
	}

	Changes\apply(
		function () use ( $post_id, $post, $patterns, $has_moved ): void {
			$path = (string) Addresses\path( $post );
			$last = last_relations();

			if ( ! $last || ! $last->rules_out( $post_id, $path, $patterns ) ) {
				$relations = new Relations( $post_id, $path, $patterns );
				last_relations( $relations );
				sync( $relations, $has_moved );
			}
		}
	);
}

function sync( Relations $relations, bool $has_moved ): void {
	if ( ! $relations->has_any() ) {
		return;
	}

	$post_id = $relations->post_id;
	Follow_Up\add( $post_id );
	Sources\drop_outdated_copies( array( $post_id ) );

	// The cache may have shown the post as it was.
	$is_moved = $has_moved || (string) Addresses\path( get_post( $post_id ) ) !== $relations->path;
	$patterns = $is_moved || $relations->is_shadowed ? array_merge( $relations->patterns, Addresses\patterns( get_post( $post_id ) ) ) : array();

	if ( $relations->has_symlinks ) {
		Changes\sync( $post_id );
	} elseif ( $is_moved ) {
		// Its first symlink may be on its way into the index.
		Changes\bump_revision();
	}

	$has_left_children = null !== $relations->parent_hash && parent_hash( $post_id ) !== $relations->parent_hash;

	Changes\recheck(
		fn(): int => Stale\mark_like( array_unique( $patterns ) )
			+ ( $has_left_children ? Stale\mark_children_of( array( $post_id ) ) : 0 )
			+ ( $relations->blocks ? Stale\mark_taken_by( 'post', array( $post_id ) ) : 0 )
	);
}

function parent_hash( int $post_id ): string {
	return Plan\parent_hash( Plan\parent_path( get_post( $post_id ) ) );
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
