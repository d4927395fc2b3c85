<?php

namespace Symlinks\Tests;

/**
 * Calls the hooks of TranslatePress and WPML, with what they pass, inside real requests.
 */
final class LanguagesTest extends TestCase {
	public function test_wpml_does_not_redirect_a_symlink() {
		$this->post( 'course', 'fin', array( slug( 'short' ) ) );
		$this->mu_plugin(
			'define( "ICL_SITEPRESS_VERSION", "1" );
			add_action( "parse_query", function ( $query ) {
				$GLOBALS["redirect"] = $query->is_main_query() ? apply_filters( "wpml_is_redirected", "/away/" ) : $GLOBALS["redirect"] ?? null;
			} );'
		);
		$this->observe( 'return $GLOBALS["redirect"];' );

		$this->assertFalse( $this->visit( '/short/' )->seen );
		$this->assertSame( '/away/', $this->visit( '/courses/fin/' )->seen );
	}

	public function test_translatepress_gets_the_permalink_for_hreflang_and_the_symlink_for_its_switcher() {
		$this->post( 'course', 'fin', array( slug( 'short' ) ) );
		$this->mu_plugin( 'define( "TRP_PLUGIN_VERSION", "1" );' );
		$this->observe(
			'$url = fn( $path ) => wp_make_link_relative( apply_filters( "trp_pre_get_url_for_language", home_url( $path ) ) );
			remove_all_actions( "wp_head" );
			add_action( "wp_head", function () use ( $url, &$urls ) {
				apply_filters( "trp-exclude-hreflang", false );
				$urls = array( $url( $_SERVER["REQUEST_URI"] ), $url( "/other/" ) );
			} );
			do_action( "wp_head" );
			return array_merge( $urls, array( $url( $_SERVER["REQUEST_URI"] ) ) );'
		);

		$this->assertSame( array( '/courses/fin/?a=b', '/other/', '/short/?a=b' ), $this->visit( '/short/?a=b' )->seen );
	}

	public function test_a_path_is_taken_while_it_begins_with_a_translatepress_prefix() {
		$fin = $this->post( 'course', 'fin', array( slug( 'fr/offre' ), slug( 'de' ), slug( 'fresh' ) ) );
		update_option( 'trp_settings', array( 'url-slugs' => array() ) );
		$this->mu_plugin( 'define( "TRP_PLUGIN_VERSION", "1" );' );

		foreach ( array( 'fr' => array( 'taken', 'live', 'live' ) ) + array( 'de' => array( 'live', 'taken', 'live' ) ) as $prefix => $states ) {
			$this->in_admin( "update_option( 'trp_settings', array( 'url-slugs' => array( '$prefix' ) ) );" );
			$this->assertServes( $fin, '/fresh/' );
			$this->assertStates( $states, $fin );
		}
	}
}
