<?php
/**
 * The symlinks of the posts on one page of the list.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Linking;

defined( 'ABSPATH' ) || exit;

/** Reads the index once for all posts of the page, when the first one is drawn. */
final class Page {
	/** How many symlinks a cell shows. */
	private const SHOWN = 3;

	/** @var int[] */
	private array $expected = array();

	/** @var array<int, list<Row>> */
	private array $rows = array();

	/** @var array<int, int> */
	private array $totals = array();

	/** @var array<int, array<int, int>> */
	private array $url_counts = array();

	/**
	 * Notes posts that are likely to be drawn.
	 *
	 * @param int[] $post_ids
	 */
	public function expect( array $post_ids ): void {
		array_push( $this->expected, ...array_values( $post_ids ) );
	}

	/** @return list<Row> The post's first symlinks, beginning with those that the list is filtered by. */
	public function rows( int $post_id ): array {
		$this->load( $post_id );

		return $this->rows[ $post_id ];
	}

	/** How many symlinks the post has in all. */
	public function total( int $post_id ): int {
		$this->load( $post_id );

		return $this->totals[ $post_id ] ?? 0;
	}

	/** @return array<int, int> How many URLs answer under the post and under each of its descendants, by their ID. */
	public function url_counts( int $post_id ): array {
		$this->load( $post_id );

		return $this->url_counts[ $post_id ] ?? array();
	}

	private function load( int $post_id ): void {
		if ( isset( $this->rows[ $post_id ] ) ) {
			return;
		}

		$post_ids       = array_unique( array_merge( $this->expected, array( $post_id ) ) );
		$this->expected = array();

		$this->rows       += Index\first_rows( $post_ids, self::SHOWN, filtered_parent() ) + array_fill_keys( $post_ids, array() );
		$this->totals     += Index\count_rows_by_post( $post_ids );
		$this->url_counts += Linking\readable_url_counts( $post_ids );
	}
}
