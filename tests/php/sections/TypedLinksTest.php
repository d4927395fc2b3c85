<?php

namespace Symlinks\Tests;

/**
 * The handbook's tree is at `/book/`.
 */
final class TypedLinksTest extends TestCase {
	private $top;

	protected function setUp(): void {
		parent::setUp();

		$this->top = $this->post( 'page', 'handbook', array( tree( slug( 'book' ) ), slug( 'cover' ) ) );
		$this->post( 'page', 'late', null, array( 'post_parent' => $this->child( 'fees' ) ) );
		$this->observe( "\$GLOBALS['test_queries'] = array(); return apply_filters( 'the_content', get_option( 'test_html' ) );" );
	}

	private function child( $slug, $status = 'publish' ) {
		return $this->post( 'page', $slug, null, wp_parse_args( "post_parent=$this->top&post_status=$status" ) );
	}

	private function visit_with( $path, $html ) {
		update_option( 'test_html', $html );

		return $this->visit( $path );
	}

	private function links( $path, $links ) {
		preg_match_all( '#href="(.*?)"#', $this->visit_with( $path, '<a href="' . implode( '">a</a> <a href="', $links ) . '">a</a>' )->seen, $found );

		return str_replace( home_url(), '', array_map( 'html_entity_decode', $found[1] ) );
	}

	public function test_links_to_the_trees_pages_stay_in_it() {
		$this->child( '学' );
		$typed = array( home_url( '/handbook/fees/late/?a=1&b=2#top' ), '/handbook/Fees', '/handbook/', '/handbook/学/' );

		$this->assertSame( array( '/book/fees/late/?a=1&b=2#top', '/book/fees/', '/book/', '/book/%e5%ad%a6/' ), array_map( 'strtolower', $this->links( '/book/fees/', $typed ) ) );
		$this->assertSame( '/handbook/', $this->links( '/cover/', $typed )[2] );
		$this->assertSame( '/handbook/', $this->links( '/handbook/fees/', $typed )[2] );
	}

	/**
	 * @testWith ["/%postname%", "/book", "/handbook/fees#a", "/book/fees#a"]
	 *           ["/index.php/%postname%/", "/index.php/book/", "/index.php/handbook/fees/", "/index.php/book/fees/"]
	 */
	public function test_links_follow_the_permalink_structure( $structure, $path, $typed, $moved ) {
		$this->set_permalinks( $structure );

		$this->assertSame( array( $moved, $moved ), $this->links( $path, array( $typed, home_url( $typed ) ) ) );
	}

	public function test_other_links_are_left_alone() {
		$this->child( 'secret', 'private' );
		$this->child( 'rules' );
		$this->post( 'post', 'other', array( slug( 'book/rules' ), under( $this->top ) ) );
		$typed = array( '/handbook/rules/', '/handbook/other/', '/handbook/late/', '/handbook/secret/', '/handbook-2/', 'https://example.test/handbook/fees/', 'handbook/fees/', '#fees', '/' );

		$this->assertSame( $typed, $this->links( '/book/', $typed ) );
	}

	public function test_a_menu_in_the_content_and_the_filter_keep_permalinks() {
		$html = $this->visit_with( '/book/', '<!-- wp:navigation --><!-- wp:navigation-link {"label":"a","url":"/handbook/fees/"} /--><!-- /wp:navigation -->' )->seen;
		$this->assertStringContainsString( 'href="/handbook/fees/"', $html );

		$this->mu_plugin( "add_filter( 'symlinks/enable_context_permalinks', '__return_false' );" );
		$this->assertSame( array( '/handbook/fees/' ), $this->links( '/book/', array( '/handbook/fees/' ) ) );
	}

	public function test_many_links_cost_no_more_queries_than_two() {
		array_map( fn( $number ) => $this->child( "page-$number" ), range( 1, 30 ) );
		$links = fn( $count ) => implode( array_map( fn( $number ) => "<a href=\"/handbook/page-$number/\">a</a>", range( 1, $count ) ) );

		$few  = $this->visit_with( '/book/', $links( 2 ) );
		$many = $this->visit_with( '/book/', $links( 30 ) );

		$this->assertSame( 30, substr_count( $many->seen, '/book/page-' ) );
		$this->assertLessThanOrEqual( count( $few->queries ), count( $many->queries ) );
	}

	public function test_the_pages_ancestors_cost_no_query_each() {
		$links = array();
		$pages = array();

		foreach ( range( 1, 8 ) as $number ) {
			$this->post( 'page', 'intro', null, array( 'post_parent' => $this->child( "part-$number", 8 === $number ? 'private' : 'publish' ) ) );
			$links[] = "<a href=\"/handbook/part-$number/intro/\">a</a>";
			$pages[] = $this->visit_with( '/book/', implode( $links ) );
		}

		$this->assertSame( 8, substr_count( $pages[7]->seen, '/book/part-' ) );
		$this->assertLessThanOrEqual( count( $pages[1]->queries ), count( $pages[7]->queries ) );
	}
}
