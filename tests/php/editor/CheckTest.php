<?php

namespace Symlinks\Tests;

final class CheckTest extends TestCase {
	private function check( $post, $symlinks, $unsaved = array() ) {
		return $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) + $unsaved );
	}

	public function test_the_check_says_what_saving_would_give_and_writes_nothing() {
		$about = $this->post( 'page', 'about', null, array( 'post_title' => 'About &amp; &lt;us&gt;' ) );
		$this->post( 'post', 'rival', array( slug( 'offer' ) ) );
		$sale    = $this->post( 'post', 'sale', array( slug( 'mine' ) ) );
		$entries = array( slug( 'Big Deal' ), slug( 'mine' ), slug( 'about' ), slug( 'offer' ), slug( 'mine' ), under( 99999 ), array( 'type' => 'parent' ), under( $about ), slug( 'renamed' ) );
		$before  = $this->index();
		$this->act_as( 'editor' );

		$answers = $this->check( $sale, $entries, array( 'slug' => 'Renamed' ) )->get_data()['symlinks'];

		$this->assertSame( $before, $this->index() );
		$this->assertSame( array( 'Live', 'Live', 'Used by the page About & <us>', 'Already a symlink of rival', 'Repeats an earlier symlink of this post', 'Its parent was deleted', 'Choose a parent', 'Live', 'Already this post’s own URL' ), array_column( $answers, 'message' ) );
		$this->assertSame( array( 'big-deal', home_url( '/about/' ) ), array( $answers[0]['slug'], $answers[2]['link'] ) );

		$this->rest(
			'POST',
			"/wp/v2/posts/$sale",
			array(
				'slug' => 'Renamed',
				'meta' => array( 'symlinks' => $entries ),
			)
		);
		foreach ( array( 'state', 'url' ) as $field ) {
			$this->assertSame( array_column( \Symlinks\get_symlinks( $sale ), $field ), array_column( $answers, $field ) );
		}
	}

	public function test_the_check_warns_a_draft_of_clashes_and_names_no_unreadable_post() {
		$this->post( 'page', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );
		$mba   = $this->post( 'page', 'mba' );
		$draft = $this->post(
			'post',
			'',
			null,
			array(
				'post_status' => 'draft',
				'post_author' => $this->act_as( 'author' ),
			)
		);

		$answers = $this->check( $draft, array( slug( 'merger' ), slug( 'staff' ), under( $mba ) ), array( 'title' => 'My News' ) )->get_data()['symlinks'];

		$this->assertSame( array( 'Used by another post', 'Already a symlink of another post', 'Goes live when this post is published' ), array_column( $answers, 'message' ) );
		$this->assertSame( array( null, null, null ), array_column( $answers, 'link' ) );
		$this->assertSame( 'mba/my-news', $answers[2]['path'] );
	}

	/**
	 * @testWith ["administrator", 200]
	 *           ["editor", 200]
	 *           ["author", 403]
	 *           ["contributor", 403]
	 *           ["subscriber", 403]
	 *           ["visitor", 401]
	 */
	public function test_the_check_is_for_those_who_may_edit_the_post( $role, $status ) {
		$sale = $this->post( 'post', 'sale' );
		$this->act_as( $role );

		$this->assertSame( $status, $this->check( $sale, array( slug( 'offer' ) ) )->get_status() );
		$this->assertSame( 400, $this->check( $sale, array( array( 'type' => 'hardlink' ) ) )->get_status() );
	}
}
