<?php

namespace Symlinks\Tests;

final class ParentLinkTest extends TestCase {
	private const BLOCK = '<!-- wp:symlinks/parent-link /-->';

	private function links( $path, $blocks = self::BLOCK, $options = array() ) {
		$this->observe( 'return do_blocks( ' . var_export( $blocks, true ) . ' );' );
		preg_match_all( '#<div class="wp-block-symlinks-parent-link"><a href="[^"]*?//[^/]*(.*?)">(.*?)</a></div>#', $this->visit( $path, $options )->seen, $found );

		return array_map( fn( $url, $title ) => "$url $title", $found[1], $found[2] );
	}

	public function test_links_to_the_symlinks_parent_else_the_real_one_else_nothing() {
		$real = $this->post( 'page', 'real' );
		$mba  = $this->post( 'page', 'mba' );
		$this->post( 'page', 'fin', array( under( $mba ), slug( 'plain' ) ), array( 'post_parent' => $real ) );

		$this->assertSame( array( '/mba/ mba' ), $this->links( '/mba/fin/' ) );
		$this->assertSame( array( '/real/ real' ), $this->links( '/plain/' ) );
		$this->assertSame( array( '/real/ real' ), $this->links( "/real/fin/?symlink_parent_context=$mba" ) );
		$this->assertSame( array(), $this->links( '/real/' ) );
		$this->assertSame( array(), $this->links( '/no-such-page/' ) );
	}

	public function test_leads_up_through_a_tree() {
		$top = $this->post( 'page', 'handbook', array( under( $this->post( 'page', 'mba' ) ) + array( 'children' => true ) ) );
		$this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );

		$this->assertSame( array( '/mba/handbook/ handbook' ), $this->links( '/mba/handbook/rules/' ) );
		$this->assertSame( array( '/mba/ mba' ), $this->links( '/mba/handbook/' ) );
		$this->assertSame( array( '/handbook/ handbook' ), $this->links( '/handbook/rules/' ) );
	}

	public function test_other_posts_in_a_loop_keep_their_own_parents() {
		$this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ) );
		$this->post( 'guide', 'step', null, array( 'post_parent' => $this->post( 'guide', 'howto' ) ) );

		$loop = '<!-- wp:query {"query":{"postType":"guide","perPage":9}} --><!-- wp:post-template -->' . self::BLOCK . '<!-- /wp:post-template --><!-- /wp:query -->';

		$this->assertSame( array( '/guide/howto/ howto', '/mba/ mba' ), $this->links( '/mba/fin/', $loop . self::BLOCK ) );
	}

	public function test_names_a_private_parent_only_to_those_who_may_read_it() {
		$this->post( 'page', 'fin', array( slug( 'plain' ) ), array( 'post_parent' => $this->post( 'page', 'secret', null, array( 'post_status' => 'private' ) ) ) );

		$this->assertSame( array(), $this->links( '/plain/' ) );
		$this->assertSame( array( '/secret/ Private: secret' ), $this->links( '/plain/', self::BLOCK, array( 'user' => 1 ) ) );
	}

	public function test_a_title_keeps_its_formatting_but_no_other_markup_and_is_never_empty() {
		kses_remove_filters();
		$marked = $this->post( 'page', 'marked', null, array( 'post_title' => '<em onclick="x()">Big</em> <a href="/">& <img src=x>small</a>' ) );
		$blank  = $this->post( 'page', 'blank', null, array( 'post_title' => '' ) );
		$this->post( 'course', 'fin', array( under( $marked ), under( $blank ) ) );

		$this->assertSame( array( '/marked/ <em>Big</em> &#038; small' ), $this->links( '/marked/fin/' ) );
		$this->assertSame( array( '/blank/ (no title)' ), $this->links( '/blank/fin/' ) );
	}

	public function test_the_block_is_known_to_the_editor_and_has_its_supports() {
		$this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ), array( 'post_content' => '<!-- wp:symlinks/parent-link {"fontSize":"large"} /-->' ) );

		$this->assertStringContainsString( 'Parent Link', $this->visit( '/wp-json/wp/v2/block-types/symlinks/parent-link', array( 'user' => 1 ) )->body );
		$this->assertMatchesRegularExpression( '#<div class="(?=[^"]*symlinks-parent-link)[^"]*has-large-font-size#', $this->visit( '/mba/fin/', array( 'theme' => true ) )->body );
	}
}
