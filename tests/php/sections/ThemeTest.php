<?php

namespace Symlinks\Tests;

final class ThemeTest extends TestCase {
	private $mba;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
	}

	public function test_the_body_class_names_the_parent() {
		$this->post( 'course', 'fin', array( under( $this->mba ), slug( 'money' ) ) );
		$this->observe( "return array_values( preg_grep( '/symlink/', get_body_class() ) );" );

		$this->assertSame( array( "symlink-parent-$this->mba" ), $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( array(), $this->visit( '/money/' )->seen );
	}

	public function test_the_parents_template_comes_first_after_a_chosen_one() {
		$this->post( 'course', 'fin', array( under( $this->mba ), under( $this->post( 'page', '学' ) ) ) );
		update_post_meta( $this->post( 'page', 'fees', array( under( $this->mba ) ) ), '_wp_page_template', 'wide.php' );
		$this->mu_plugin( "foreach ( array( 'page', 'single' ) as \$type ) add_filter( \$type . '_template_hierarchy', fn( \$names ) => \$GLOBALS['names'] ??= \$names, 99 );" );
		$this->observe( "return array_slice( \$GLOBALS['names'], 0, 2 );" );

		$this->assertSame( array( 'single-course-under-mba.php', "single-course-under-$this->mba.php" ), $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( array( 'single-course-under-学.php', 'single-course-under-%e5%ad%a6.php' ), $this->visit( '/%E5%AD%A6/fin/' )->seen );
		$this->assertSame( array( 'wide.php', 'page-under-mba.php' ), $this->visit( '/mba/fees/' )->seen );
	}

	public function test_a_block_theme_uses_the_parents_template() {
		$this->post( 'course', 'fin', array( under( $this->mba ) ) );
		wp_set_object_terms( $this->post( 'wp_template', 'single-course-under-mba' ), get_stylesheet(), 'wp_theme' );

		$this->assertStringContainsString( 'Text of single-course-under-mba', $this->visit( '/mba/fin/', array( 'theme' => true ) )->body );
		$this->assertStringContainsString( 'Text of fin', $this->visit( '/courses/fin/', array( 'theme' => true ) )->body );
	}

	public function test_previous_and_next_step_through_what_the_visitor_may_read_of_the_section() {
		$in     = array( under( $this->mba ) );
		$on     = fn( $day, $status = 'publish' ) => wp_parse_args( "post_date=2024-01-0$day 10:00:00&post_status=$status" );
		$reader = $this->user( 'subscriber' );
		get_userdata( $reader )->add_cap( 'read_private_posts' );

		$this->post( 'course', 'fin', $in, $on( 1 ) );
		$this->post( 'course', 'art', null, $on( 2 ) );
		$this->post( 'course', 'law', $in, $on( 3 ) );
		$this->post( 'page', 'secret', $in, $on( 4, 'private' ) );
		$this->post( 'page', 'fees', $in, $on( 5 ) );
		$this->observe( 'return array_map( fn( $post ) => $post ? wp_make_link_relative( get_permalink( $post ) ) : null, array( get_previous_post(), get_next_post() ) );' );

		$this->assertSame( array( null, '/mba/law/' ), $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( array( '/mba/fin/', '/mba/fees/' ), $this->visit( '/mba/law/', array( 'user' => $reader ) )->seen );
		$this->assertSame( array( '/courses/art/', null ), $this->visit( '/courses/law/' )->seen );
	}

	public function test_a_template_with_the_parents_id_outlives_a_rename() {
		$this->post( 'course', 'fin', array( under( $this->mba ) ) );
		wp_set_object_terms( $this->post( 'wp_template', "single-course-under-$this->mba" ), get_stylesheet(), 'wp_theme' );
		$this->update( $this->mba, array( 'post_name' => 'emba' ) );

		$this->assertStringContainsString( "Text of single-course-under-$this->mba", $this->visit( '/emba/fin/', array( 'theme' => true ) )->body );
	}
}
