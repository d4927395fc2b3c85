<?php

namespace Symlinks\Tests;

/** An editor who may edit the post, but fails `edit_post_meta` for the key. */
final class ReadOnlyTest extends TestCase {
	private $post_id;
	private $route;

	protected function setUp(): void {
		parent::setUp();

		$this->post_id = $this->post( 'course', 'fin', array( slug( 'before' ) ) );
		$this->route   = rest_get_route_for_post( $this->post_id );
		$this->act_as( 'editor' );
		add_filter( 'auth_post_meta_symlinks', '__return_false' );
	}

	private function save( $symlinks ) {
		$fields = array(
			'title' => 'Retitled',
			'meta'  => compact( 'symlinks' ),
		);

		return $this->rest( 'POST', $this->route, $fields )->get_status();
	}

	private function stored() {
		return array( get_the_title( $this->post_id ), get_post_meta( $this->post_id, 'symlinks', true ) );
	}

	public function test_the_panel_is_told_and_visitors_are_not() {
		$can_edit = fn( $context ) => $this->rest( 'GET', $this->route, compact( 'context' ) )->get_data()['can_edit_symlinks'] ?? null;

		$this->assertFalse( $can_edit( 'edit' ) );
		$this->assertNull( $can_edit( 'view' ) );

		remove_filter( 'auth_post_meta_symlinks', '__return_false' );
		$this->assertTrue( $can_edit( 'edit' ) );
	}

	public function test_the_post_saves_with_its_list_unchanged() {
		$this->assertSame( 200, $this->save( array( slug( 'before' ) ) ) );
		$this->assertSame( array( 'Retitled', array( slug( 'before' ) ) ), $this->stored() );
	}

	/**
	 * @testWith [[{"type": "slug", "slug": "after"}]]
	 *           [[{"type": "slug", "slug": "before", "children": true}]]
	 *           [[]]
	 *           [null]
	 */
	public function test_a_changed_list_is_refused_before_anything_is_saved( $symlinks ) {
		$this->assertSame( 403, $this->save( $symlinks ) );
		$this->assertSame( array( 'fin', array( slug( 'before' ) ) ), $this->stored() );
	}

	public function test_the_check_answers_for_the_stored_list_only() {
		$check = fn( $path ) => $this->rest(
			'POST',
			'/symlinks/v1/check',
			array(
				'post'     => $this->post_id,
				'symlinks' => array( slug( $path ) ),
			)
		)->get_status();

		$this->assertSame( array( 200, 403 ), array( $check( 'before' ), $check( 'after' ) ) );

		$this->act_as( 'author' );
		$this->assertSame( 403, $check( 'before' ) );
	}
}
