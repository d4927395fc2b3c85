<?php
/**
 * A reading of a requested path.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A symlink, and what followed its path. */
final class Route {
	public Row $row;

	/** Such as `page/2` or a child page's path, as the visitor spelt it; usually empty. */
	public string $rest;

	/** The row's post, or the descendant that the rest has turned out to name. */
	public int $post_id;

	/** Whether the path is one that the symlink has left. */
	public bool $is_former;

	private ?string $permalink = null;

	public function __construct( Row $row, string $rest, bool $is_former = false ) {
		$this->row       = $row;
		$this->rest      = $rest;
		$this->post_id   = $row->post_id;
		$this->is_former = $is_former;
	}

	/** The status with which it sends visitors on; 0 when it serves the post. */
	public function redirect_status(): int {
		return $this->is_former ? 301 : $this->row->redirect;
	}

	/** Whether no tail, such as a page number, follows the post. */
	public function is_exact(): bool {
		return Site\normalize_encoded( $this->rest ) === Site\normalize_encoded( (string) $this->rest_for( $this->post_id ) );
	}

	/** The URL on the symlink, with the right slashes. */
	public function url(): string {
		return Site\path_to_url( $this->row->path, $this->rest );
	}

	/** The URL through this symlink of its post, or of a descendant in its tree. */
	public function url_of( int $post_id ): ?string {
		$rest = $this->rest_for( $post_id );

		return null === $rest ? null : Site\path_to_url( $this->row->path, $rest );
	}

	/** The same, for a link to another post. A plugin can move a descendant's permalink away, and the tree then does not reach it. */
	public function link_to( int $post_id ): ?string {
		$rest = $this->rest_for( $post_id );
		if ( null === $rest ) {
			return null;
		}

		$way       = clone $this;
		$way->rest = $rest;

		return '' === $rest || '' === Site\rest_after( $way->permalink(), Site\real_permalink( $post_id ) ) ? $way->url() : null;
	}

	/** The permalink with the rest after it. */
	public function permalink(): string {
		global $wp_rewrite;

		if ( '' === $this->rest ) {
			return $this->post_permalink();
		}

		// Below the front page's permalink is the whole site, so all but its page numbers go under its slug.
		$is_front = Site\front_page_id() === $this->row->post_id && ! str_starts_with( $this->rest, "$wp_rewrite->pagination_base/" );
		$base     = $is_front ? _get_page_link( $this->row->post_id ) : $this->post_permalink();

		return trailingslashit( Site\without_query( $base ) ) . user_trailingslashit( $this->rest, 'single' );
	}

	/** Whether the permalink is a path of this site. A type may have no rules, and a plugin may lead it elsewhere, or here. */
	public function has_permalink_path(): bool {
		return ! in_array( Site\url_to_path( $this->post_permalink() ), array( null, $this->row->path ), true );
	}

	private function post_permalink(): string {
		$post = get_post( $this->row->post_id );

		return $this->permalink ??= $post ? Site\published_permalink( $post ) : '';
	}

	/** What follows the symlink's path on the way to a post; null when it does not lead there. */
	private function rest_for( int $post_id ): ?string {
		if ( $post_id === $this->row->post_id ) {
			return '';
		}

		$is_in_tree = $this->row->children
			&& get_post_type( $post_id ) === $this->row->post_type
			&& in_array( $this->row->post_id, get_post_ancestors( $post_id ), true );

		return $is_in_tree ? Site\rest_after( (string) get_page_uri( $this->row->post_id ), (string) get_page_uri( $post_id ) ) : null;
	}
}
