<?php
/**
 * A post as the parent of a section.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Its section is the posts with a live symlink under it that does not redirect. */
final class Post_Parent extends Section_Parent {
	/** A section with fewer symlinks than this is loaded whole, by one query. */
	private const LOADED_AT_ONCE = 500;

	/** After this many queries for one post each, the next ones also load the posts with neighboring IDs. */
	private const MAX_SINGLE_QUERIES = 3;

	/** @var array<int, string|null>|null The paths loaded so far, by post ID; null for a post that has none. */
	private ?array $paths = null;

	private bool $has_all_paths = false;

	private int $single_queries = 0;

	public function __construct( int $post_id ) {
		$this->id   = $post_id;
		$this->kind = 'post_type';
		$this->type = (string) get_post_type( $post_id );
	}

	/**
	 * @param int[] $post_ids
	 * @return list<self>
	 */
	public static function from_ids( array $post_ids ): array {
		return array_map( fn( int $id ): self => new self( $id ), array_values( $post_ids ) );
	}

	public function title( string $meta_key = '' ): string {
		$title = '' === $meta_key ? '' : get_post_meta( $this->id, $meta_key, true );

		return is_string( $title ) && '' !== $title ? $title : get_the_title( $this->id );
	}

	public function url(): string {
		return Site\real_permalink( $this->id );
	}

	public function is_visible(): bool {
		return Site\can_view_post( $this->id );
	}

	public function ancestors(): array {
		return self::from_ids( get_post_ancestors( $this->id ) );
	}

	public function body_class(): string {
		return "symlink-parent-$this->id";
	}

	public function template_suffixes(): array {
		return array( (string) get_post_field( 'post_name', $this->id, 'raw' ), (string) $this->id );
	}

	public function block_context(): array {
		return array(
			'postId'   => $this->id,
			'postType' => $this->type,
		);
	}

	public function post_types(): array {
		return post_types();
	}

	public function order(): array {
		return get_order( $this->id );
	}

	public function restrict_query( array $args ): array {
		return array( QUERY_ARGUMENT => $this->id ) + $args;
	}

	public function sql_condition( string $id_column ): string {
		return Index\section_condition( $id_column, $this->id );
	}

	public function may_hold( WP_Post $post ): bool {
		// A post can be linked under itself, but a link to the parent must lead to the parent's own page.
		return $post->ID !== $this->id;
	}

	public function urls_of( array $post_ids ): array {
		if ( null === $this->paths ) {
			$found               = Index\try_query( fn() => Index\paths_served_under( $this->id, array(), self::LOADED_AT_ONCE ) );
			$this->paths         = $found['paths'] ?? array();
			$this->has_all_paths = $found['is_complete'] ?? true;
		}

		$wanted  = array_flip( $post_ids );
		$missing = $this->has_all_paths ? array() : array_keys( array_diff_key( $wanted, $this->paths ) );

		// A theme that links posts one by one, from no query that we could see, must not cost a query for each.
		if ( 1 === count( $missing ) && ++$this->single_queries > self::MAX_SINGLE_QUERIES ) {
			$first   = $missing[0] - $missing[0] % self::LOADED_AT_ONCE;
			$missing = range( $first, $first + self::LOADED_AT_ONCE - 1 );
		}

		if ( $missing ) {
			$found        = Index\try_query( fn() => Index\paths_served_under( $this->id, $missing, PHP_INT_MAX ) );
			$this->paths += ( $found['paths'] ?? array() ) + array_fill_keys( $missing, null );
		}

		return array_map( 'Symlinks\Site\path_to_url', array_filter( array_intersect_key( $this->paths, $wanted ), 'is_string' ) );
	}
}
