<?php

namespace Symlinks\Tests;

/**
 * Each cache is stood in for by a function that prints what it is given.
 */
final class PageCachesTest extends TestCase {
	private const LITESPEED = '
		define( "LSCWP_V", "1" );
		add_action( "litespeed_purge_url", fn( $path ) => print defined( "LITESPEED_PURGE_SILENT" ) ? "$path " : "notice " );
		add_action( "litespeed_purge", fn( $tag ) => print $tag );';

	private const NGINX_HELPER = '
		define( "NGINX_HELPER_BASENAME", "nginx-helper" );
		$GLOBALS["nginx_helper_admin"] = (object) array( "options" => array( "enable_purge" => 1 ) );
		$GLOBALS["nginx_purger"] = new class() {
			function purge_url( $url, $feed = true ) { echo $feed ? "feeds " : "$url "; }
			function purge_all() { echo "all"; }
		};';

	private function calls( $cache, $code ) {
		$this->mu_plugin( $cache );

		return str_replace( home_url(), '', ( new Process( $code ) )->finish() );
	}

	public function caches() {
		return array(
			'WP Rocket'      => array( 'function get_rocket_parse_url() {} function rocket_clean_files( $urls ) { echo implode( " ", $urls ), " "; }', '/caf%C3%A9/ /a(b)/ ' ),
			'W3 Total Cache' => array( 'function w3tc_flush_url( $url ) { echo "$url "; }', '/caf%C3%A9/ /a(b)/ ' ),
			'WP Super Cache' => array( 'function wpsc_delete_url_cache( $url ) { echo "$url "; }', '/caf%C3%A9/ /ab/ ' ),
			'LiteSpeed'      => array( self::LITESPEED, '/café/ /a(b)/ ' ),
			'Nginx Helper'   => array( self::NGINX_HELPER, '/caf%C3%A9/ /a(b)/ ' ),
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
			'for ( $i = 0; $i < 5; $i++ ) { do_action( "symlinks/purge_urls", array_map( fn( $n ) => "/$i/$n/", range( 1, 1000 ) ), 1 ); }'
		);

		$this->assertSame( str_repeat( 'u', 2000 ) . 'all', $calls );
	}

	/** @group multisite */
	public function test_nginx_helper_purges_each_sites_urls_on_that_site_with_a_limit_for_each() {
		$second = wp_insert_site(
			array(
				'domain' => get_site()->domain,
				'path'   => '/second/',
			)
		);
		$calls  = $this->calls(
			str_replace( '"$url "', 'get_current_blog_id()', self::NGINX_HELPER ),
			'$urls = array_map( fn( $n ) => "/$n/", range( 1, 60 ) );' . "
			do_action( 'symlinks/purge_urls', \$urls, 1 );
			switch_to_blog( $second );
			do_action( 'symlinks/purge_urls', \$urls, 1 );
			restore_current_blog();"
		);

		$this->assertSame( str_repeat( '1', 60 ) . str_repeat( "$second", 60 ), $calls );
	}

	public function test_nginx_helper_gets_each_url_once_and_none_while_it_cannot_purge() {
		$purge = 'do_action( "symlinks/purge_urls", array( "/a/" ), 1 ); do_action( "symlinks/purge_urls", array( "/a/", "/b/" ), 1 );';

		$this->assertSame( '/a/ /b/ ', $this->calls( self::NGINX_HELPER, $purge ) );
		$this->assertSame( '', $this->calls( '', '$GLOBALS["nginx_helper_admin"]->options["enable_purge"] = 0;' . $purge ) );
		$this->assertSame( '', $this->calls( '', 'unset( $GLOBALS["nginx_purger"] );' . $purge ) );
	}

	public function test_nginx_helper_and_litespeed_purge_everything_past_their_limits() {
		$purge = 'foreach ( array_chunk( range( 1, 150 ), 50 ) as $paths ) { do_action( "symlinks/purge_urls", array_map( fn( $path ) => "/$path", $paths ), 1 ); }';
		$first = fn( $count ) => '/' . implode( ' /', range( 1, $count ) ) . ' ';

		$this->assertSame( "{$first( 50 )}**{$first( 100 )}all", $this->calls( self::LITESPEED . self::NGINX_HELPER, $purge ) );
	}
}
