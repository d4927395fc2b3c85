<?php

namespace Symlinks\Tests;

final class TailsTest extends TestCase {
	public function test_each_tail_sets_what_it_sets_under_the_permalink() {
		update_option( 'page_comments', 1 );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );

		foreach ( array(
			'2'              => 'page',
			'page/3'         => 'paged',
			'comment-page-4' => 'cpage',
			'print'          => 'print',
			'print/A4/x%20y' => 'print',
		) as $tail => $var ) {
			$this->assertEquals( $this->visit( "/sale/$tail/" )->vars[ $var ], $this->assertServes( $sale, "/offer/$tail/" )->vars[ $var ], $tail );
		}

		$this->assertRedirects( '/offer/', '/offer/9/' );
		$this->assertRedirects( '/offer/', '/offer/1/' );
		$this->assertServes( $sale, '/offer/print/a.pdf/' );
		$this->assertRedirects( '/offer/2/?a=1', '/offer/2?a=1' );
		$this->assertStringContainsString( 'wp-embed-heading', $this->visit( '/offer/embed/' )->body );
		$this->assertStringContainsString( 'Comments on: sale', $this->visit( '/offer/feed/' )->body );
		$this->assertStringContainsString( 'Comments on sale', $this->visit( '/offer/feed/atom/' )->body );
	}

	public function test_an_endpoint_works_only_for_the_types_that_have_it() {
		$this->mu_plugin( "add_action( 'init', fn() => add_rewrite_endpoint( 'map', EP_PAGES ) );" );
		( new Process( 'flush_rewrite_rules( false );' ) )->finish();
		$page = $this->post( 'page', 'campus', array( slug( 'visit' ) ) );
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		$this->assertSame( 'north', $this->assertServes( $page, '/visit/map/north/' )->vars['map'] );
		$this->assertNotFound( '/offer/map/north/' );
	}

	public function test_page_links_stay_on_the_symlink() {
		update_option( 'page_comments', 1 );
		$this->post( 'post', 'sale', array( slug( 'offer' ) ), array( 'post_content' => 'One<!--nextpage-->Two<!--nextpage-->Three' ) );
		$this->observe( "the_post(); return wp_link_pages( 'echo=0' ) . ' ' . get_comments_pagenum_link( 2, 5 ) . ' ' . paginate_comments_links( 'echo=0&total=3&current=1' );" );

		$links = $this->visit( '/offer/2/' )->seen;
		foreach ( array( '/offer/"', '/offer/3/"', '/offer/comment-page-2/#comments', '/offer/comment-page-3/#comments' ) as $link ) {
			$this->assertStringContainsString( home_url( $link ), $links );
		}
		$this->assertStringNotContainsString( '/sale/', $links );
		$this->assertStringNotContainsString( '/offer/', $this->visit( '/sale/2/' )->seen );
	}

	public function test_a_split_front_page_has_its_pages_under_a_symlink() {
		$home = $this->post( 'page', 'home', array( slug( 'welcome' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $home );

		$this->assertEquals( 2, $this->assertServes( $home, '/welcome/page/2/' )->vars['page'] );
	}

	public function test_a_tail_yields_to_real_content_and_to_another_symlink() {
		$sale = $this->post( 'post', 'sale', array( slug( 'guide' ), slug( 'offer' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );

		$this->assertServes( $sale, '/guide/print/' );
		$this->assertServes( $this->post( 'guide', 'print' ), '/guide/print/' );
		$this->assertServes( $this->post( 'post', 'other', array( slug( 'offer/2' ) ) ), '/offer/2/' );
	}
}
