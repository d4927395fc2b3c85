<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

class ImportRoutesTest extends BulkTestCase {
	private function rows( $post_id, $slug ) {
		return array(
			'rows' => array(
				array(
					'line'  => 2,
					'post'  => $post_id,
					'entry' => slug( $slug ),
				),
			),
		);
	}

	/** The status of each route over HTTP. */
	private function statuses( $post_id, $nonce ) {
		$send = fn( $route, $params ) => $this->request( "/wp-json/symlinks/v1/import/$route", wp_json_encode( $params ), array( "X-WP-Nonce: $nonce" ) )->status;

		return array( $send( 'preview', array( 'bytes' => base64_encode( "path,target\na,$post_id" ) ) ), $send( 'check', $this->rows( $post_id, 'a' ) ), $send( 'add', $this->rows( $post_id, 'a' ) ) );
	}

	/** @dataProvider roles */
	public function test_the_routes_need_edit_others_posts( $role, $is_allowed ) {
		$post    = $this->post( 'post', 'one', null, array( 'post_author' => $this->log_in( $role ) ) );
		$refusal = 'visitor' === $role ? 401 : 403;

		$this->assertSame( array_fill( 0, 3, $is_allowed ? 200 : $refusal ), $this->statuses( $post, wp_create_nonce( 'wp_rest' ) ) );
		$this->assertCount( $is_allowed ? 1 : 0, $this->entries( $post ) );
	}

	public function test_the_routes_need_the_nonce() {
		$this->log_in( 'administrator' );
		$post = $this->post( 'post', 'one' );

		$this->assertSame( array( 401, 401, 401 ), $this->statuses( $post, '' ) );
		$this->assertSame( array( 403, 403, 403 ), $this->statuses( $post, wp_create_nonce( 'another' ) ) );
		$this->assertSame( array(), $this->entries( $post ) );
	}

	public function test_adding_validates_each_row_again() {
		get_userdata( $this->act_as( 'editor' ) )->add_cap( 'edit_others_pages', false );
		wp_get_current_user()->for_site();
		$post = $this->post( 'post', 'one' );
		$page = $this->post( 'page', 'since' );

		$reason = fn( $post_id, $slug ) => $this->rest( 'POST', '/symlinks/v1/import/add', $this->rows( $post_id, $slug ) )->get_data()['reported'][0]['reason'];

		$this->assertSame( 'Used by the page since', $reason( $post, 'since' ) );
		$this->assertSame( 'You may not edit this post', $reason( $page, 'free' ) );
		$this->assertSame( 'No such post', $reason( 0, 'free' ) );
		$this->assertSame( array(), $this->index() );
	}

	public function test_a_batch_serves_at_once_and_only_the_last_asks_for_a_flush() {
		$this->act_as( 'editor' );
		$post = $this->post( 'post', 'one' );
		$this->visit( '/' );

		$this->rest( 'POST', '/symlinks/v1/import/add', array( 'last' => false ) + $this->rows( $post, 'a' ) );
		$this->assertEmpty( get_option( 'symlinks_flush_rewrite_rules' ) );
		$this->assertServes( $post, '/a/' );

		$this->rest( 'POST', '/symlinks/v1/import/add', array( 'rows' => array() ) );
		$this->assertSame( '1', get_option( 'symlinks_flush_rewrite_rules' ) );
	}

	public function test_bad_input_gets_a_400() {
		$this->act_as( 'editor' );

		$requests = array(
			array( 'preview', array( 'bytes' => base64_encode( 'no header here' ) ) ),
			array( 'preview', array( 'bytes' => '' ) ),
			array( 'preview', array( 'reader' => array( 'separator' => '/' ) ) + array( 'bytes' => 'YQ==' ) ),
			array( 'add', array( 'rows' => array( array( 'line' => 2 ) ) ) ),
			array( 'add', $this->rows( 1, str_repeat( 'x', 1001 ) ) ),
		);
		foreach ( $requests as list( $route, $params ) ) {
			$this->assertSame( 400, $this->rest( 'POST', "/symlinks/v1/import/$route", $params )->get_status(), wp_json_encode( $params ) );
		}
	}
}
