<?php
/**
 * Fires the action that page caches listen to.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Fires the action once for each post, with the URL of every page of the post at every place.
 *
 * @param array<int, list<array{string, string}>> $places By post ID: a symlink's path, and the path from there down to the post in a tree.
 */
function announce( array $places ): void {
	$places = array_filter( $places );
	_prime_post_caches( array_keys( $places ), false, false );

	foreach ( $places as $post_id => $own_places ) {
		$tails = page_tails( $post_id );
		$urls  = array();

		foreach ( $own_places as list( $path, $in_tree ) ) {
			foreach ( $tails as $tail ) {
				$urls[] = Site\path_to_url( $path, Site\join_paths( $in_tree, $tail ) );
			}
		}

		/**
		 * Fires when cached copies of a post's symlink URLs are out of date. One save can fire it several times.
		 *
		 * @param string[] $urls    Full URLs, old and new.
		 * @param int      $post_id The post, which may be about to be deleted.
		 */
		do_action( 'symlinks/purge_urls', array_values( array_unique( $urls ) ), $post_id );
	}
}

/**
 * What follows a path for each page of a post and of its comments. The first page has an empty tail.
 *
 * @return list<string>
 */
function page_tails( int $post_id ): array {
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
