<?php
/**
 * Purges a post's URLs when the post or its symlinks change.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** When a tree or one of its branches appears, moves or is removed, this many of the nearest descendants are purged. */
const MAX_DESCENDANTS = 100;

/**
 * Purges a post that has changed in any way. A deleted post was purged before its deletion.
 *
 * @param int|string $post_id
 */
function post_changed( $post_id ): void {
	purge_post( get_post( (int) $post_id ), false );
}

/**
 * The purges of one save share one reading of the index. A process that runs for long must not keep it for the next save.
 *
 * @param int|string $post_id
 */
function forget_rows( $post_id ): void {
	wp_cache_delete_multiple( array( (int) $post_id, ...get_post_ancestors( (int) $post_id ) ), Index\CACHE_GROUP );
}

/** @param int|string $post_id */
function before_delete_post( $post_id ): void {
	purge_post( get_post( (int) $post_id ), true );
}

/**
 * Purges an attachment's redirects when its file is replaced, for which core does not clean the post's cache.
 *
 * @param mixed      $meta_id
 * @param int|string $post_id
 * @param mixed      $key
 */
function meta_updated( $meta_id, $post_id, $key ): void {
	if ( '_wp_attached_file' === $key ) {
		post_changed( $post_id );
	}
}

/**
 * Purges the URLs that a post had under terms and in trees before an update. If a page moved, its descendants are purged too.
 *
 * @param int|string $post_id
 * @param mixed      $after
 * @param mixed      $before
 */
function post_updated( $post_id, $after = null, $before = null ): void {
	purge_earlier_term_urls( (int) $post_id );

	if ( ! $after instanceof WP_Post || ! $before instanceof WP_Post || ! is_post_type_hierarchical( $before->post_type ) ) {
		return;
	}

	if ( $after->post_name !== $before->post_name || $after->post_parent !== $before->post_parent ) {
		purge_post( $before, true );
		purge_post( $after, true );
	} elseif ( $after->post_status !== $before->post_status || $after->post_type !== $before->post_type ) {
		purge_post( $before, false );
	}
}

/**
 * Purges every URL at which a post answers or redirects: its own symlinks, the trees of its ancestors, and under its terms.
 *
 * @param mixed $post As it is, or as it was before an update.
 */
function purge_post( $post, bool $with_descendants ): void {
	if ( ! $post instanceof WP_Post || ! Entries\supports( $post->post_type ) ) {
		return;
	}

	$from_above = Site\paths_from_ancestors( $post );
	$rows       = array_merge( ...array_values( Index\prime_rows( array_keys( $from_above ) ) ) );
	$rows       = array_filter( $rows, fn( Row $row ): bool => Row::LIVE === $row->state || Row::FORMER === $row->state );
	$trees      = wp_list_filter( $rows, array( 'children' => 1 ) );
	$below      = $trees && $with_descendants ? Site\paths_to_descendants( $post->ID, $post->post_type, MAX_DESCENDANTS ) : array();
	$places     = array( $post->ID => places_under_terms( $post ) );

	$is_published = in_array( $post->post_status, Site\published_statuses(), true );

	foreach ( $rows as $row ) {
		if ( $row->post_id === $post->ID || ( $row->children && $is_published ) ) {
			$places[ $post->ID ][] = array( $row->path, $from_above[ $row->post_id ] );
		}
		foreach ( $row->children ? $below : array() as $id => $path ) {
			$places[ $id ][] = array( $row->path, Site\join_paths( $from_above[ $row->post_id ], $path ) );
		}
	}

	announce( $places );
}

/**
 * Purges the paths that may have gained or lost a symlink. A taken or duplicate row counts, since it may have been live until now.
 *
 * @param Row[] $rows The rows as they were and as they are.
 */
function rows_changed( array $rows ): void {
	$below  = array();
	$places = array();

	foreach ( array_filter( $rows, fn( Row $row ): bool => $row->contends() || Row::FORMER === $row->state ) as $row ) {
		$places[ $row->post_id ][] = array( $row->path, '' );

		if ( $row->children ) {
			$below[ $row->post_id ] ??= Site\paths_to_descendants( $row->post_id, $row->post_type, MAX_DESCENDANTS );

			foreach ( $below[ $row->post_id ] as $id => $path ) {
				$places[ $id ][] = array( $row->path, $path );
			}
		}
	}

	announce( $places );
}
