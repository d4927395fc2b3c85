<?php

namespace Symlinks\Tests;

use WP_Query;

final class SectionQueryTest extends TestCase {
	private $mba;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
		$this->post( 'course', 'fin', array( under( $this->mba ), under( $this->mba, 'money' ) ) );
		$this->post( 'page', 'fees', array( under( $this->mba ) ) );
		$this->post( 'post', 'news', array( under( $this->mba ) ) );
		$this->post( 'course', 'secret', array( under( $this->mba ) ), array( 'post_status' => 'private' ) );
		$this->post( 'course', 'draft', array( under( $this->mba ) ), array( 'post_status' => 'draft' ) );
		$this->post( 'course', 'moved', array( under( $this->mba, null, 301 ) ) );
		$this->post( 'course', 'second', array( under( $this->mba, 'fin' ) ) );
		stick_post( $this->post( 'post', 'sticky', array( slug( 'pinned' ) ) ) );
	}

	private function query( $args = array() ) {
		return new WP_Query( $args + wp_parse_args( "symlink_parent=$this->mba&orderby=name&order=ASC" ) );
	}

	private function slugs( $args = array() ) {
		return array_column( $this->query( $args )->posts, 'post_name' );
	}

	public function test_lists_each_served_post_once_to_those_who_may_read_it() {
		$this->assertSame( array( 'fees', 'fin', 'news' ), $this->slugs() );

		$this->act_as( 'editor' );
		$this->assertSame( array( 'fees', 'fin', 'news', 'secret' ), $this->slugs() );
	}

	public function test_an_attachment_is_in_no_section() {
		$this->set_symlinks( wp_insert_attachment( array( 'post_title' => 'brochure' ), 'brochure.pdf' ), array( under( $this->mba ) ) );

		$this->assertSame( array(), $this->slugs( wp_parse_args( 'post_type=attachment&post_status=inherit' ) ) );
	}

	public function test_combines_with_other_arguments_and_with_get_posts() {
		$second = $this->query( wp_parse_args( 'posts_per_page=2&paged=2' ) );

		$this->assertSame( array( 'news', 3, 2 ), array( $second->post->post_name, $second->found_posts, $second->max_num_pages ) );
		$this->assertSame( array( 'fin' ), $this->slugs( array( 'post_type' => 'course' ) ) );
		$this->assertSame( array( 'news' ), $this->slugs( array( 'cat' => 1 ) ) );
		$this->assertSame( array( 'fees' ), $this->slugs( array( 's' => 'fees' ) ) );
		$this->assertSame( array( 'news' ), array_column( get_posts( "symlink_parent=$this->mba" ), 'post_name' ) );
	}

	public function test_what_is_no_parent_lists_nothing() {
		foreach ( array( 0, false, -1, 'mba', "$this->mba OR 1", array( $this->mba ), 99999 ) as $value ) {
			$this->assertSame( array(), $this->slugs( array( 'symlink_parent' => $value ) ) );
		}
	}

	public function test_a_url_cannot_set_it_but_pre_get_posts_can() {
		$this->observe( "return array_column( \$GLOBALS['wp_query']->posts, 'post_name' );" );
		$this->assertContains( 'second', $this->visit( "/courses/?symlink_parent=$this->mba" )->seen );

		$this->mu_plugin( "add_action( 'pre_get_posts', fn( \$query ) => \$query->is_main_query() && \$query->set( 'symlink_parent', $this->mba ) );" );
		$this->assertSame( array( 'fin' ), $this->visit( '/courses/' )->seen );
	}

	public function test_is_cached_until_the_index_changes() {
		$this->slugs();
		$before = get_num_queries();
		$this->slugs();
		$this->assertSame( $before, get_num_queries() );

		// A reader between core's write of the meta and ours of the index.
		remove_action( 'added_post_meta', 'wp_cache_set_posts_last_changed' );
		add_action( 'added_post_meta', fn() => $this->slugs(), PHP_INT_MIN );
		$this->post( 'course', 'law', array( under( $this->mba ) ) );

		$this->assertContains( 'law', $this->slugs() );
	}

	public function test_rest_collections_take_it() {
		$slugs = fn( $base ) => array_column( $this->rest( 'GET', "/wp/v2/$base", array( 'symlink_parent' => $this->mba ) )->get_data(), 'slug' );

		$this->assertSame( array( array( 'fin' ), array( 'fees' ), array( 'news' ) ), array_map( $slugs, array( 'course', 'pages', 'posts' ) ) );
		$this->assertSame( 400, $this->rest( 'GET', '/wp/v2/pages', array( 'symlink_parent' => 'mba' ) )->get_status() );
	}
}
