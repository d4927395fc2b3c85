<?php

namespace Symlinks\Tests;

/** The check, while the post's own address is changed in the editor. */
final class UnsavedPostTest extends TestCase {
	/** Asserts the check's states, and that saving gives the same. Returns the verdicts. */
	private function assertForecast( $states, $post, $symlinks, $unsaved ) {
		$this->act_as( 'editor' );
		$verdicts = $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) + $unsaved )->get_data()['symlinks'];
		$this->assertSame( $states, array_column( $verdicts, 'state' ) );

		$this->rest( 'POST', rest_get_route_for_post( $post ), $unsaved + array( 'meta' => compact( 'symlinks' ) ) );
		$this->assertStates( $states, $post );

		return $verdicts;
	}

	public function test_a_new_slug_frees_the_old_permalink_and_takes_the_new_one() {
		$entries = array( slug( 'sale', 301 ), slug( 'offer' ), slug( 'other' ) );
		$post_id = $this->post( 'post', 'sale', $entries );

		$verdicts = $this->assertForecast( array( 'live', 'taken', 'live' ), $post_id, $entries, array( 'slug' => 'Offer' ) );

		$this->assertSame( array( true, false, false ), array_column( $verdicts, 'isPending' ) );
	}

	public function test_a_new_page_parent_moves_the_child_pages_too() {
		$about = $this->post( 'page', 'about' );
		$team  = $this->post( 'page', 'team' );
		$this->post( 'page', 'ann', null, array( 'post_parent' => $team ) );
		$entries = array_map( __NAMESPACE__ . '\slug', array( 'team', 'team/ann', 'about/team', 'about/team/ann', 'about/team/bob', 'about' ) );

		$this->assertForecast( array( 'live', 'live', 'taken', 'taken', 'live', 'taken' ), $team, $entries, array( 'parent' => $about ) );
	}

	public function test_a_new_date_moves_the_post() {
		$this->set_permalinks( '/%year%/%monthnum%/%postname%/' );
		$post_id = $this->post( 'post', 'sale', null, array( 'post_date' => '2020-01-15 10:00:00' ) );

		$this->assertForecast( array( 'live', 'taken' ), $post_id, array( slug( '2020/01/sale' ), slug( '2021/02/sale' ) ), array( 'date' => '2021-02-15T10:00:00' ) );
	}

	public function test_a_date_that_is_still_being_typed_counts_as_the_saved_one() {
		$this->set_permalinks( '/%year%/%postname%/' );
		$post     = $this->post( 'post', 'sale', null, array( 'post_date' => '2020-01-15 10:00:00' ) );
		$symlinks = array( slug( '2020/sale' ) );
		$this->act_as( 'editor' );

		foreach ( array( '20-01-15T10:00:00', '2021-01-45T10:00:00', '' ) as $date ) {
			$this->assertSame( 'taken', $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks', 'date' ) )->get_data()['symlinks'][0]['state'], $date );
		}
	}

	public function test_a_new_author_moves_the_post() {
		$this->set_permalinks( '/by/%author%/%postname%/' );
		$add     = fn( $name ) => wp_insert_user( wp_parse_args( "user_login=$name&user_pass=x&role=author" ) );
		$post_id = $this->post( 'post', 'sale', null, array( 'post_author' => $add( 'ann' ) ) );

		$this->assertForecast( array( 'live', 'taken' ), $post_id, array( slug( 'by/ann/sale' ), slug( 'by/bob/sale' ) ), array( 'author' => $add( 'bob' ) ) );
	}

	public function test_new_categories_move_the_post() {
		$this->set_permalinks( '/%category%/%postname%/' );
		list( $events, $news, $tips ) = array_map( fn( $name ) => wp_insert_term( $name, 'category' )['term_id'], array( 'events', 'news', 'tips' ) );

		$post_id = $this->post( 'post', 'sale', null, array( 'post_category' => array( $news, $tips ) ) );
		$entries = array( slug( 'events/sale' ), slug( 'news/sale' ), slug( 'tips/sale' ) );

		$this->assertForecast( array( 'taken', 'taken', 'live' ), $post_id, $entries, array( 'categories' => array( $events, $news ) ) );
	}

	public function test_a_freed_permalink_goes_to_one_of_two_equal_entries() {
		$this->assertForecast( array( 'live', 'duplicate' ), $this->post( 'page', 'team' ), array( slug( 'team' ), slug( 'team' ) ), array( 'slug' => 'people' ) );
	}

	public function test_a_private_post_is_said_to_be_private() {
		$post_id = $this->post( 'post', 'sale', null, array( 'post_status' => 'private' ) );

		list( $verdict ) = $this->assertForecast( array( 'live' ), $post_id, array( slug( 'offer' ) ), array() );

		$this->assertSame( array( true, 'Live, but private' ), array( $verdict['isPrivate'], $verdict['message'] ) );
	}

	public function test_under_plain_permalinks_publishing_is_not_said_to_be_enough() {
		$post     = $this->post( 'post', 'sale', null, array( 'post_status' => 'draft' ) );
		$symlinks = array( slug( 'offer' ) );
		$this->set_permalinks( '' );
		$this->act_as( 'editor' );

		list( $verdict ) = $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) )->get_data()['symlinks'];

		$this->assertSame( array( '', 'Goes live when this post is published and the site has pretty permalinks' ), array( $verdict['url'], $verdict['message'] ) );
	}
}
