<?php

namespace Symlinks\Tests;

use WP_Query;

/**
 * Under `mba`, oldest first: fin, law, fees (a page), ops and tax. The last two have the same date.
 */
final class OrderTest extends TestCase {
	private $mba;
	private $ids = array();

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );

		foreach ( wp_parse_args( 'ops=4&law=2&tax=4&fees=3&fin=1' ) as $slug => $day ) {
			$this->ids[ $slug ] = $this->post( 'fees' === $slug ? 'page' : 'course', $slug, array( under( $this->mba ) ), array( 'post_date' => "2024-01-0$day 10:00:00" ) );
		}
	}

	private function arrange( ...$slugs ) {
		update_post_meta( $this->mba, 'symlinks_order', array_map( fn( $slug ) => $this->ids[ $slug ] ?? $slug, $slugs ) );
	}

	private function listed( $args = array() ) {
		return implode( ' ', array_column( ( new WP_Query( $args + wp_parse_args( "symlink_parent=$this->mba&orderby=symlink_order" ) ) )->posts, 'post_name' ) );
	}

	public function test_arranged_posts_come_first_and_then_the_others_oldest_first() {
		$this->assertSame( 'fin law fees ops tax', $this->listed() );

		$this->arrange( 'tax', 99999, $this->post( 'course', 'outside' ), 'law', 'tax' );

		$this->assertSame( 'tax law fin fees ops', $this->listed() );
		$this->assertSame( 'tax law fin fees ops', $this->listed( array( 'order' => 'DESC' ) ) );
		$this->assertSame( 'tax law fin fees ops', $this->listed( array( 'orderby' => array( 'symlink_order' => 'DESC' ) ) ) );
		$this->assertSame( 'fin ops', $this->listed( wp_parse_args( 'post_type=course&posts_per_page=2&paged=2' ) ) );
		$this->assertSame( 'fees fin law ops tax', $this->listed( wp_parse_args( 'orderby=name&order=ASC' ) ) );
	}

	public function test_an_untidy_order_is_read_as_far_as_it_holds_ids() {
		$this->arrange( '1) OR (1', '', null, -3, (string) $this->ids['ops'] );
		$this->assertSame( 'ops fin law fees tax', $this->listed() );

		update_post_meta( $this->mba, 'symlinks_order', 'text' );
		$this->assertSame( 'fin law fees ops tax', $this->listed() );
	}

	public function test_the_first_thousand_ids_count() {
		$this->arrange( ...array_merge( range( 90001, 90999 ), array( 'tax', 'ops' ) ) );

		$this->assertSame( 'tax fin law fees ops', $this->listed() );
	}

	public function test_rest_lists_in_that_order_and_asks_for_a_parent() {
		$this->arrange( 'ops', 'fin' );
		$list = fn( $query ) => $this->rest( 'GET', '/wp/v2/course', wp_parse_args( $query ) );

		$this->assertSame( array( 'ops', 'fin', 'law', 'tax' ), array_column( $list( "symlink_parent=$this->mba&orderby=symlink_order" )->get_data(), 'slug' ) );
		$this->assertSame( array( 400, 400, 200 ), array_map( fn( $query ) => $list( $query )->get_status(), array( 'orderby=symlink_order', 'orderby=nonsense', 'orderby=title' ) ) );
	}

	public function test_only_those_who_may_edit_the_parent_read_and_write_the_order_in_rest() {
		$write = fn( $order ) => $this->rest( 'POST', "/wp/v2/pages/$this->mba", array( 'meta' => array( 'symlinks_order' => $order ) ) )->get_status();
		$read  = fn() => $this->rest( 'GET', "/wp/v2/pages/$this->mba" )->get_data()['meta']['symlinks_order'];

		$this->act_as( 'editor' );
		$this->assertSame( array( 200, 400, 400 ), array_map( $write, array( array( 7, 5, 7 ), range( 1, 1001 ), array( 'fin' ) ) ) );
		$this->assertSame( array( 7, 5 ), $read() );

		$this->act_as( 'author' );
		$this->assertSame( array( 403, array() ), array( $write( array( 5 ) ), $read() ) );
	}

	public function test_previous_and_next_follow_the_list() {
		$this->observe( 'return array_map( fn( $post ) => $post->post_name ?? null, array( get_previous_post(), get_next_post() ) );' );

		foreach ( array( array(), array( 'ops', 99999, 'law' ) ) as $order ) {
			$this->arrange( ...$order );
			$slugs = explode( ' ', $this->listed() );
			$this->assertCount( 5, $slugs );

			foreach ( $slugs as $place => $slug ) {
				$this->assertSame( array( $slugs[ $place - 1 ] ?? null, $slugs[ $place + 1 ] ?? null ), $this->visit( "/mba/$slug/" )->seen, $slug );
			}
		}
	}

	public function test_a_page_in_a_tree_has_the_neighbors_of_the_trees_top() {
		$this->set_symlinks( $this->ids['fees'], array( tree( under( $this->mba ) ) ) );
		$this->post( 'page', 'late', null, array( 'post_parent' => $this->ids['fees'] ) );
		$this->observe( 'return array( get_previous_post()->post_name, get_next_post()->post_name );' );

		$this->assertSame( array( 'law', 'ops' ), $this->visit( '/mba/fees/late/' )->seen );
	}

	public function test_next_leads_to_a_private_post_of_another_type_for_those_who_may_read_it() {
		$this->update( $this->ids['fees'], array( 'post_status' => 'private' ) );
		$this->observe( 'return get_next_post()->post_name;' );
		$next = fn( $user ) => $this->visit( '/mba/law/', compact( 'user' ) )->seen;

		$this->assertSame( array( 'ops', 'fees' ), array( $this->visit( '/mba/law/' )->seen, $next( 1 ) ) );

		$reader = $this->act_as( 'subscriber' );
		get_userdata( $reader )->add_cap( 'read_private_posts' );
		$this->assertSame( 'ops', $next( $reader ) );
	}

	public function test_who_reads_the_order_does_not_depend_on_a_loop_in_the_content() {
		$author = $this->act_as( 'author' );
		$own    = $this->post( 'post', 'own', null, array( 'post_author' => $author ) );
		$read   = fn( $route ) => $this->rest( 'GET', $route )->get_data()['meta']['symlinks_order'];
		update_post_meta( $own, 'symlinks_order', array( 5 ) );
		$this->arrange( 'ops' );

		// In REST, wp_reset_postdata() cannot put the global post back after a shortcode's loop.
		$loop = function ( $content ) use ( $own ) {
			( new WP_Query( get_the_ID() === $own ? "page_id=$this->mba" : "p=$own" ) )->the_post();
			return $content;
		};
		add_filter( 'the_content', $loop );
		add_filter( 'get_the_excerpt', fn() => 'Excerpt', 0 );

		$this->assertSame( array( array( 5 ), array() ), array( $read( "/wp/v2/posts/$own" ), $read( "/wp/v2/pages/$this->mba" ) ) );
	}

	public function test_no_attachment_is_in_a_section() {
		$this->set_symlinks( wp_insert_attachment( array( 'post_title' => 'report' ), 'report.pdf' ), array( under( $this->mba ) ) );

		$this->assertCount( 1, $this->rest( 'GET', '/wp/v2/media' )->get_data() );
		$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/media', array( 'symlink_parent' => $this->mba ) )->get_data() );
	}
}
