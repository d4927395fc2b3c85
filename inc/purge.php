<?php
/**
 * Tells page caches which symlink URLs are out of date. They know only permalinks.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Index\Table;
use Symlinks\Meta;
use Symlinks\Paths;
use Symlinks\Posts;

function bootstrap(): void {
	// After the index has followed the change. A post's cache is also cleaned when its comments change.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\post_changed', 20 );
	add_action( 'wp_after_insert_post', __NAMESPACE__ . '\post_changed', 20 );
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\rows_changed' );
}

/**
 * Purges where a post answers or redirects.
 *
 * @param int|string $post_id A post that has changed in any way.
 */
function post_changed( $post_id ): void {
	// A deleted post's rows have been announced already.
	if ( has_action( 'symlinks/purge_urls' ) && Meta\supports( (string) get_post_type( (int) $post_id ) ) ) {
		$rows = Table\attempt( fn() => Rows\of_posts( array( (int) $post_id ) ) ) ?? array();

		announce( array_filter( $rows, fn( Row $row ): bool => Row::LIVE === $row->state || Row::FORMER === $row->state ) );
	}
}

/**
 * Purges the paths that may have gained or lost a symlink. A blocked row counts, since it may have been live until now.
 *
 * @param Row[] $rows The rows as they were and as they are.
 */
function rows_changed( array $rows ): void {
	announce( array_filter( $rows, fn( Row $row ): bool => $row->contends() || Row::FORMER === $row->state ) );
}

/**
 * Fires the action once for each post.
 *
 * @param Row[] $rows Rows with a path.
 */
function announce( array $rows ): void {
	if ( ! has_action( 'symlinks/purge_urls' ) || ! Paths\has_pretty_permalinks() ) {
		return;
	}

	$paths = array();
	foreach ( $rows as $row ) {
		$paths[ $row->post_id ][] = $row->path;
	}
	_prime_post_caches( array_keys( $paths ), false, false );

	foreach ( $paths as $post_id => $own_paths ) {
		$tails = tails( $post_id );
		$urls  = array();

		foreach ( array_unique( $own_paths ) as $path ) {
			array_push( $urls, ...array_map( fn( string $tail ): string => Paths\to_url( $path, $tail ), $tails ) );
		}

		/**
		 * Fires when cached copies of a post's symlink URLs are out of date. One save can fire it several times.
		 *
		 * @param string[] $urls    Full URLs, old and new.
		 * @param int      $post_id The post, which may be on its way to deletion.
		 */
		do_action( 'symlinks/purge_urls', $urls, $post_id );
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
	$pages         = $post ? Posts\page_count( $post ) : 1;
	$comment_pages = $post && get_option( 'page_comments' ) ? ceil( (int) $post->comment_count / max( 1, (int) get_option( 'comments_per_page' ) ) ) : 0;
	$tails         = array( '' );

	for ( $page = 2; $page <= $pages; $page++ ) {
		$tails[] = (string) $page;
	}
	for ( $page = 1; $page <= $comment_pages; $page++ ) {
		$tails[] = "$wp_rewrite->comments_pagination_base-$page";
	}

	return $tails;
}
