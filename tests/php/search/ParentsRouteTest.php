<?php

namespace Symlinks\Tests;

final class ParentsRouteTest extends TestCase {
	private function get( $params ) {
		return $this->rest( 'GET', '/symlinks/v1/parents', $params );
	}

	private function search( $search, $types = array( 'page', 'course' ) ) {
		return array_column( $this->get( compact( 'search', 'types' ) )->get_data(), 'id' );
	}

	private function titled( $title, $type = 'page', $fields = array() ) {
		// WordPress makes the slug unique with a number.
		return $this->post( $type, 'x', null, array( 'post_title' => $title ) + $fields );
	}

	/**
	 * @testWith ["visitor", 401]
	 *           ["subscriber", 403]
	 *           ["contributor", 200]
	 *           ["author", 200]
	 *           ["editor", 200]
	 *           ["administrator", 200]
	 */
	public function test_only_those_who_edit_posts_may_ask( $role, $status ) {
		$this->act_as( $role );

		$this->assertSame( $status, $this->get( array( 'types' => array( 'page' ) ) )->get_status() );
	}

	public function test_it_searches_the_titles_of_published_posts_of_the_given_types() {
		$page   = $this->titled( 'Evening MBA' );
		$course = $this->titled( 'MBA basics', 'course' );
		$this->titled( 'MBA news', 'post' );
		$this->titled( 'MBA fees', 'ledger' );
		$this->titled( 'MBA draft', 'page', array( 'post_status' => 'draft' ) );
		$this->titled( 'MBA secret', 'page', array( 'post_status' => 'private' ) );
		$this->titled( 'Other', 'page', array( 'post_content' => 'MBA' ) );
		$this->act_as( 'editor' );

		$this->assertSame( array( $course, $page ), $this->search( 'mba' ) );
		$this->assertSame( array( $page ), $this->search( 'mba', array( 'page', 'ledger', 'no-such-type' ) ) );
		$this->assertSame( array(), $this->search( 'mba', array() ) );
	}

	public function test_an_exact_title_is_not_crowded_out() {
		$exact = $this->titled( 'MBA' );
		array_map( fn( $number ) => $this->titled( "MBA $number" ), range( 1, 21 ) );
		$this->act_as( 'editor' );

		$hits = $this->search( 'MBA' );

		$this->assertSame( $exact, $hits[0] );
		$this->assertCount( 20, $hits );
	}

	/**
	 * @testWith ["100% online", "0% o"]
	 *           ["snake_case", "_"]
	 *           ["C:\\Users", ":\\U"]
	 *           ["Dean's \"list\"", "'s \"l"]
	 *           ["Part-time", "-time"]
	 *           ["In/out", "In/o"]
	 *           ["Q&A", "Q&A"]
	 *           ["Q&amp;A", "Q&A"]
	 *           ["Room 101", "0"]
	 *           ["Evening MBA fees", "fees  evening"]
	 *           ["Dean's list", "Dean’s"]
	 *           ["Dean’s list", "dean's"]
	 *           ["Dean&#8217;s list", "Dean’s list"]
	 *           ["Dean&#039;s R&amp;D", "R&D Dean's"]
	 *           ["The \"big\" one - part 'B'", "The “big” one – part ‘B’"]
	 *           ["Either/or", "/"]
	 *           ["Day / night", "Day / night"]
	 *           ["Tea 🍵", "🍵"]
	 */
	public function test_the_search_is_plain_text( $title, $search ) {
		wp_set_current_user( 1 );
		$wanted = $this->titled( $title, 'course' );
		$this->titled( 'Decoy', 'course' );

		$this->assertSame( array( $wanted ), $this->search( $search, array( 'course' ) ) );
	}

	public function test_every_word_must_be_in_the_title_or_the_slug() {
		$finance = $this->post( 'course', 'fin-200', null, array( 'post_title' => 'Corporate money' ) );
		$online  = $this->post( 'course', 'fin-200-online', null, array( 'post_title' => 'Remote money' ) );
		$russian = $this->post( 'course', 'финансы', null, array( 'post_title' => 'Rubles' ) );
		$this->act_as( 'editor' );

		$this->assertSame( array( $finance, $online ), $this->search( 'FIN-200' ) );
		$this->assertSame( array( $online ), $this->search( 'money online' ) );
		$this->assertSame( array( $russian ), $this->search( 'Финанс' ) );
		$this->assertSame( array(), $this->search( 'corporate remote' ) );
		$this->assertSame( array(), $this->search( "money \xff%s" ) );
	}

	public function test_a_hit_says_whether_the_user_may_link_under_it() {
		$open   = $this->titled( 'MBA open' );
		$closed = $this->titled( 'MBA closed' );
		$editor = $this->act_as( 'editor' );
		add_filter( 'symlinks/can_link_under', fn( $allowed, $parent_id, $user_id ) => array( $closed, $editor ) !== array( $parent_id, $user_id ), 10, 3 );

		$hits = $this->get(
			array(
				'search' => 'mba',
				'types'  => array( 'page' ),
			)
		)->get_data();

		$this->assertSame( array( $closed, $open ), array_column( $hits, 'id' ) );
		$this->assertSame( array( false, true ), array_column( $hits, 'can_link_under' ) );
	}

	public function test_a_path_or_url_finds_its_post() {
		$mba = $this->post( 'page', 'mba', null, array( 'post_parent' => $this->post( 'page', 'programs' ) ) );
		$this->act_as( 'editor' );

		$this->assertSame( array( $mba ), $this->search( '/programs/mba' ) );
		$this->assertSame( array( $mba ), $this->search( get_permalink( $mba ) ) );
		$this->assertSame( array( $mba ), $this->search( preg_replace( '#^https?://#', '', get_permalink( $mba ) ) ) );
		$this->assertSame( array( $mba ), $this->search( preg_replace( '#^https?://#', 'www.', get_permalink( $mba ) ) . '?from=mail#top' ) );
		$this->assertSame( array(), $this->search( 'elsewhere.example/programs/mba/' ) );
		$this->assertSame( array(), $this->search( '/programs/mba/', array( 'course' ) ) );
	}

	public function test_posts_are_fetched_by_id_only_for_those_who_may_read_them() {
		$page   = $this->post( 'page', 'open' );
		$course = $this->post( 'course', 'fin' );
		$draft  = $this->post( 'page', 'sketch', null, array( 'post_status' => 'draft' ) );
		$params = array( 'include' => array( $page, $course, $draft, $this->post( 'ledger', 'books' ), 999999, 0, -1 ) );

		$this->act_as( 'author' );
		$this->assertSame( array( $page, $course ), array_column( $this->get( $params )->get_data(), 'id' ) );
		$this->assertSame( array(), $this->search( home_url( "/?page_id=$draft" ) ) );

		$this->act_as( 'editor' );
		$this->assertSame( array( $page, $course, $draft ), array_column( $this->get( $params )->get_data(), 'id' ) );
	}

	public function test_a_post_looks_as_it_does_in_its_own_route() {
		$post_id = $this->titled( 'It\'s "locked"', 'page', array( 'post_password' => 'secret' ) );
		$this->act_as( 'editor' );

		$own = $this->rest( 'GET', "/wp/v2/pages/$post_id", array( '_fields' => 'id,type,link,title' ) )->get_data();

		$this->assertSame( array( $own + array( 'can_link_under' => true ) ), $this->get( array( 'include' => array( $post_id ) ) )->get_data() );
	}

	public function test_more_than_a_hundred_ids_are_refused() {
		$this->act_as( 'editor' );

		$this->assertSame( 400, $this->get( array( 'include' => range( 1, 101 ) ) )->get_status() );
	}
}
