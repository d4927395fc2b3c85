<?php
/**
 * The section that the visitor is in.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing\Route;
use Symlinks\Site;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** Knows the URL by which each post is reached without leaving it. */
final class Section {
	private int $site_id;

	private int $viewed_id;

	/** The posts under the viewed post. */
	private ?Members $own;

	private ?Route $route;

	/** The posts under the parent that the visitor came through. */
	private ?Members $siblings;

	public function __construct( int $viewed_id, bool $is_parent, ?Route $route ) {
		$this->site_id   = get_current_blog_id();
		$this->viewed_id = $viewed_id;
		$this->own       = $is_parent ? new Members( $viewed_id ) : null;
		$this->route     = $route;
		$this->siblings  = $route && $route->row->parent_id ? new Members( $route->row->parent_id ) : null;
	}

	/** Notes a query that is about to run, whose posts are likely to be linked next. */
	public function expect( WP_Query $query ): void {
		foreach ( array_filter( array( $this->own, $this->siblings ) ) as $members ) {
			$members->expect( $query );
		}
	}

	/** The nearest way to a post: under the viewed post, in the tree, or under the parent. Null when there is none. */
	public function url_of( int $post_id ): ?string {
		if ( $post_id === $this->viewed_id || get_current_blog_id() !== $this->site_id ) {
			return null;
		}

		return self::url_among( $this->own, $post_id )
			?? ( $this->route ? $this->route->link_to( $post_id ) : null )
			?? self::url_among( $this->siblings, $post_id );
	}

	private static function url_among( ?Members $members, int $post_id ): ?string {
		$path = $members ? $members->path_of( $post_id ) : null;

		return null === $path ? null : Site\path_to_url( $path );
	}
}
