<?php
/**
 * The symlinks under one parent.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** Loads them when the first link is asked for: all at once, or a loop's worth at a time where there are very many. */
final class Members {
	private const LOADED_AT_ONCE = 500;

	private int $parent_id;

	/** @var array<int, string|null>|null Paths by post ID; null for a post that is known to have none. */
	private ?array $paths = null;

	private bool $is_complete = false;

	/** @var WP_Query[] Those since the last load. */
	private array $queries = array();

	public function __construct( int $parent_id ) {
		$this->parent_id = $parent_id;
	}

	/** Notes a query that is about to run. Its posts are loaded together if one of them is asked for. */
	public function expect( WP_Query $query ): void {
		if ( ! $this->is_complete ) {
			$this->queries[] = $query;
		}
	}

	/** The path of a post's first symlink that is served under the parent. */
	public function path_of( int $post_id ): ?string {
		if ( $post_id === $this->parent_id ) {
			return null;
		}

		if ( null === $this->paths ) {
			$found             = Index\try_query( fn() => Index\paths_served_under( $this->parent_id, array(), self::LOADED_AT_ONCE ) );
			$this->paths       = $found['paths'] ?? array();
			$this->is_complete = $found['is_complete'] ?? true;
		}

		if ( ! $this->is_complete && ! array_key_exists( $post_id, $this->paths ) ) {
			$post_ids     = array_merge( array( $post_id ), $this->take_expected_ids() );
			$found        = Index\try_query( fn() => Index\paths_served_under( $this->parent_id, $post_ids, PHP_INT_MAX ) );
			$this->paths += ( $found['paths'] ?? array() ) + array_fill_keys( $post_ids, null );
		}

		return $this->paths[ $post_id ] ?? null;
	}

	/**
	 * The posts that the noted queries found.
	 *
	 * @return int[]
	 */
	private function take_expected_ids(): array {
		$found         = array_map( fn( WP_Query $query ): array => array_values( (array) $query->posts ), $this->queries );
		$this->queries = array();

		return array_map( fn( $post ): int => (int) ( is_object( $post ) ? $post->ID : $post ), array_merge( ...$found ) );
	}
}
