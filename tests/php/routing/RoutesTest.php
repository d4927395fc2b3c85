<?php

namespace Symlinks\Tests;

final class RoutesTest extends TestCase {
	public function test_find_post_by_answers_as_the_types_own_route() {
		$editor = $this->user( 'editor' );
		$posts  = array(
			$this->post( 'page', 'mba' ),
			$this->post( 'course', 'fin' ),
			$this->post( 'post', 'sketch', null, array( 'post_status' => 'draft' ) ),
			$this->post( 'post', 'locked', null, array( 'post_password' => 'secret' ) ),
		);

		foreach ( $posts as $post_id ) {
			$this->assertSame( 200, $this->visit( "/wp-json/wiley/v1/find-post-by/id/$post_id/", array( 'user' => $editor ) )->status );

			foreach ( array( '', '?context=edit', '?context=embed', '?context=bad', '?_fields=id,title.rendered', '?_embed=author', '?password=secret', '?password=wrong' ) as $query ) {
				foreach ( array( 0, $editor ) as $user ) {
					$own   = $this->visit( '/wp-json' . rest_get_route_for_post( $post_id ) . $query, compact( 'user' ) );
					$found = $this->visit( "/wp-json/wiley/v1/find-post-by/id/$post_id/$query", compact( 'user' ) );

					$this->assertSame( array( $own->status, $own->body ), array( $found->status, $found->body ), "$post_id$query as $user" );
				}
			}
		}
	}

	/**
	 * @testWith ["editor", 200]
	 *           ["author", 404]
	 *           ["subscriber", 404]
	 *           ["visitor", 404]
	 */
	public function test_find_post_by_shows_a_type_without_a_route_only_to_those_who_may_edit_the_post( $role, $status ) {
		$ledger = $this->post( 'ledger', 'book' );
		$this->act_as( $role );

		$response = $this->rest( 'GET', "/wiley/v1/find-post-by/id/$ledger" );

		$this->assertSame( array( $status, 200 === $status ? $ledger : null ), array( $response->get_status(), $response->get_data()['id'] ?? null ) );
		$this->assertSame( 404, $this->rest( 'GET', '/wiley/v1/find-post-by/id/99999' )->get_status() );
		$this->assertSame( 404, $this->rest( 'GET', '/wiley/v1/find-post-by/id/0' )->get_status() );
	}

	public function test_resolve_describes_a_live_symlink_that_the_caller_may_read() {
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin', array( under( $mba ), slug( 'old', 302 ), slug( 'mba' ) ) );
		$hidden = $this->post( 'post', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );
		$answer = fn( $path ) => $this->rest( 'GET', '/symlinks/v1/resolve', compact( 'path' ) );

		foreach ( array( 'mba/fin', '/MBA/fin/?a=1', home_url( '/mba/fin/' ) ) as $path ) {
			$this->assertSame(
				array(
					'id'       => $course,
					'type'     => 'course',
					'parent'   => $mba,
					'link'     => home_url( '/courses/fin/' ),
					'redirect' => null,
					'term'     => 0,
				),
				$answer( $path )->get_data()
			);
		}
		$this->assertSame( array( 0, 302 ), array( $answer( 'old' )->get_data()['parent'], $answer( 'old' )->get_data()['redirect'] ) );

		foreach ( array( 'staff', 'mba', 'mba/fin/2', 'nothing', '', '..', 'https://example.org/old' ) as $path ) {
			$this->assertSame( 404, $answer( $path )->get_status(), $path );
		}

		$this->act_as( 'editor' );
		$this->assertSame( $hidden, $answer( 'staff' )->get_data()['id'] );
	}
}
