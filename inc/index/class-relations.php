<?php
/**
 * What the index has to do with a post.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Found out in one query, since most posts are nothing to it. */
final class Relations {
	public int $post_id;

	/** @var string[] The patterns that were asked about. */
	public array $patterns;

	public string $path;

	/** Whether it has rows, or meta that a crash has kept out of the index. */
	public bool $has_symlinks;

	public bool $is_parent;

	/** What the rows under it have recorded of its path; null when there are none. */
	public ?string $parent_hash;

	/** Whether it is in the way of a symlink, and whether a live one is at its permalink. */
	public bool $blocks;

	public bool $is_shadowed;

	/** Whether a row fits one of the patterns. */
	public bool $has_rows_nearby;

	public bool $has_children;

	/**
	 * @param string   $path     The path of its permalink; empty for none.
	 * @param string[] $patterns From Patterns.
	 */
	public function __construct( int $post_id, string $path, array $patterns ) {
		global $wpdb;

		$nearby = $patterns ? path_like_condition( $patterns ) : '1 = 0';
		$found  = select(
			"SELECT
				(SELECT 1 FROM {table} WHERE post_id = $post_id LIMIT 1) AS has_rows,
				(SELECT 1 FROM $wpdb->postmeta WHERE post_id = $post_id AND meta_key = %s AND LENGTH(meta_value) > 6 LIMIT 1) AS has_meta,
				(SELECT 1 FROM $wpdb->postmeta WHERE post_id = $post_id AND meta_key = %s LIMIT 1) AS is_marked,
				(SELECT parent_hash FROM {table} WHERE parent_id = $post_id LIMIT 1) AS parent_hash,
				(SELECT 1 FROM {table} WHERE owner_id = $post_id AND owner_type = 'post' LIMIT 1) AS blocks,
				(SELECT 1 FROM {table} WHERE path_hash = %s AND state = 'live' LIMIT 1) AS is_shadowed,
				(SELECT 1 FROM {table} WHERE $nearby LIMIT 1) AS has_rows_nearby,
				(SELECT 1 FROM $wpdb->posts WHERE post_parent = $post_id AND post_type NOT IN ('revision', 'attachment') LIMIT 1) AS has_children",
			Entries\KEY,
			Entries\IS_PARENT_KEY,
			Site\hash_path( $path ),
			...array_values( $patterns )
		)[0];

		$this->post_id         = $post_id;
		$this->path            = $path;
		$this->patterns        = $patterns;
		$this->has_symlinks    = isset( $found['has_rows'] ) || isset( $found['has_meta'] );
		$this->is_parent       = isset( $found['is_marked'] ) || isset( $found['parent_hash'] );
		$this->parent_hash     = $found['parent_hash'] ?? null;
		$this->blocks          = isset( $found['blocks'] );
		$this->is_shadowed     = isset( $found['is_shadowed'] );
		$this->has_rows_nearby = isset( $found['has_rows_nearby'] );
		$this->has_children    = isset( $found['has_children'] );
	}

	public function has_any(): bool {
		return $this->has_symlinks || $this->is_parent || $this->blocks || $this->is_shadowed || $this->has_rows_nearby;
	}

	/**
	 * Whether it has already been found that there are none, so that a save's many hooks share one query.
	 *
	 * @param string[] $patterns
	 */
	public function rules_out( int $post_id, string $path, array $patterns ): bool {
		return $post_id === $this->post_id && $path === $this->path && ! array_diff( $patterns, $this->patterns ) && ! $this->has_any();
	}
}
