<?php

namespace Symlinks\Tests;

use Symlinks\Routing;

final class TreesTest extends TestCase {
	private $mba;
	private $top;
	private $rules;
	private $exams;

	protected function setUp(): void {
		parent::setUp();

		$this->mba   = $this->post( 'page', 'mba' );
		$this->top   = $this->post( 'page', 'handbook', array( tree( under( $this->mba ) ), slug( 'flat' ) ) );
		$this->rules = $this->child( 'rules', $this->top, null, array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->exams = $this->child( 'exams', $this->rules );
	}

	private function child( $slug, $parent, $symlinks = null, $fields = array() ) {
		return $this->post( get_post_type( $parent ), $slug, $symlinks, array( 'post_parent' => $parent ) + $fields );
	}

	public function test_every_descendant_answers_with_its_tails_and_has_no_row() {
		$this->observe( 'the_post(); return wp_link_pages( "echo=0" );' );

		$this->assertSame( "$this->mba", $this->assertServes( $this->exams, '/mba/handbook/rules/exams/' )->parent );
		$this->assertStringContainsString( home_url( '/mba/handbook/rules/"' ), $this->assertServes( $this->rules, '/mba/handbook/rules/2/' )->seen );
		$this->assertRedirects( '/mba/handbook/rules/?a=1', '/mba/handbook/rules?a=1' );
		$this->assertRedirects( '/mba/handbook/rules/', '/mba/handbook/rules/9/' );
		$this->assertRedirects( '/mba/handbook/rules/', '/mba/handbook/rules.' );
		$this->assertRedirects( '/handbook/rules/', '/flat/rules/' );
		$this->assertCount( 2, $this->index() );
	}

	public function test_another_hierarchical_type_and_the_front_page_have_trees() {
		$step = $this->child( 'step', $this->post( 'guide', 'howto', array( tree( slug( 'help' ) ) ) ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->top );

		$this->assertServes( $step, '/help/step/' );
		$this->assertServes( $this->top, '/mba/handbook/' );
		$this->assertServes( $this->rules, '/mba/handbook/rules/' );
	}

	public function test_the_rest_reaches_nothing_but_real_descendants() {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->top );
		$this->post( 'post', 'linked', array( under( $this->top ), under( $this->rules ) ) );

		foreach ( array( 'sample-page/', 'wp-json/', '../mba/', '%2e%2e/mba/', 'linked/', 'rules/linked/' ) as $rest ) {
			$visit = $this->visit( "/mba/handbook/$rest" );

			$this->assertContains( $visit->status, array( 301, 404 ), $rest );
			$this->assertArrayNotHasKey( 'x-symlink', $visit->headers, $rest );
		}
	}

	public function test_a_descendant_has_its_own_access() {
		$secret = $this->child( 'secret', $this->top, null, array( 'post_status' => 'private' ) );

		$this->assertNotFound( '/mba/handbook/secret/' );
		$this->assertServes( $secret, '/mba/handbook/secret/', array( 'user' => 1 ) );
	}

	public function test_real_content_an_exact_symlink_and_the_longer_tree_win() {
		$exact = $this->post( 'post', 'own', array( slug( 'mba/handbook/rules' ) ) );
		$this->assertServes( $exact, '/mba/handbook/rules/' );
		$this->assertServes( $this->exams, '/mba/handbook/rules/exams/' );

		delete_post_meta( $exact, 'symlinks' );
		$other = $this->child( 'exams', $this->post( 'page', 'other', array( tree( slug( 'mba/handbook/rules' ) ) ) ) );
		$this->assertServes( $other, '/mba/handbook/rules/exams/' );

		$draft = array( 'post_status' => 'draft' );
		$real  = $this->child( 'exams', $this->child( 'rules', $this->child( 'handbook', $this->mba, null, $draft ), null, $draft ) );
		$this->assertServes( $real, '/mba/handbook/rules/exams/' );
		$this->assertSame( $real, url_to_postid( home_url( '/mba/handbook/rules/exams/' ) ) );
	}

	public function test_former_paths_and_redirects_carry_descendants() {
		$this->update( $this->mba, array( 'post_name' => 'emba' ) );
		$this->assertRedirects( '/emba/handbook/rules/exams/?a=1', '/mba/handbook/rules/exams/?a=1&p=1' );

		$this->set_symlinks( $this->top, array( tree( slug( 'old', 302 ) ) ) );
		$this->assertRedirects( '/handbook/rules/2/', '/old/rules/2', 302 );
		$this->assertNotFound( '/old/nothing/' );
	}

	public function test_url_to_postid_and_the_resolve_route_know_descendants() {
		$resolve = fn( $path ) => $this->rest( 'GET', '/symlinks/v1/resolve', compact( 'path' ) );

		$this->assertSame( array( $this->exams, 0 ), array_map( 'url_to_postid', array( '/mba/handbook/rules/exams/', '/flat/rules/' ) ) );
		$this->assertSame( array( $this->rules, 'page', $this->mba, home_url( '/handbook/rules/' ), null, 0 ), array_values( $resolve( 'mba/handbook/Rules' )->get_data() ) );
		$this->assertSame( 404, $resolve( 'mba/handbook/rules/2' )->get_status() );
	}

	public function test_the_resolve_route_knows_the_posts_page_in_a_tree() {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', 2 );
		update_option( 'page_for_posts', $this->exams );

		$this->assertSame( 200, $this->visit( '/mba/handbook/rules/exams/' )->status );
		$this->assertSame( $this->exams, $this->rest( 'GET', '/symlinks/v1/resolve', array( 'path' => 'mba/handbook/rules/exams' ) )->get_data()['id'] ?? null );
	}

	public function test_rest_saves_it_and_false_is_the_same_as_none() {
		$this->act_as( 'editor' );
		$symlinks = array( tree( slug( 'a' ) ), slug( 'b' ) + array( 'children' => false ) );

		$saved = $this->rest( 'POST', "/wp/v2/pages/$this->top", array( 'meta' => compact( 'symlinks' ) ) );

		$this->assertSame( array( tree( slug( 'a' ) ), slug( 'b' ) ), $saved->get_data()['meta']['symlinks'] );
		$this->assertServes( $this->rules, '/a/rules/' );
	}

	/** The links that the tree at a URL gives to some posts. */
	private function links_at( $url, ...$post_ids ) {
		$urls = Routing\urls_in_tree( Routing\resolve( $url ), $post_ids );

		return array_map( fn( $post_id ) => str_replace( home_url(), '', $urls[ $post_id ] ?? '' ), $post_ids );
	}

	public function test_a_page_has_no_link_in_the_tree_where_something_else_answers() {
		$links = fn() => $this->links_at( 'mba/handbook', $this->top, $this->rules, $this->exams, $this->mba );
		$this->assertSame( array( '/mba/handbook/', '/mba/handbook/rules/', '/mba/handbook/rules/exams/', '' ), $links() );

		$exact = $this->post( 'page', 'own', array( slug( 'mba/handbook/rules' ) ) );
		$this->assertSame( array( '/mba/handbook/', '', '/mba/handbook/rules/exams/', '' ), $links() );

		// A longer tree takes only the paths that it has a page for.
		$this->set_symlinks( $exact, array( tree( slug( 'mba/handbook/rules' ) ) ) );
		$this->assertSame( '/mba/handbook/rules/exams/', $links()[2] );
		$this->child( 'exams', $exact );
		$this->assertSame( '', $links()[2] );

		wp_delete_post( $exact, true );
		$draft = array( 'post_status' => 'draft' );
		$this->child( 'rules', $this->child( 'handbook', $this->mba, null, $draft ) );
		$this->assertSame( array( '/mba/handbook/', '', '/mba/handbook/rules/exams/', '' ), $links() );
	}

	public function test_links_in_a_tree_cost_no_query_each() {
		array_map( fn( $letter ) => $this->child( "page-$letter", $this->rules ), range( 'a', 'z' ) );
		$this->post( 'post', 'own', array( slug( 'mba/handbook/rules/page-q' ) ) );
		$this->observe( '$before = get_num_queries(); return array( wp_list_pages( "echo=0" ), get_num_queries() - $before );' );

		list( , $usual )      = $this->visit( '/handbook/' )->seen;
		list( $html, $count ) = $this->visit( '/mba/handbook/' )->seen;

		$this->assertSame( 25, substr_count( $html, home_url( '/mba/handbook/rules/page-' ) ) );
		$this->assertStringContainsString( home_url( '/handbook/rules/page-q/' ), $html );
		$this->assertLessThanOrEqual( $usual + 6, $count );
	}
}
