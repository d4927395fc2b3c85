<?php
/**
 * One way to answer a requested path.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Entries;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A symlink or a URL under a term, and what follows its path. */
final class Route {
	/** Under a term, this row is not in the index. For a former path, it is the entry's present row. */
	public Row $row;

	/** Such as `page/2` or a child page's path, as the visitor spelt it. Usually empty. */
	public string $rest;

	/** The row's post, or the descendant that the rest has turned out to name. */
	public int $post_id;

	/** The term that the URL is under; else 0. */
	public int $term_id = 0;

	/** Whether the requested path is one that the post no longer has. */
	public bool $is_former;

	/** Whether another plugin redirects the permalink to the requested path. Redirecting from there would be a loop. */
	public bool $is_redirect_target = false;

	private ?string $permalink = null;

	public function __construct( Row $row, string $rest, bool $is_former = false ) {
		$this->row       = $row;
		$this->rest      = $rest;
		$this->post_id   = $row->post_id;
		$this->is_former = $is_former;
	}

	/** The status of its redirect; 0 when it serves the post. Browsers keep a 301, so a former path of a 302 is temporary too. */
	public function redirect_status(): int {
		return $this->is_former && ! $this->row->redirect ? 301 : $this->row->redirect;
	}

	/** Whether it leads to an attachment's file. */
	public function is_file(): bool {
		return 'attachment' === $this->row->post_type;
	}

	/** Whether no tail, such as a page number, follows the post. */
	public function is_exact(): bool {
		return Site\normalize_encoded( $this->rest ) === Site\normalize_encoded( (string) $this->rest_for( $this->post_id ) );
	}

	/** The symlink's URL with the rest, and with the right slashes. */
	public function url(): string {
		return Site\path_to_url( $this->row->path, $this->rest );
	}

	/** The URL through this symlink of its post, or of a descendant in its tree. Something else may answer there: see urls_in_tree(). */
	public function url_of( int $post_id ): ?string {
		$rest = $this->rest_for( $post_id );

		return null === $rest ? null : Site\path_to_url( $this->row->path, $rest );
	}

	/** The real URL of the post that answers: its permalink, or an attachment's file. */
	public function link(): string {
		return $this->is_file() ? $this->base_permalink() : Site\real_permalink( $this->post_id );
	}

	/** The permalink of the row's post with the rest after it. For an attachment, the URL of its file. */
	public function permalink(): string {
		global $wp_rewrite;

		if ( '' === $this->rest ) {
			return $this->base_permalink();
		}

		// The whole site is below the front page's permalink, so every rest but a page number goes below that page's slug.
		$is_front = Site\front_page_id() === $this->row->post_id && ! str_starts_with( $this->rest, "$wp_rewrite->pagination_base/" );
		$base     = $is_front ? _get_page_link( $this->row->post_id ) : $this->base_permalink();

		return trailingslashit( Site\without_query( $base ) ) . user_trailingslashit( $this->rest, 'single' );
	}

	/** Whether WordPress can parse the permalink. A post type may have no rules, and a plugin may point a permalink at another site or at this symlink. */
	public function has_permalink_path(): bool {
		return ! $this->is_file() && ! in_array( Site\url_to_path( $this->base_permalink() ), array( null, $this->row->path ), true );
	}

	/** The path from the row's post down to a post in its tree: empty for that post itself, null for a post outside the tree. */
	public function rest_for( int $post_id ): ?string {
		if ( $post_id === $this->row->post_id ) {
			return '';
		}

		$is_in_tree = $post_id
			&& $this->row->children
			&& get_post_type( $post_id ) === $this->row->post_type
			&& in_array( $this->row->post_id, get_post_ancestors( $post_id ), true );

		return $is_in_tree ? Site\rest_after( (string) get_page_uri( $this->row->post_id ), (string) get_page_uri( $post_id ) ) : null;
	}

	/**
	 * The symlink, shaped like an item of Symlinks\get_symlinks(), plus `post`.
	 *
	 * @return array<string, mixed>|null Null for an old URL that no symlink is left for.
	 */
	public function symlink(): ?array {
		$entry = Row::FORMER === $this->row->state ? null : $this->entry();
		$facts = array(
			'path'  => $this->row->path,
			'url'   => Site\path_to_url( $this->row->path ),
			'state' => $this->row->state,
			'post'  => $this->row->post_id,
		);

		return $entry ? $entry + $facts : null;
	}

	/** @return array<string, mixed>|null */
	private function entry(): ?array {
		if ( $this->term_id ) {
			return array(
				'type' => 'term',
				'term' => $this->term_id,
			);
		}

		if ( '' !== $this->row->source ) {
			return array(
				'type'   => 'parent',
				'parent' => $this->row->parent_id,
				'source' => $this->row->source,
			);
		}

		// The main query has loaded the post's meta, so this costs no query.
		foreach ( Entries\get_entries( $this->row->post_id ) as $entry ) {
			if ( Entries\entry_key( $entry ) === $this->row->entry_key ) {
				// An attachment's symlink redirects even if its entry does not say so.
				return $entry + array_filter( array( 'redirect' => $this->row->redirect ) );
			}
		}

		return null;
	}

	private function base_permalink(): string {
		$post = get_post( $this->row->post_id );
		if ( ! $post ) {
			return '';
		}

		return $this->permalink ??= $this->is_file() ? (string) wp_get_attachment_url( $post->ID ) : Site\published_permalink( $post );
	}
}
