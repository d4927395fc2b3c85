<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\rebuild_index;

/**
 * Random histories from a few slugs, so that paths collide all the time. The seeds make a failure repeatable.
 */
final class PropertyTest extends TestCase {
	private const SLUGS = array( 'a', 'b', 'c', 'guide' );

	private $posts = array();

	/**
	 * @testWith [1, "/%postname%/"]
	 *           [2, "/%postname%/"]
	 *           [3, "/%category%/%postname%/"]
	 *           [4, "/%year%/%postname%"]
	 */
	public function test_after_any_history_the_index_equals_a_fresh_rebuild_and_shadows_nothing( $seed, $structure ) {
		$this->set_permalinks( $structure );
		$categories = array( 1, wp_create_category( 'a' ), wp_create_category( 'b' ) );
		$states     = array();
		mt_srand( $seed + (int) getenv( 'SYMLINKS_SEED' ) );

		for ( $step = 1; $step <= 120; $step++ ) {
			$this->change_something( $categories );

			if ( 0 === $step % 6 ) {
				$index  = $this->index();
				$states = array_merge( $states, array_column( $index, 'state' ) );
				$this->assert_nothing_is_shadowed( $index, "Step $step" );

				Index\query( 'DELETE FROM {table}' );
				rebuild_index();
				$this->assertSame( $index, $this->index(), "Step $step" );
			}
		}

		$this->assertSame( array(), array_diff( array( 'live', 'taken', 'duplicate', 'orphaned', 'unpublished' ), $states ), 'The history is too tame.' );
		foreach ( $this->public_posts() as $post_id => $link ) {
			$visit = $this->visit( wp_make_link_relative( $link ) );

			// Two posts of different types can share a permalink, and WordPress then shows one of them.
			$this->assertSame( array( 200, $link ), array( $visit->status, get_permalink( $visit->id ) ), "Post $post_id" );
			$this->assertArrayNotHasKey( 'do_not_redirect', $visit->vars, "Post $post_id" );
		}
	}

	private function pick( $choices ) {
		return array_values( $choices )[ mt_rand( 0, count( $choices ) - 1 ) ];
	}

	private function random_entries() {
		$entry = fn() => $this->pick(
			array(
				slug( $this->pick( self::SLUGS ) ),
				slug( $this->pick( self::SLUGS ) . '/' . $this->pick( array_merge( self::SLUGS, array( 'feed', 'a/b' ) ) ) ),
				slug( $this->pick( array( '2019', '2019/a', 'shared' ) ) ),
				under( $this->pick( $this->posts ) ),
				under( $this->pick( $this->posts ), $this->pick( self::SLUGS ) ),
			)
		);

		return array_map( $entry, range( 0, mt_rand( 0, 3 ) ) );
	}

	private function change_something( $categories ) {
		if ( count( $this->posts ) < 8 ) {
			$this->posts[] = $this->post( $this->pick( array( 'page', 'page', 'guide', 'post' ) ), $this->pick( self::SLUGS ), null, array( 'post_date' => '2018-01-01 00:00:00' ) );
			return;
		}

		$post_id  = $this->pick( $this->posts );
		$siblings = array_filter( $this->posts, fn( $other ) => get_post_type( $other ) === get_post_type( $post_id ) && 'post' !== get_post_type( $other ) );
		$save     = fn() => $this->set_symlinks( $post_id, $this->random_entries() );
		$changes  = array(
			$save,
			$save,
			$save,
			fn() => $this->update( $post_id, array( 'post_name' => $this->pick( self::SLUGS ) ) ),
			fn() => $this->update( $post_id, array( 'post_parent' => $this->pick( array_merge( $siblings, array( 0 ) ) ) ) ),
			fn() => $this->update( $post_id, array( 'post_status' => $this->pick( array( 'publish', 'publish', 'private', 'draft' ) ) ) ),
			fn() => $this->update(
				$post_id,
				array(
					'post_date'     => $this->pick( array( '2018', '2019' ) ) . '-01-01 00:00:00',
					'post_category' => array( $this->pick( $categories ) ),
				)
			),
			fn() => 'trash' === get_post_status( $post_id ) ? wp_untrash_post( $post_id ) : wp_trash_post( $post_id ),
			function () use ( $post_id ) {
				wp_delete_post( $post_id, true );
				$this->posts = array_diff( $this->posts, array( $post_id ) );
			},
		);

		$this->pick( $changes )();
	}

	private function public_posts() {
		$public = array_filter( $this->posts, 'is_post_publicly_viewable' );

		return array_combine( $public, array_map( 'get_permalink', $public ) );
	}

	private function assert_nothing_is_shadowed( $index, $message ) {
		$live = array_column( array_filter( $index, fn( $row ) => 'live' === $row['state'] ), 'path' );
		$real = array_map( fn( $link ) => trim( wp_make_link_relative( $link ), '/' ), $this->public_posts() );

		$this->assertSame( array_values( array_unique( $live ) ), $live, $message );
		$this->assertSame( array(), array_intersect( $real, $live ), $message );
	}
}
