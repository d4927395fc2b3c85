<?php

namespace Symlinks\Tests;

use Symlinks\Routing;

/**
 * The symlinks of attachments.
 */
final class FileRedirectsTest extends TestCase {
	private function upload( $file, $symlinks, $parent = 0 ) {
		$attachment_id = wp_insert_attachment( array( 'post_title' => 'A file' ) + array( 'post_mime_type' => 'application/pdf' ), $file, $parent );
		$this->set_symlinks( $attachment_id, $symlinks );

		return $attachment_id;
	}

	/**
	 * @testWith ["0"]
	 *           ["1"]
	 */
	public function test_a_symlink_leads_to_the_file_as_it_is_now( $has_attachment_pages ) {
		update_option( 'wp_attachment_pages_enabled', $has_attachment_pages );
		$report = $this->upload( '2024/report.pdf', array( slug( 'annual' ), slug( 'old/report.pdf', 301 ) ) );

		$this->assertRedirects( '/wp-content/uploads/2024/report.pdf?a=1', '/annual?a=1&p=1', 302 );
		$this->assertRedirects( '/wp-content/uploads/2024/report.pdf', '/old/report.pdf', 301 );
		$this->assertNotFound( '/annual/2/' );
		$this->assertNotFound( '/annual/embed/' );

		update_attached_file( $report, '2025/résumé 1.pdf' );
		$this->assertRedirects( '/wp-content/uploads/2025/r%C3%A9sum%C3%A9%201.pdf', '/annual/', 302 );
		$this->assertSame( wp_get_attachment_url( $report ), Routing\resolve( 'annual' )->link() );
		$this->assertSame( $report, url_to_postid( home_url( '/annual/' ) ) );
	}

	public function test_who_may_not_see_the_attachment_gets_a_404() {
		$merger = $this->post( 'post', 'merger', null, array( 'post_status' => 'private' ) );
		$this->upload( 'plan.pdf', array( slug( 'the-plan' ) ), $merger );

		$this->assertNotFound( '/the-plan/' );
		$this->assertNotFound( '/the-plan/', array( 'user' => $this->user( 'subscriber' ) ) );
		$this->assertSame( 0, url_to_postid( home_url( '/the-plan/' ) ) );
		$this->assertRedirects( '/wp-content/uploads/plan.pdf', '/the-plan/', 302, array( 'user' => $this->user( 'editor' ) ) );

		$this->update( $merger, array( 'post_status' => 'draft' ) );
		$this->assertNotFound( '/the-plan/' );

		$this->update( $merger, array( 'post_status' => 'publish' ) );
		$this->assertRedirects( '/wp-content/uploads/plan.pdf', '/the-plan/', 302 );
	}

	public function test_a_former_path_leads_to_the_file_in_one_hop() {
		$this->upload( 'report.pdf', array( under( 2, 'report' ) ) );
		$this->update( 2, array( 'post_name' => 'renamed' ) );

		$this->assertRedirects( '/wp-content/uploads/report.pdf', '/sample-page/report/', 302 );
	}

	public function test_the_visit_is_announced_and_a_plugin_that_redirects_attachment_pages_does_not_interfere() {
		$report = $this->upload( 'report.pdf', array( slug( 'annual' ) ) );
		$this->mu_plugin(
			'add_action( "wp", function () { if ( is_attachment() ) { wp_redirect( "/", 301 ); exit; } } );
			add_action( "symlinks/visited", fn( $symlink, $post_id ) => header( "X-Seen: $symlink[path] $post_id" ), 10, 2 );
			add_filter( "wp_get_attachment_url", fn() => "https://cdn.example/report.pdf?v=2" );'
		);

		$visit = $this->visit( '/annual/?a=1' );

		$this->assertSame( array( 302, 'https://cdn.example/report.pdf?v=2&a=1', "annual $report" ), array( $visit->status, $visit->location, $visit->headers['x-seen'] ) );
	}

	public function test_a_redirect_rule_for_the_home_page_does_not_apply() {
		$this->upload( 'report.pdf', array( slug( 'annual' ) ) );
		$this->mu_plugin( 'add_action( "parse_request", function () { if ( "/" === $_SERVER["REQUEST_URI"] ) { wp_safe_redirect( "/welcome/", 301 ); exit; } } );' );

		$this->assertRedirects( '/welcome/', '/' );
		$this->assertRedirects( '/wp-content/uploads/report.pdf', '/annual/', 302 );
	}

	public function test_a_guard_that_goes_by_the_query_vars_applies() {
		$this->upload( 'report.pdf', array( slug( 'annual' ) ) );
		$this->mu_plugin( 'add_action( "parse_request", fn( $wp ) => isset( $wp->query_vars["attachment_id"] ) && wp_die( "No", 403 ) );' );

		$this->assertSame( 403, $this->visit( '/annual/' )->status );
	}

	public function test_replacing_the_file_purges_the_symlink() {
		$report = $this->upload( 'report.pdf', array( slug( 'annual' ) ) );
		$purged = array();
		add_action(
			'symlinks/purge_urls',
			function ( $urls ) use ( &$purged ) {
				$purged = $urls;
			}
		);

		update_attached_file( $report, 'new.pdf' );

		$this->assertSame( array( home_url( '/annual/' ) ), $purged );
	}
}
