<?php

namespace Symlinks\Tests;

/** What REST shows of the list to those who may not edit the post. */
final class ReadersTest extends TestCase {
	/**
	 * @testWith ["visitor", 2]
	 *           ["subscriber", 2]
	 *           ["author", 2]
	 *           ["editor", 5]
	 */
	public function test_only_those_who_may_edit_the_post_see_entries_that_are_not_live( $role, $count ) {
		$draft   = $this->post( 'page', 'plans', null, array( 'post_status' => 'draft' ) );
		$entries = array( under( $draft, 'secret' ), slug( 'wp-admin' ) );

		foreach ( array( 'post', 'course' ) as $type ) {
			$live    = array( slug( "$type-a" ), slug( "$type-b", 301 ) );
			$post_id = $this->post( $type, 'sale', array( ...$entries, ...$live, slug( "$type-a" ) ) );
			$this->act_as( $role );

			foreach ( array( rest_get_route_for_post( $post_id ), "/wiley/v1/find-post-by/id/$post_id" ) as $route ) {
				$shown = $this->rest( 'GET', $route )->get_data()['meta']['symlinks'];

				$this->assertCount( $count, $shown );
				$this->assertSame( $live, 2 === $count ? $shown : array_slice( $shown, 2, 2 ) );
			}
		}
	}

	public function test_a_change_shows_within_the_same_request() {
		$post_id = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$read    = fn() => $this->rest( 'GET', "/wp/v2/posts/$post_id" )->get_data()['meta']['symlinks'];

		$this->assertSame( array( slug( 'offer' ) ), $read() );
		$this->post( 'page', 'offer' );
		$this->assertSame( array(), $read() );
	}

	public function test_a_collection_costs_one_query_of_the_index() {
		$this->many_posts( 'fin', 10, fn( $number ) => array( slug( 'wp-admin' ), slug( "go-$number" ) ) );
		rest_get_server();
		$queries = array();
		add_filter(
			'query',
			function ( $sql ) use ( &$queries ) {
				$queries[] = $sql;
				return $sql;
			}
		);

		$posts = $this->rest( 'GET', '/wp/v2/course', array( '_fields' => 'meta' ) )->get_data();

		$this->assertSame( array_fill( 0, 10, 1 ), array_map( fn( $post ) => count( $post['meta']['symlinks'] ), $posts ) );
		$this->assertCount( 1, preg_grep( '/symlinks_index/', $queries ) );
	}
}
