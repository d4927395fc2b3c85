<?php

namespace Symlinks\Tests;

/**
 * Each cache is stood in for by a function that prints what it is given.
 */
final class PageCachesTest extends TestCase {
	private function calls( $cache, $code ) {
		$this->mu_plugin( $cache );

		return str_replace( home_url(), '', ( new Process( $code ) )->finish() );
	}

	public function caches() {
		return array(
			'WP Rocket'      => array( 'function get_rocket_parse_url() {} function rocket_clean_files( $urls ) { echo implode( " ", $urls ), " "; }', '/caf%C3%A9/ /a(b)/ ' ),
			'W3 Total Cache' => array( 'function w3tc_flush_url( $url ) { echo "$url "; }', '/caf%C3%A9/ /a(b)/ ' ),
			'WP Super Cache' => array( 'function wpsc_delete_url_cache( $url ) { echo "$url "; }', '/caf%C3%A9/ /ab/ ' ),
			'Cache Enabler'  => array( 'define( "CACHE_ENABLER_VERSION", "1" ); add_action( "cache_enabler_clear_page_cache_by_url", fn( $url ) => print "$url " );', '/caf%C3%A9/ /a(b)/ ' ),
		);
	}

	/** @dataProvider caches */
	public function test_an_active_cache_is_given_the_urls( $cache, $expected ) {
		$post_id = $this->post( 'course', 'fin', array( slug( 'café' ), slug( 'a(b)' ) ) );

		$this->assertSame( $expected, $this->calls( $cache, "clean_post_cache( $post_id );" ) );
	}

	public function test_wp_super_cache_gets_the_scheme_of_the_home_option() {
		$post_id = $this->post( 'course', 'fin', array( slug( 'a' ) ) );

		$this->assertSame( '/a/ ', $this->calls( $this->caches()['WP Super Cache'][0], "\$_SERVER['HTTPS'] = 'on'; clean_post_cache( $post_id );" ) );
	}

	public function test_wp_rocket_is_left_alone_while_it_is_half_loaded() {
		$post_id = $this->post( 'course', 'fin', array( slug( 'a' ) ) );

		$this->assertSame( '', $this->calls( 'function rocket_clean_files() { echo "called"; }', "clean_post_cache( $post_id );" ) );
	}

	public function test_w3_total_cache_purges_everything_once_instead_of_very_many_urls() {
		$calls = $this->calls(
			'function w3tc_flush_url() { echo "u"; } function w3tc_flush_posts() { echo "all"; }',
			'for ( $i = 0; $i < 5; $i++ ) { do_action( "symlinks/purge_urls", array_fill( 0, 1000, "/a/" ), 1 ); }'
		);

		$this->assertSame( str_repeat( 'u', 2000 ) . 'all', $calls );
	}
}
