<?php
/**
 * Tells page caches which symlink URLs are out of date. They know only permalinks.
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

/** When a tree or a branch of it comes, moves or goes, this many of its nearest descendants are purged. */
const MAX_DESCENDANTS = 100;

function bootstrap(): void {
	// After the index has followed the change. A post's cache is also cleaned when its comments change.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\post_changed', 20 );
	add_action( 'wp_after_insert_post', __NAMESPACE__ . '\post_changed', 20 );
	add_action( 'post_updated', __NAMESPACE__ . '\post_updated', 20, 3 );
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\rows_changed' );

	// While its children are still its own.
	add_action( 'before_delete_post', fn( $post_id ) => purge_post( get_post( $post_id ), true ), 0 );
}

function is_wanted(): bool {
	return has_action( 'symlinks/purge_urls' ) && Site\has_pretty_permalinks();
}

/**
 * Purges a post that has changed in any way. A deleted one has been announced already.
 *
 * @param int|string $post_id
 */
function post_changed( $post_id ): void {
	if ( is_wanted() ) {
		purge_post( get_post( (int) $post_id ), false );
	}
}

/**
 * Purges what a page leaves behind in the trees above it, and where its descendants arrive.
 *
 * @param mixed $post_id
 * @param mixed $after
 * @param mixed $before
 */
function post_updated( $post_id, $after = null, $before = null ): void {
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
 * Purges where a post answers or redirects: at its own symlinks, and in the trees above it.
 *
 * @param mixed $post As it is, or as it was.
 */
function purge_post( $post, bool $with_descendants ): void {
	if ( ! is_wanted() || ! $post instanceof WP_Post || ! Entries\supports( $post->post_type ) ) {
		return;
	}

	$ways   = Site\paths_from_ancestors( $post );
	$rows   = Index\try_query( fn() => Index\rows_of_posts( array_keys( $ways ) ) ) ?? array();
	$rows   = array_filter( $rows, fn( Row $row ): bool => Row::LIVE === $row->state || Row::FORMER === $row->state );
	$trees  = wp_list_filter( $rows, array( 'children' => 1 ) );
	$below  = $trees && $with_descendants ? Site\paths_to_descendants( $post->ID, $post->post_type, MAX_DESCENDANTS ) : array();
	$places = array();

	$is_published = in_array( $post->post_status, Site\published_statuses(), true );

	foreach ( $rows as $row ) {
		if ( $row->post_id === $post->ID || ( $row->children && $is_published ) ) {
			$places[ $post->ID ][] = array( $row->path, $ways[ $row->post_id ] );
		}
		foreach ( $row->children ? $below : array() as $id => $path ) {
			$places[ $id ][] = array( $row->path, Site\join_paths( $ways[ $row->post_id ], $path ) );
		}
	}

	announce( $places );
}

/**
 * Purges the paths that may have gained or lost a symlink. A blocked row counts, since it may have been live until now.
 *
 * @param Row[] $rows The rows as they were and as they are.
 */
function rows_changed( array $rows ): void {
	$rows   = is_wanted() ? array_filter( $rows, fn( Row $row ): bool => $row->contends() || Row::FORMER === $row->state ) : array();
	$below  = array();
	$places = array();

	foreach ( $rows as $row ) {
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

/**
 * Fires the action once for each post.
 *
 * @param array<int, list<array{string, string}>> $places By post: a symlink's path, and the way from there to the post.
 */
function announce( array $places ): void {
	_prime_post_caches( array_keys( $places ), false, false );

	foreach ( $places as $post_id => $own_places ) {
		$tails = tails( $post_id );
		$urls  = array();

		foreach ( $own_places as list( $path, $way ) ) {
			foreach ( $tails as $tail ) {
				$urls[] = Site\path_to_url( $path, Site\join_paths( $way, $tail ) );
			}
		}

		/**
		 * Fires when cached copies of a post's symlink URLs are out of date. One save can fire it several times.
		 *
		 * @param string[] $urls    Full URLs, old and new.
		 * @param int      $post_id The post, which may be on its way to deletion.
		 */
		do_action( 'symlinks/purge_urls', array_values( array_unique( $urls ) ), $post_id );
	}
}

/**
 * What follows a path for each page of a post and of its comments; empty for the first.
 *
 * @return list<string>
 */
function tails( int $post_id ): array {
	global $wp_rewrite;

	$post          = get_post( $post_id );
	$pages         = $post ? Site\page_count( $post ) : 1;
	$comments      = $post && get_option( 'page_comments' ) ? (int) $post->comment_count : 0;
	$comment_pages = ceil( $comments / max( 1, (int) get_option( 'comments_per_page' ) ) );
	$tails         = array( '' );

	for ( $page = 2; $page <= $pages; $page++ ) {
		$tails[] = (string) $page;
	}
	for ( $page = 1; $page <= $comment_pages; $page++ ) {
		$tails[] = "$wp_rewrite->comments_pagination_base-$page";
	}

	return $tails;
}
