<?php

namespace Symlinks\Tests;

/**
 * Polylang is stood in for by the functions that we call.
 */
final class PolylangTest extends TestCase {
	private const POLYLANG = '
		define( "POLYLANG_VERSION", "1" );
		function PLL() {
			static $polylang;
			return $GLOBALS["polylang"] ?? $polylang ??= new class() {
				public $curlang, $strings, $filters_links;
				public function load_strings_translations( $locale ) { $this->strings = $locale; }
			};
		}
		function pll_get_post_language( $id ) {
			$slug = get_post_meta( $id, "language", true );
			return $slug ? (object) array( "slug" => $slug, "locale" => $slug, "is_rtl" => "ar" === $slug ) : false;
		}
		PLL()->curlang = (object) array( "slug" => "en" );';

	protected function setUp(): void {
		parent::setUp();
		$this->mu_plugin( self::POLYLANG );
	}

	public function test_its_redirect_is_cancelled_at_a_symlink_alone() {
		$this->post( 'course', 'fin', array( slug( 'bare' ) ) );
		$this->observe( 'return apply_filters( "pll_check_canonical_url", "/fr/somewhere/" );' );

		$this->assertFalse( $this->visit( '/bare/' )->seen );
		$this->assertSame( '/fr/somewhere/', $this->visit( '/courses/fin/' )->seen );
	}

	public function test_a_symlink_shows_in_the_language_of_a_post_that_the_visitor_may_see() {
		$arabic = array( 'meta_input' => array( 'language' => 'ar' ) );
		$this->post( 'course', 'fin', array( slug( 'bare' ) ), $arabic );
		$this->post( 'course', 'secret', array( slug( 'hidden' ) ), $arabic + array( 'post_status' => 'private' ) );
		$this->post( 'course', 'law', array( slug( 'no-language' ) ) );
		$this->observe( 'return array( PLL()->curlang->slug, PLL()->strings, is_rtl() );' );

		$this->assertSame( array( 'ar', 'ar', true ), $this->visit( '/bare/' )->seen );
		foreach ( array( '/hidden/', '/no-language/', '/courses/fin/' ) as $path ) {
			$this->assertSame( array( 'en', null, false ), $this->visit( $path )->seen, $path );
		}
	}

	public function test_a_version_that_cannot_reload_its_strings_still_switches_language() {
		$this->mu_plugin( '$GLOBALS["polylang"] = (object) array( "curlang" => (object) array( "slug" => "en" ) );' );
		$this->post( 'course', 'fin', array( slug( 'bare' ) ), array( 'meta_input' => array( 'language' => 'fr' ) ) );
		$this->observe( 'return PLL()->curlang->slug;' );

		$this->assertSame( 'fr', $this->visit( '/bare/' )->seen );
	}

	public function test_the_switcher_stays_in_the_section_and_hreflang_names_permalinks() {
		$ids = array_map( fn( $slug ) => $this->post( 'page', $slug ), array( 'offers', 'offres', 'both', 'alone' ) );

		list( $offers, $offres, $both, $alone ) = $ids;

		$sale   = $this->post( 'course', 'sale', array( under( $offers ), under( $both ), under( $alone ) ) );
		$soldes = $this->post( 'course', 'soldes', array( under( $offres ), under( $both ), under( $alone, null, 301 ) ) );

		$this->mu_plugin(
			"function pll_get_post_translations( \$id ) { return array( $sale => array( 'en' => $sale, 'fr' => $soldes ), $offers => array( 'en' => $offers, 'fr' => $offres ) )[ \$id ] ?? array(); }"
			. 'function pll_get_post( $id, $language ) { return pll_get_post_translations( $id )[ $language ] ?? 0; } function pll_get_term() {}'
		);
		$this->observe(
			'foreach ( pll_get_post_translations( get_queried_object_id() ) as $language => $id ) {
				$urls[ $language ] = apply_filters( "pll_translation_url", get_permalink( $id ), $language );
			}
			return str_replace( home_url(), "", implode( " ", $urls ) . " | " . implode( " ", apply_filters( "pll_rel_hreflang_attributes", $urls ) ) );'
		);
		$permalinks = '/courses/sale/ /courses/soldes/';

		$this->assertSame( "$permalinks | $permalinks", $this->visit( '/courses/sale/' )->seen );
		$this->assertSame( "/offers/sale/ /offres/soldes/ | $permalinks", $this->visit( '/offers/sale/' )->seen );
		$this->assertSame( "/both/sale/ /both/soldes/ | $permalinks", $this->visit( '/both/sale/' )->seen );
		$this->assertSame( "/alone/sale/ /courses/soldes/ | $permalinks", $this->visit( '/alone/sale/' )->seen );
	}

	public function test_a_translation_gets_none_of_our_meta() {
		$this->observe( 'return apply_filters( "pll_copy_post_metas", array( "symlinks", "colour", "symlinks_order", "_symlinks_former_paths" ) );' );

		$this->assertSame( array( 'colour' ), $this->visit( '/' )->seen );
	}

	public function test_a_parents_prefix_appears_once_and_follows_a_change_of_language() {
		$parent = $this->post( 'page', 'mba' );
		$fin    = $this->post( 'course', 'fin', array( under( $parent ) ) );

		// Prefixes the parent's link, and remembers it as Polylang does.
		$this->mu_plugin(
			'add_action( "init", function () {
				register_taxonomy( "language", "page", array( "rewrite" => false ) );
				PLL()->filters_links = (object) array( "cache" => new class() { public $links; public function clean() { $this->links = array(); } } );
			} );
			add_filter( "page_link", fn( $link, $id ) => PLL()->filters_links->cache->links[ $id ] ??= has_term( "fr", "language", $id ) ? str_replace( home_url(), home_url( "/fr" ), $link ) : $link, 20, 2 );'
		);
		$this->in_admin( "get_permalink( $parent ); wp_set_object_terms( $parent, 'fr', 'language' );" );

		$this->assertServes( $fin, '/fr/mba/fin/' );
		$this->assertRedirects( '/fr/mba/fin/', '/mba/fin/' );
	}
}
