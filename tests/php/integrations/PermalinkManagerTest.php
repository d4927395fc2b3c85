<?php

namespace Symlinks\Tests;

use Symlinks\Integrations;

/**
 * Permalink Manager is stood in for by its list of URIs and the permalinks that it makes of them.
 */
final class PermalinkManagerTest extends TestCase {
	private $prefix = '';

	protected function setUp(): void {
		parent::setUp();
		Integrations\load( 'permalink-manager', 'Permalink_Manager' );

		$GLOBALS['permalink_manager_uris'] = array();
		add_filter( 'page_link', fn( $link, $id ) => isset( $GLOBALS['permalink_manager_uris'][ $id ] ) ? home_url( "$this->prefix/{$GLOBALS['permalink_manager_uris'][ $id ]}/" ) : $link, 99, 2 );
	}

	protected function tearDown(): void {
		unset( $GLOBALS['permalink_manager_uris'] );
		parent::tearDown();
	}

	private function set_uris( $uris ) {
		$GLOBALS['permalink_manager_uris'] = $uris;
		update_option( 'permalink-manager-uris', $uris );
	}

	public function test_a_custom_uri_and_its_real_tails_are_taken() {
		$page = $this->post( 'page', 'native', null, array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->set_uris( array( $page => 'En/Café' ) );
		$fin = $this->post( 'course', 'fin', array_map( __NAMESPACE__ . '\slug', array( 'en/café', 'en/café/2', 'en/café/feed', 'en/café/2024', 'x/en/café' ) ) );

		$this->assertStates( array( 'taken', 'taken', 'taken', 'live', 'live' ), $fin );
		$this->assertSame( array( 'post', "$page" ), array( $this->index()[0]['owner_type'], $this->index()[0]['owner_id'] ) );
	}

	public function test_a_uri_is_taken_behind_its_language_prefix() {
		$this->prefix = '/fr';
		$this->set_uris( array( $this->post( 'page', 'native' ) => 'custom' ) );

		$this->assertStates( array( 'taken', 'live' ), $this->post( 'course', 'fin', array( slug( 'fr/custom' ), slug( 'de/custom' ) ) ) );
	}

	public function test_a_uri_wins_when_it_comes_later_and_frees_the_path_when_it_goes() {
		$page = $this->post( 'page', 'native' );
		$fin  = $this->post( 'course', 'fin', array( slug( 'wanted' ) ) );

		foreach ( array( $page, 'tax-1' ) as $element ) {
			$this->set_uris( array( $element => 'wanted' ) );
			$this->assertStates( array( 'taken' ), $fin );

			$this->set_uris( array( $element => 'elsewhere' ) );
			$this->assertStates( array( 'live' ), $fin );
		}
	}

	public function test_a_drafts_uri_takes_nothing() {
		$this->set_uris( array( $this->post( 'page', 'native', null, array( 'post_status' => 'draft' ) ) => 'wanted' ) );

		$this->assertStates( array( 'live' ), $this->post( 'course', 'fin', array( slug( 'wanted' ) ) ) );
	}

	public function test_symlinks_follow_a_parents_uri() {
		$mba = $this->post( 'page', 'mba' );
		$fin = $this->post( 'course', 'fin', array( under( $mba ) ) );
		$this->set_uris( array( $mba => 'study/mba' ) );

		$this->assertServes( $fin, '/study/mba/fin/' );
		$this->assertRedirects( '/study/mba/fin/', '/mba/fin/' );
	}

	public function test_very_many_new_uris_are_followed_by_a_rebuild() {
		$fin = $this->post( 'course', 'fin', array( slug( 'uri-150' ) ) );
		$this->set_uris( array_combine( array_map( fn( $number ) => "tax-$number", range( 1, 150 ) ), array_map( fn( $number ) => "uri-$number", range( 1, 150 ) ) ) );
		$this->mu_plugin( 'define( "PERMALINK_MANAGER_VERSION", "1" ); $GLOBALS["permalink_manager_uris"] = get_option( "permalink-manager-uris" );' );

		$this->assertNotFound( '/uri-150/' );
		$this->assertStates( array( 'taken' ), $fin );
	}

	public function test_a_symlink_is_not_read_as_a_page_number_of_a_uri() {
		$news = $this->post( 'page', 'native' );
		$fin  = $this->post( 'course', 'fin', array( slug( 'news/2024' ) ) );

		// It finds `news` at the start of a path, in a request and for url_to_postid().
		$this->mu_plugin(
			'define( "PERMALINK_MANAGER_VERSION", "1" );
			function detects( $path ) { return str_starts_with( $path, "news" ) && apply_filters( "permalink_manager_detected_element_id", 7, array(), $path ); }
			add_filter( "request", fn( $vars ) => detects( $GLOBALS["wp"]->request ) ? array( "pagename" => "native", "page" => substr( $GLOBALS["wp"]->request, 5 ) ) : $vars, 0 );
			add_filter( "url_to_postid", fn( $url ) => detects( trim( $url, "/" ) ) ? "/?p=' . $news . '" : $url, 9 );'
		);
		$this->observe( 'return array( url_to_postid( "/news/2024/" ), url_to_postid( "/news/" ) );' );

		$this->assertServes( $news, '/news/' );
		$this->assertSame( array( $fin, $news ), $this->assertServes( $fin, '/news/2024/' )->seen );
	}

	public function test_its_redirects_are_cancelled_at_a_symlink_alone() {
		$this->post( 'course', 'fin', array( slug( 'short' ) ) );
		$this->mu_plugin( 'define( "PERMALINK_MANAGER_VERSION", "1" );' );
		$this->observe( 'return array_map( fn( $type ) => apply_filters( "permalink_manager_filter_redirect", "/away/", $type ), array( "native_redirect", "www_redirect" ) );' );

		$this->assertSame( array( '', '/away/' ), $this->visit( '/short/' )->seen );
		$this->assertSame( array( '/away/', '/away/' ), $this->visit( '/courses/fin/' )->seen );
	}
}
