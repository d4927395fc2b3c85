<?php
/**
 * The symlinks of the posts on one page of the list.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Index;
use Symlinks\Index\Row;

defined( 'ABSPATH' ) || exit;

/** Reads the index for all the rows together, when the first one is drawn. */
final class Page {
	/** How many symlinks a cell shows. */
	private const SHOWN = 3;

	/** @var int[] */
	private array $expected = array();

	/** @var array<int, list<Row>> */
	private array $rows = array();

	/** @var array<int, int> */
	private array $live_counts = array();

	/**
	 * Notes posts that may be asked for.
	 *
	 * @param int[] $post_ids
	 */
	public function expect( array $post_ids ): void {
		array_push( $this->expected, ...array_values( $post_ids ) );
	}

	/** @return list<Row> The post's first symlinks. */
	public function rows( int $post_id ): array {
		$this->load( $post_id );

		return $this->rows[ $post_id ];
	}

	/** How many URLs answer under the post. */
	public function live_count( int $post_id ): int {
		$this->load( $post_id );

		return $this->live_counts[ $post_id ] ?? 0;
	}

	private function load( int $post_id ): void {
		if ( isset( $this->rows[ $post_id ] ) ) {
			return;
		}

		$post_ids       = array_unique( array_merge( $this->expected, array( $post_id ) ) );
		$this->expected = array();

		$this->rows        += Index\first_rows( $post_ids, self::SHOWN ) + array_fill_keys( $post_ids, array() );
		$this->live_counts += Index\live_counts( $post_ids );
	}
}
