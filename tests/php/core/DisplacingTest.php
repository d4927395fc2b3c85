<?php

namespace Symlinks\Tests;

final class DisplacingTest extends TestCase {
	private $handbook;
	private $part;
	private $rules;

	protected function setUp(): void {
		parent::setUp();

		$this->handbook = $this->post( 'page', 'handbook', array( tree( slug( 'book' ) ) ) );
		$this->part     = $this->post( 'page', 'part', null, array( 'post_parent' => $this->handbook ) );
		$this->rules    = $this->post( 'page', 'rules', null, array( 'post_parent' => $this->part ) );
	}

	private function claim_as( $role, $path = 'book/part/rules' ) {
		return $this->post( 'post', "by-$role", array( slug( $path ) ), array( 'post_author' => $this->user( $role ) ) );
	}

	/**
	 * @testWith ["author", "taken"]
	 *           ["editor", "live"]
	 *           ["visitor", "live"]
	 */
	public function test_only_an_author_who_may_edit_the_page_takes_its_url_whoever_is_logged_in( $role, $state ) {
		$post_id = $this->claim_as( $role );
		wp_set_current_user( 1 );
		\Symlinks\rebuild_index();

		$this->assertStates( array( $state ), $post_id );
		$this->assertServes( 'live' === $state ? $post_id : $this->rules, '/book/part/rules/' );
		$this->assertSame( array(), \Symlinks\Index\audit_posts( array( $post_id ) ) );
	}

	public function test_a_refused_entry_does_not_hold_up_an_allowed_one() {
		$this->claim_as( 'author' );

		$this->assertServes( $this->claim_as( 'editor' ), '/book/part/rules/' );
	}

	/** @dataProvider ways_to_free_the_path */
	public function test_the_entry_goes_live_when_the_path_comes_free( $free ) {
		$post_id = $this->claim_as( 'author' );

		$free->call( $this );

		$this->assertStates( array( 'live' ), $post_id );
	}

	public function ways_to_free_the_path() {
		return array(
			'the page is trashed'     => array( fn() => wp_trash_post( $this->rules ) ),
			'its parent is renamed'   => array( fn() => $this->update( $this->part, array( 'post_name' => 'chapter' ) ) ),
			'the tree is removed'     => array( fn() => $this->set_symlinks( $this->handbook, array() ) ),
			'the tree loses children' => array( fn() => $this->set_symlinks( $this->handbook, array( slug( 'book' ) ) ) ),
		);
	}

	public function test_a_url_under_a_term_is_protected_in_the_same_way() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$gifts   = wp_create_category( 'gifts' );
		$mug     = $this->post( 'post', 'mug', null, array( 'post_category' => array( $gifts ) ) );
		$post_id = $this->claim_as( 'author', 'category/gifts/mug' );

		$this->assertStates( array( 'taken' ), $post_id );
		$this->assertServes( $mug, '/category/gifts/mug/' );

		wp_set_post_categories( $mug, array( 1 ) );
		$this->assertServes( $post_id, '/category/gifts/mug/' );
	}
}
