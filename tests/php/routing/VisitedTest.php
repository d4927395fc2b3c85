<?php

namespace Symlinks\Tests;

use function Symlinks\get_symlinks;

/**
 * The current symlink, and the action that announces it.
 */
final class VisitedTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();

		$this->mu_plugin( 'add_action( "symlinks/visited", fn( $symlink, $post_id ) => header( "X-Seen: " . did_action( "symlinks/visited" ) . " $symlink[path] $symlink[post] $post_id" ), 10, 2 );' );
	}

	private function seen( $url, $options = array() ) {
		return $this->visit( $url, $options )->headers['x-seen'] ?? null;
	}

	public function test_the_current_symlink_is_an_item_of_get_symlinks_with_its_post() {
		$sale = $this->post( 'post', 'sale', array( slug( 'Offer/' ), under( 2 ) ) );
		$this->observe( 'return Symlinks\Routing\current_symlink();' );

		foreach ( get_symlinks( $sale ) as $symlink ) {
			$this->assertSame( $symlink + array( 'post' => $sale ), $this->visit( "/$symlink[path]/" )->seen );
		}
		$this->assertNull( $this->visit( '/sale/' )->seen );
		$this->assertNull( $this->visit( '/offer/no/such/tail/' )->seen );
	}

	public function test_the_action_fires_once_for_every_kind_of_answer() {
		$team = $this->post( 'page', 'team' );
		$top  = $this->post( 'page', 'handbook', array( tree( under( $team ) ), slug( 'old', 301 ) ) );
		$page = $this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );
		$this->update( $team, array( 'post_name' => 'crew' ) );

		$this->assertSame( "1 crew/handbook $top $top", $this->seen( '/crew/handbook/?cpage=1' ) );
		$this->assertSame( "1 crew/handbook $top $page", $this->seen( '/crew/handbook/rules/' ) );
		$this->assertSame( "1 crew/handbook $top $top", $this->seen( '/team/handbook/' ) );
		$this->assertSame( "1 old $top $top", $this->seen( '/old/' ) );
	}

	public function test_the_action_fires_when_another_plugin_redirects_the_permalink() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->mu_plugin( 'add_action( "parse_request", function ( $wp ) { if ( "sale" === $wp->request ) { wp_safe_redirect( "/sample-page/", 301 ); exit; } } );' );

		$this->assertRedirects( '/sample-page/', '/offer/' );
		$this->assertSame( "1 offer $sale $sale", $this->seen( '/offer/' ) );
		$this->assertNull( $this->seen( '/sale/' ) );
	}

	public function test_a_redirect_without_exit_or_of_an_unknown_tail_adds_no_visit() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->mu_plugin( 'add_action( "parse_request", fn( $wp ) => str_starts_with( $wp->request, "sale" ) && wp_safe_redirect( "/sample-page/" ) );' );

		$this->assertSame( "1 offer $sale $sale", $this->seen( '/offer/' ) );
		$this->assertNull( $this->seen( '/offer/nothing/here/' ) );
	}

	public function test_a_url_under_a_term_is_a_symlink_and_an_old_one_is_not() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->observe( 'return Symlinks\Routing\current_symlink();' );

		$visit = $this->visit( '/category/uncategorized/hello-world/' );

		$this->assertSame( '1 category/uncategorized/hello-world 1 1', $visit->headers['x-seen'] );
		$this->assertSame( array( 'term', 1, 'live' ), array( $visit->seen['type'], $visit->seen['term'], $visit->seen['state'] ) );
		$this->assertRedirects( '/hello-world/', '/category/gone/hello-world/' );
		$this->assertNull( $this->seen( '/category/gone/hello-world/' ) );
	}

	public function test_the_action_does_not_fire_for_a_permalink_a_refusal_or_a_check() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->post( 'post', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );

		$this->assertSame( "1 offer $sale $sale", $this->seen( '/offer/' ) );
		$this->assertNull( $this->seen( '/sale/' ) );
		$this->assertNull( $this->seen( '/staff/' ) );

		$this->mu_plugin( '$_SERVER["HTTP_X_SYMLINK_CHECK"] = "1";' );
		$this->assertArrayNotHasKey( 'x-seen', $this->assertServes( $sale, '/offer/' )->headers );
	}
}
