<?php

namespace Symlinks\Tests;

use Symlinks\Cli;

require_once __DIR__ . '/../admin/BulkTestCase.php';
require_once dirname( __DIR__, 3 ) . '/inc/cli/http-check.php';

/**
 * `wp symlinks check --visit` against the test site's own server.
 */
class HttpCheckTest extends BulkTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'administrator' );
	}

	/** The reason for each problem by path, and the counts that are not 0. */
	private function check( $limit = 10 ) {
		$problems = Cli\visit_problems( $limit );
		$reasons  = array();
		foreach ( $problems as list( $row, , $reason ) ) {
			$reasons[ $row->path ] = strstr( "$reason. ", '. ', true );
		}

		return array( $reasons, array_filter( $problems->getReturn() ) );
	}

	/** Runs code before WordPress looks at a request whose path matches. */
	private function intercept( $pattern, $code ) {
		$this->mu_plugin( "if ( 'cli' !== PHP_SAPI && preg_match( '#$pattern#', \$_SERVER['REQUEST_URI'] ) ) { $code }" );
	}

	public function test_the_command_fails_where_something_else_answers_and_follows_no_redirect() {
		$this->post( 'post', 'one', array( slug( 'moved' ), slug( 'fine' ), slug( 'onward', 302 ), slug( 'staff-door' ), slug( 'old.html' ) ) );
		$this->post( 'post', 'secret', array( slug( 'hidden' ) ), array( 'post_status' => 'private' ) );
		$this->intercept( '^/moved', "header( 'Location: /fine/' ); exit;" );
		$this->intercept( '^/staff-door', "exit( 'Log in' );" );
		$this->intercept( '^/old.html', 'http_response_code( 404 ); exit;' );

		$result = $this->wp( array( 'symlinks', 'check', '--visit', '--format=csv', '--fields=path,problem' ) );

		$this->assertSame( "path,problem\nmoved,intercepted\nstaff-door,intercepted\nold.html,intercepted\n", $result->out, $result->err );
		$this->assertStringContainsString( 'Did not request 1 symlink of posts that visitors may not read.', $result->err );
		$this->assertStringEndsWith( 'Error: Something else answers at 3 symlinks.', $result->err );
		$this->assertSame( 1, $result->status );
	}

	public function test_its_requests_count_as_no_visit() {
		$this->post( 'post', 'one', array( slug( 'a' ), slug( 'b', 301 ) ) );

		$this->assertSame( array( array(), array( 'ok' => 2 ) ), $this->check() );
		$this->assertSame( array( '', '' ), array_column( $this->rest( 'GET', '/symlinks/v1/symlinks' )->get_data(), 'last_visit' ) );
	}

	public function test_a_stripped_header_is_no_verdict() {
		$this->post( 'post', 'one', array( slug( 'a' ), slug( 'b', 301 ) ) );
		$this->intercept( '.', "header_register_callback( fn() => header_remove( 'X-Symlink' ) );" );

		$reason = 'Could not check: the answer looks right, but lacks the X-Symlink header';
		$this->assertSame( array( array_fill_keys( array( 'a', 'b' ), $reason ), array( 'unchecked' => 2 ) ), $this->check() );
	}

	public function test_a_headless_front_end_is_no_verdict() {
		$this->post( 'post', 'one', array( slug( 'a' ) ) );
		$this->intercept( '.', "exit( '<div id=app></div>' );" );

		$this->assertStringContainsString( 'headless', $this->check()[0]['a'] );
	}

	public function test_it_stops_at_the_limit_and_when_the_site_is_out_of_reach() {
		$this->post( 'post', 'one', array_map( 'Symlinks\Tests\slug', range( 'a', 'e' ) ) );
		$this->assertEquals( array( 'ok' => 1 ) + array( 'left' => 4 ), $this->check( 1 )[1] );

		add_filter( 'pre_http_request', fn() => new \WP_Error( 'http_request_failed', 'Timed out' ) );
		$this->assertEquals( array( 'unchecked' => 3 ) + array( 'left' => 2 ), $this->check()[1] );
	}
}
