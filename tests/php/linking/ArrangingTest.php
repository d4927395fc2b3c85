<?php

namespace Symlinks\Tests;

use Symlinks\Sections;

require_once __DIR__ . '/LinkingTestCase.php';

final class ArrangingTest extends LinkingTestCase {
	/** Links courses under the parent, the oldest first. Gives their IDs. */
	private function courses( ...$titles ) {
		return array_map(
			fn( $title, $day ) => $this->post(
				'course',
				"c$day",
				array( under( $this->mba ) ),
				array(
					'post_title' => $title,
					'post_date'  => sprintf( '2024-01-%02d 10:00:00', $day ),
				)
			),
			$titles,
			range( 1, count( $titles ) )
		);
	}

	private function move( $post, $position ) {
		return $this->ask( '/move', compact( 'post', 'position' ) );
	}

	/** The titles as a theme would list them. The panel must agree. */
	private function assertOrder( $titles ) {
		$posts = get_posts(
			array(
				'symlink_parent' => $this->mba,
				'post_type'      => 'course',
				'orderby'        => 'symlink_order',
				'numberposts'    => 10,
			)
		);

		$this->assertSame( $titles, array_column( $posts, 'post_title' ) );
		$this->assertSame( $titles, $this->titles() );
	}

	public function test_a_move_is_applied_to_the_order_that_is_stored_by_then() {
		list( $a, , $c, $d ) = $this->courses( 'a', 'b', 'c', 'd' );
		$this->assertOrder( array( 'a', 'b', 'c', 'd' ) );

		$this->assertSame( '“a” moved to position 3 of 4.', $this->move( $a, 2 )['summary'] );
		$this->assertOrder( array( 'b', 'c', 'a', 'd' ) );

		// A request that is sent again after a lost answer changes nothing more.
		$this->move( $d, 0 );
		$this->move( $d, 0 );
		$this->assertOrder( array( 'd', 'b', 'c', 'a' ) );

		$this->move( $c, 99 );
		$this->assertOrder( array( 'd', 'b', 'a', 'c' ) );
		$this->assertSame( array( 0, 1, 2, 3 ), array_column( $this->ask()['items'], 'position' ) );
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_two_moves_at_once_are_both_kept( $has_order ) {
		list( $a, $b, , $d ) = $this->courses( 'a', 'b', 'c', 'd' );
		if ( $has_order ) {
			$this->move( $a, 0 );
		}

		$first = $this->pause_before(
			'/^(INSERT INTO|UPDATE) .?\w+postmeta/',
			sprintf(
				'wp_set_current_user( %d );
				$request = new WP_REST_Request( "POST", "/symlinks/v1/linked/%d/move" );
				$request->set_body_params( array( "post" => %d, "position" => 0 ) );
				echo rest_do_request( $request )->get_status();',
				get_current_user_id(),
				$this->mba,
				$d
			)
		);
		$this->move( $b, 3 );
		$first->resume();

		$this->assertSame( '200', $first->finish() );
		wp_cache_flush();
		$this->assertOrder( array( 'd', 'a', 'c', 'b' ) );
	}

	public function test_a_move_does_not_name_a_post_that_a_plugin_hides_from_the_user() {
		list( , $hidden ) = $this->courses( 'a', 'b' );
		$this->update( $hidden, array( 'post_status' => 'private' ) );
		add_filter( 'map_meta_cap', fn( $caps, $cap, $user_id, $args ) => 'read_post' === $cap && $hidden === $args[0] ? array( 'do_not_allow' ) : $caps, 10, 4 );

		$this->assertSame( 409, $this->move( $hidden, 0 ) );
	}

	public function test_the_list_follows_a_post_to_its_page_and_a_search_keeps_positions() {
		$units = $this->many_posts( 'unit', 12, fn() => array( under( $this->mba ) ) );
		$this->move( $units[0], 10 );
		$list = $this->ask( '', array( 'post' => $units[0] ) );

		$this->assertSame( array( 2, 12 ), array( $list['page'], $list['positions'] ) );
		$this->assertSame( array( 'unit-1', 'unit-12' ), array_column( $list['items'], 'title' ) );
		$this->assertSame( array( 3 ), array_column( $this->ask( '', array( 'search' => 'unit-5' ) )['items'], 'position' ) );
	}

	/**
	 * @testWith ["title-asc", ["éclair", "Fudge", "Week 2", "Week 10"]]
	 *           ["title-desc", ["Week 10", "Week 2", "Fudge", "éclair"]]
	 *           ["date-asc", ["Week 10", "Fudge", "Week 2", "éclair"]]
	 *           ["date-desc", ["éclair", "Week 2", "Fudge", "Week 10"]]
	 */
	public function test_sorting_takes_one_step_and_can_be_undone( $by, $titles ) {
		$this->move( $this->courses( 'Week 10', 'Fudge', 'Week 2', 'éclair' )[1], 0 );

		$report = $this->ask( '/sort', compact( 'by' ) );
		$this->assertOrder( $titles );

		$this->undo( $report );
		$this->assertOrder( array( 'Fudge', 'Week 10', 'Week 2', 'éclair' ) );
	}

	public function test_undoing_a_sort_does_not_undo_a_later_move() {
		list( , $b ) = $this->courses( 'a', 'b', 'c' );
		$report      = $this->ask( '/sort', array( 'by' => 'title-desc' ) );
		$this->move( $b, 0 );

		$this->assertSame( 409, $this->undo( $report ) );
		$this->assertOrder( array( 'b', 'c', 'a' ) );
	}

	public function test_page_caches_hear_that_the_parent_changed() {
		list( , $b ) = $this->courses( 'a', 'b' );
		$cleaned     = array();
		add_action(
			'clean_post_cache',
			function ( $post_id ) use ( &$cleaned ) {
				$cleaned[] = $post_id;
			}
		);
		$this->move( $b, 0 );

		$this->assertSame( array( $this->mba ), $cleaned );
	}

	public function test_an_unlinked_post_returns_to_its_place_with_undo() {
		$this->move( $this->courses( 'a', 'b', 'c' )[2], 0 );
		$this->undo( $this->remove_first() );

		$this->assertOrder( array( 'c', 'a', 'b' ) );
	}

	public function test_an_author_learns_nothing_of_private_posts_and_leaves_them_in_place() {
		$this->mba = $this->post( 'post', 'hub', null, array( 'post_author' => $this->act_as( 'author' ) ) );

		list( $a, $placed, $unplaced, $b, $c ) = $this->courses( 'a', 'placed', 'unplaced', 'b', 'c' );
		$this->update( $placed, array( 'post_status' => 'private' ) );
		$this->update( $unplaced, array( 'post_status' => 'private' ) );
		update_post_meta( $this->mba, 'symlinks_order', array( $a, $placed ) );

		$this->assertSame( '“c” moved to position 2 of 3.', $this->move( $c, 1 )['summary'] );
		$this->assertSame( array( $a, $placed, $c, $b ), Sections\get_order( $this->mba ) );
		$this->assertSame( array( 0, 1, 2 ), array_column( $this->ask()['items'], 'position' ) );
		$this->assertSame( array( 409, 409 ), array( $this->move( $unplaced, 0 ), $this->move( 999999, 0 ) ) );
	}

	public function test_it_works_on_a_parent_without_custom_fields_unless_the_site_denies_the_key() {
		$this->mba = $this->post( 'course', 'program' );

		list( $a, $b ) = $this->courses( 'a', 'b' );
		$this->move( $b, 0 );
		$this->assertOrder( array( 'b', 'a' ) );

		add_filter( 'auth_post_meta_symlinks_order_for_course', '__return_false', 20 );
		$this->assertSame( array( 403, 403, 0 ), array( $this->move( $a, 0 ), $this->ask( '/sort', array( 'by' => 'date-asc' ) ), $this->ask()['positions'] ) );
		$this->assertOrder( array( 'b', 'a' ) );
	}

	public function test_past_a_thousand_posts_the_first_thousand_are_arranged() {
		$units = $this->insert_linked_courses( 1003 );

		$this->assertStringContainsString( 'Only the first 1,000', $this->ask( '/sort', array( 'by' => 'date-desc' ) )['summary'] );
		$last = $this->ask( '', array( 'page' => 101 ) )['items'];
		$this->assertSame( array_fill_keys( array_slice( $units, 0, 3 ), null ), array_column( $last, 'position', 'id' ) );

		$this->assertSame( 400, $this->move( $units[0], 1000 ) );
		$this->move( $units[0], 0 );
		$this->assertSame( array( $units[0], $units[1002] ), array_slice( Sections\get_order( $this->mba ), 0, 2 ) );
		$this->assertCount( 1000, Sections\get_order( $this->mba ) );

		// The dialog offers as many as one request can link.
		$this->mba  = $this->post( 'page', 'other' );
		$candidates = $this->ask( '/candidates' );
		$this->assertSame( array( 500, 25, true ), array( $candidates['total'], $candidates['pages'], $candidates['hasMore'] ) );
	}

	/** Much faster than wp_insert_post(). */
	private function insert_linked_courses( $count ) {
		global $wpdb;

		$ids   = range( 50001, 50000 + $count );
		$entry = serialize( array( under( $this->mba ) ) );

		foreach ( array_chunk( $ids, 100 ) as $chunk ) {
			$posts = array_map( fn( $id ) => "($id, 'course', 'publish', 'u$id', 'u$id', '2024-01-01 10:00:00', '', '', '', '', '')", $chunk );
			$meta  = array_map( fn( $id ) => $wpdb->prepare( "(%d, 'symlinks', %s)", $id, $entry ), $chunk );
			// phpcs:disable WordPress.DB.PreparedSQL -- Integers, and values that are prepared above.
			$wpdb->query( "INSERT INTO $wpdb->posts (ID, post_type, post_status, post_name, post_title, post_date, post_content, post_excerpt, to_ping, pinged, post_content_filtered) VALUES " . implode( ',', $posts ) );
			$wpdb->query( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) VALUES " . implode( ',', $meta ) );
			// phpcs:enable
		}
		\Symlinks\rebuild_index();

		return $ids;
	}
}
