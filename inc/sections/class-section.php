<?php
/**
 * The section that the visitor is in.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the URL by which each post is reached without leaving the section.
 *
 * Posts that were loaded together are usually linked together, as in a loop or a menu.
 * So the first link to one of them looks up the URLs of all.
 */
final class Section {
	private const BATCH_SIZE = 1000;

	private int $site_id;

	private int $viewed_id;

	/** The viewed post, or the term of the viewed archive, if it is a parent. */
	private ?Section_Parent $viewed_parent;

	private ?Route $route;

	/** The parent that the visitor came through. */
	private ?Section_Parent $context_parent;

	/** @var list<WP_Query|array<mixed>> The queries and the lists of post IDs that this page has loaded. */
	private array $batches;

	/** @var array<string, array<int, string|null>> The URLs looked up so far, by their source and the post's ID. */
	private array $urls = array();

	public function __construct( int $viewed_id, ?Section_Parent $viewed_parent, ?Route $route ) {
		$this->site_id        = get_current_blog_id();
		$this->viewed_id      = $viewed_id;
		$this->viewed_parent  = $viewed_parent;
		$this->route          = $route;
		$this->context_parent = parent_of_route( $route );
		$this->batches        = array( $GLOBALS['wp_the_query'], $route ? tree_ancestor_ids( $route ) : array() );
	}

	/**
	 * Notes posts that are likely to be linked next.
	 *
	 * @param WP_Query|array<mixed> $batch A query, which need not have run yet, or post IDs.
	 */
	public function expect( $batch ): void {
		$this->batches[] = $batch;
	}

	/** The first of these that a post has: its URL under the viewed parent, in the tree, or under the visitor's parent. */
	public function url_of( WP_Post $post ): ?string {
		if ( $post->ID === $this->viewed_id || get_current_blog_id() !== $this->site_id ) {
			return null;
		}

		return $this->url_under( 'viewed', $this->viewed_parent, $post )
			?? $this->url_in_tree( $post->ID )
			?? $this->url_under( 'context', $this->context_parent, $post );
	}

	/** A page's URL in the tree that the visitor is in; null if the page does not answer there. */
	public function url_in_tree( int $post_id ): ?string {
		$route = $this->route;
		$url   = $route ? $route->url_of( $post_id ) : null;

		// The symlink's own post and the viewed post are known to answer there.
		if ( ! $route || null === $url || in_array( $post_id, array( $route->row->post_id, $route->post_id ), true ) ) {
			return $url;
		}

		return $this->look_up( 'tree', $post_id, fn( array $post_ids ): array => Routing\urls_in_tree( $route, $post_ids ) );
	}

	private function url_under( string $source, ?Section_Parent $parent, WP_Post $post ): ?string {
		return $parent && $parent->may_hold( $post ) ? $this->look_up( $source, $post->ID, array( $parent, 'urls_of' ) ) : null;
	}

	/** @param callable(list<int>): array<int, string> $find_urls */
	private function look_up( string $source, int $post_id, callable $find_urls ): ?string {
		$this->urls[ $source ] ??= array();

		if ( ! array_key_exists( $post_id, $this->urls[ $source ] ) ) {
			$post_ids = $this->batch_with( $post_id );

			$this->urls[ $source ] += Site\without_context_permalinks( fn() => $find_urls( $post_ids ) ) + array_fill_keys( $post_ids, null );
		}

		return $this->urls[ $source ][ $post_id ];
	}

	/**
	 * A post's ID, with those of the posts that it was last loaded with.
	 *
	 * @return list<int>
	 */
	private function batch_with( int $post_id ): array {
		foreach ( array_reverse( $this->batches ) as $batch ) {
			$posts    = array_values( $batch instanceof WP_Query ? (array) $batch->posts : $batch );
			$post_ids = array_map( fn( $post ): int => (int) ( is_object( $post ) ? $post->ID ?? 0 : $post ), $posts );
			$place    = array_search( $post_id, $post_ids, true );

			if ( false !== $place && count( $post_ids ) > 1 ) {
				return array_slice( $post_ids, $place - $place % self::BATCH_SIZE, self::BATCH_SIZE );
			}
		}

		return array( $post_id );
	}
}
