<?php
/**
 * The parent of a section.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/** A post or a term. Its two subclasses hold all that differs between them, so the rest of this folder need not ask. */
abstract class Section_Parent {
	/** The ID of the post or the term. */
	public int $id;

	/** `post_type` or `taxonomy`, as in a menu item. */
	public string $kind;

	/** The name of the post type or the taxonomy. */
	public string $type;

	/** Whether both stand for the same post or term. */
	public function is( ?self $other ): bool {
		return $other && $other->kind === $this->kind && $other->id === $this->id;
	}

	/**
	 * The title or name. It is not escaped, and may be empty.
	 *
	 * @param string $meta_key Meta in which another plugin keeps a title that comes first.
	 */
	abstract public function title( string $meta_key = '' ): string;

	/** The permalink or the archive's URL. */
	abstract public function url(): string;

	/** Whether the current user could open that URL. */
	abstract public function is_visible(): bool;

	/** @return list<self> Nearest first. */
	abstract public function ancestors(): array;

	abstract public function body_class(): string;

	/** @return list<string> What may follow `-under-` in the name of a template, best first. */
	abstract public function template_suffixes(): array;

	/** @return array<string, int|string> What core's blocks need in order to show it. */
	abstract public function block_context(): array;

	/** @return list<string> The post types that its section can hold. */
	abstract public function post_types(): array;

	/** @return list<int> The IDs of the posts that come first in its section. */
	abstract public function order(): array;

	/**
	 * Restricts the arguments of a WP_Query to its section.
	 *
	 * @param array<string, mixed> $args Their `orderby` may be `symlink_order`.
	 * @return array<string, mixed>
	 */
	abstract public function restrict_query( array $args ): array;

	/** An SQL condition that restricts a column of post IDs to its section. */
	abstract public function sql_condition( string $id_column ): string;

	/** False if a post cannot be in its section. This makes no query. */
	abstract public function may_hold( WP_Post $post ): bool;

	/**
	 * The URLs of posts under it, with a few queries for any number of posts.
	 *
	 * @param list<int> $post_ids
	 * @return array<int, string> By post ID. Posts that do not answer under it are left out.
	 */
	abstract public function urls_of( array $post_ids ): array;
}
