<?php
/**
 * Looks up which entries are live, with one query for a whole REST collection.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Core prepares a collection one post at a time, so this class remembers which other posts will be asked for. */
final class Live_Entries {
	/** @var list<int> The IDs of posts that were queried since the last look-up. */
	private array $expected = array();

	/**
	 * Remembers the posts of a query, on `the_posts`.
	 *
	 * @param mixed $posts
	 * @return mixed
	 */
	public function expect( $posts ) {
		foreach ( is_array( $posts ) ? $posts : array() as $post ) {
			if ( $post instanceof WP_Post ) {
				$this->expected[] = $post->ID;
			}
		}

		return $posts;
	}

	/** @return list<Entry> */
	public function get( int $post_id ): array {
		$entries = Entries\get_entries( $post_id );
		if ( ! $entries ) {
			return array();
		}

		$rows           = Index\prime_rows( array_unique( array( $post_id, ...$this->expected ) ) )[ $post_id ];
		$this->expected = array();

		// The keys are compared too, in case the index lags behind the meta.
		$live_keys = array_column( wp_list_filter( $rows, array( 'state' => Row::LIVE ) ), 'entry_key', 'position' );
		$live      = array_intersect_assoc( array_map( 'Symlinks\Entries\entry_key', $entries ), $live_keys );

		return array_values( array_intersect_key( $entries, $live ) );
	}
}
