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
	/** @var array<int, int> The IDs of posts that were queried and have not been looked up. */
	private array $expected = array();

	/** @var array<int, array<int, string>> The keys of live entries, by post ID and position. */
	private array $keys = array();

	/** Core's marker for the last change of any post or its meta, at the time when the keys were read. */
	private string $last_changed = '';

	/**
	 * Remembers the posts of a query, on `the_posts`.
	 *
	 * @param mixed $posts
	 * @return mixed
	 */
	public function expect( $posts ) {
		foreach ( is_array( $posts ) ? $posts : array() as $post ) {
			if ( $post instanceof WP_Post ) {
				$this->expected[ $post->ID ] = $post->ID;
			}
		}

		return $posts;
	}

	/** @return list<Entry> */
	public function get( int $post_id ): array {
		$entries = Entries\get_entries( $post_id );
		$keys    = $entries ? $this->keys_of( $post_id ) : array();
		$live    = array_intersect_assoc( array_map( 'Symlinks\Entries\entry_key', $entries ), $keys );

		return array_values( array_intersect_key( $entries, $live ) );
	}

	/** @return array<int, string> */
	private function keys_of( int $post_id ): array {
		if ( wp_cache_get_last_changed( 'posts' ) !== $this->last_changed ) {
			$this->last_changed = wp_cache_get_last_changed( 'posts' );
			$this->keys         = array();
		}

		if ( ! isset( $this->keys[ $post_id ] ) ) {
			$post_ids       = array_values( $this->expected + array( $post_id => $post_id ) );
			$this->keys     = array_fill_keys( $post_ids, array() ) + $this->keys;
			$this->expected = array();

			foreach ( Index\try_query( fn() => Index\rows_of_posts( $post_ids ) ) ?? array() as $row ) {
				if ( Row::LIVE === $row->state ) {
					$this->keys[ $row->post_id ][ $row->position ] = $row->entry_key;
				}
			}
		}

		return $this->keys[ $post_id ];
	}
}
