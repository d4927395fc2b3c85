<?php
/**
 * Finds additions that conflict with each other.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/**
 * Remembers what earlier additions will use up: their paths, and room on their posts.
 * The import screen sees a file over many requests, so src/import/reservations.ts does the same.
 */
final class Reservations {
	/** @var array<string, int> Lines by claim. */
	private array $lines = array();

	/** @var array<int, int> How many are added to each post. */
	private array $counts = array();

	/**
	 * Reserves a path and a place for each valid addition, and skips it if an earlier addition took either.
	 *
	 * @param Addition[] $additions In the order of the file.
	 */
	public function reserve( array $additions ): void {
		foreach ( Addition::open( $additions ) as $addition ) {
			$count = $this->counts[ $addition->post ] ?? 0;

			if ( isset( $this->lines[ $addition->claim ] ) ) {
				/* translators: %d: A line number. */
				$addition->skip( sprintf( __( 'Line %d has the same path', 'symlinks' ), $this->lines[ $addition->claim ] ) );
			} elseif ( $count >= $addition->room ) {
				/* translators: %d: The most symlinks that a post can have. */
				$addition->skip( sprintf( __( 'A post can have at most %d symlinks', 'symlinks' ), Entries\MAX_SYMLINKS ) );
			} else {
				$this->lines[ $addition->claim ] = $addition->line;
				$this->counts[ $addition->post ] = $count + 1;
			}
		}
	}
}
