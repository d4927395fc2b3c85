<?php

namespace Symlinks\Tests;

final class ToolbarTest extends TestCase {
	/** The text of each link in the menu. */
	private function menu( $path, $role = 'editor' ) {
		$visit = $this->visit(
			$path,
			array(
				'user'  => $this->user( $role ),
				'theme' => true,
			)
		);
		$this->assertSame( 200, $visit->status );

		preg_match_all( "~<li[^>]* id='wp-admin-bar-symlinks[^>]*><a [^>]*>(.*?)</a>~", $visit->body, $links );

		return array_map( fn( $html ) => html_entity_decode( wp_strip_all_tags( $html ) ), $links[1] );
	}

	public function test_it_lists_the_live_urls_and_marks_the_current_one() {
		$this->post( 'page', 'about' );
		$this->post( 'post', 'fin', array( slug( 'café' ), slug( 'about' ), slug( 'old', 301 ) ) );

		$this->assertSame(
			array( 'Symlinks (2)', '/fin/ Permalink (current URL)', '/café/', '/old/ Redirects (301)', 'Edit symlinks' ),
			$this->menu( '/fin/' )
		);
		$this->assertSame(
			array( 'Symlinks (2)', '/fin/ Permalink', '/café/ (current URL)', '/old/ Redirects (301)', 'Edit symlinks' ),
			$this->menu( '/CAF%C3%A9/' )
		);
	}

	public function test_a_child_page_lists_the_tree_that_led_to_it() {
		$handbook = $this->post( 'page', 'handbook', array( slug( 'guide' ) + array( 'children' => true ) ) );
		$this->post( 'page', 'rules', null, array( 'post_parent' => $handbook ) );

		$this->assertSame(
			array( 'Symlinks (1)', '/handbook/rules/ Permalink', '/guide/rules/ Included as a child page (current URL)', 'Edit symlinks' ),
			$this->menu( '/guide/rules/' )
		);
	}

	public function test_a_user_who_fails_the_meta_check_is_not_invited_to_edit() {
		$this->post( 'post', 'fin', array( slug( 'finance' ) ) );
		$this->post( 'post', 'bare' );
		$this->mu_plugin( "add_filter( 'auth_post_meta_symlinks', '__return_false' );" );

		$this->assertSame( array( 'Symlinks (1)', '/fin/ Permalink (current URL)', '/finance/' ), $this->menu( '/fin/' ) );
		$this->assertSame( array(), $this->menu( '/bare/' ) );
	}

	public function test_a_path_stays_text() {
		$this->post( 'post', 'fin', array( slug( '%3Cb%3Ebold' ), slug( 'a&lt;b' ) ) );

		$this->assertSame( array( '/<b>bold/', '/a&lt;b/' ), array_slice( $this->menu( '/fin/' ), 2, 2 ) );
	}

	/**
	 * @testWith ["/fin/", "visitor"]
	 *           ["/fin/", "subscriber"]
	 *           ["/fin/", "author"]
	 *           ["/", "editor"]
	 */
	public function test_it_needs_a_post_that_the_user_may_edit( $path, $role ) {
		$this->post( 'post', 'fin', array( slug( 'finance' ) ) );

		$this->assertSame( array(), $this->menu( $path, $role ) );
	}
}
