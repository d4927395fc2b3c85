<?php

namespace Symlinks\Tests;

/**
 * Symlinks beside the routing snippets and login checks that real sites add.
 */
final class RoutedSitesTest extends TestCase {
	private function add_rule( $pattern, $query ) {
		$this->mu_plugin( "add_action( 'init', fn() => add_rewrite_rule( '$pattern', '$query', 'top' ) ); add_filter( 'query_vars', fn( \$vars ) => array_merge( \$vars, array( 'view' ) ) );" );
		( new Process( 'flush_rewrite_rules( false );' ) )->finish();
		$this->visit( '/' );
	}

	/**
	 * @testWith ["/%2$s/"]
	 *           ["/study/%2$s.html"]
	 *           ["/c/%1$d-details/"]
	 */
	public function test_a_permalink_is_taken_however_it_is_routed( $format ) {
		add_filter( 'post_type_link', fn( $link, $post ) => home_url( sprintf( $format, $post->ID, $post->post_name ) ), 10, 2 );
		$fin = $this->post( 'course', 'fin' );
		$this->set_symlinks( 1, array( slug( get_permalink( $fin ) ) ) );
		$this->assertStates( array( 'taken' ), 1 );

		$this->update( $fin, array( 'post_status' => 'draft' ) );
		$this->assertStates( array( 'live' ), 1 );

		$this->update( $fin, array( 'post_status' => 'publish' ) );
		$this->assertStates( array( 'taken' ), 1 );
	}

	public function routing_snippets() {
		$is_path = "str_starts_with( \$_SERVER['REQUEST_URI'], '/a/b/c/' )";

		return array(
			'request'        => array( "add_filter( 'request', fn( \$vars ) => $is_path ? array( 'page_id' => 2 ) : \$vars );" ),
			'parse_request'  => array( "add_action( 'parse_request', function ( \$wp ) { $is_path && \$wp->query_vars = array( 'category_name' => 'uncategorized' ); } );" ),
			'pre_get_posts'  => array( "add_action( 'pre_get_posts', function ( \$query ) { if ( \$query->is_main_query() && $is_path ) { \$GLOBALS['wp']->query_vars = array( 'page_id' => 2 ); \$query->parse_query( 'page_id=2' ); } } );" ),
			'the_posts'      => array( "add_filter( 'the_posts', function ( \$posts, \$query ) { if ( \$query->is_main_query() && $is_path ) { unset( \$GLOBALS['wp']->query_vars['error'] ); \$query->is_404 = false; \$query->is_page = \$query->is_singular = true; return array( get_post( 2 ) ); } return \$posts; }, 10, 2 );" ),
			'pre_handle_404' => array( "add_filter( 'pre_handle_404', function ( \$done, \$query ) { if ( $is_path ) { unset( \$GLOBALS['wp']->query_vars['error'] ); \$query->is_404 = false; return true; } return \$done; }, 10, 2 );" ),
		);
	}

	/** @dataProvider routing_snippets */
	public function test_what_code_answers_wins_over_a_live_symlink( $snippet ) {
		$sale = $this->post( 'post', 'sale', array( slug( 'a/b/c' ) ) );
		$this->assertServes( $sale, '/a/b/c/' );

		$this->mu_plugin( $snippet );

		foreach ( array( '/a/b/c/', "/a/b/c/?p=$sale&page=9" ) as $url ) {
			$visit = $this->visit( $url );

			$this->assertContains( $visit->status, array( 200, 301, 404 ), $url );
			$this->assertArrayNotHasKey( 'x-symlink', $visit->headers, $url );
		}
		$this->assertSame( 200, $this->visit( '/a/b/c/' )->status );
		$this->assertStates( array( 'live' ), $sale );
	}

	public function test_a_login_check_by_slug_holds_at_the_symlink_and_sees_the_visitors_uri() {
		$this->mu_plugin( "add_action( 'pre_get_posts', fn( \$query ) => \$query->is_main_query() && \$query->is_page( 'staff' ) && ! is_user_logged_in() && wp_die( \$_SERVER['REQUEST_URI'], 403 ) );" );
		$staff = $this->post( 'page', 'staff', array( slug( 'inside' ) ) );

		$visit = $this->visit( '/inside/' );

		$this->assertSame( 403, $visit->status );
		$this->assertStringContainsString( '/inside/', $visit->body );
		$this->assertServes( $staff, '/inside/', array( 'user' => 1 ) );
	}

	public function test_the_request_is_the_permalinks_and_its_late_hooks_fire_once() {
		$this->observe( 'return array( $GLOBALS["wp"]->request, $GLOBALS["wp_query"]->query, did_action( "wp" ), did_action( "template_redirect" ) );' );
		$top = $this->post( 'page', 'top' );

		foreach ( array( 'post', 'page', 'course' ) as $type ) {
			$post_id = $this->post( $type, "a-$type", array( slug( "go/to/$type" ) ), array( 'post_parent' => 'page' === $type ? $top : 0 ) );
			$visit   = $this->assertServes( $post_id, "/go/to/$type/" );

			$this->assertSame( $this->visit( wp_make_link_relative( get_permalink( $post_id ) ) )->seen, $visit->seen );
			$this->assertSame( "$post_id", $visit->headers['x-symlink'] );
		}
	}

	public function test_a_404_of_the_first_parse_leaves_no_header_behind() {
		$this->mu_plugin( "add_action( 'set_404', function () { status_header( 404 ); nocache_headers(); } );" );
		$sale = $this->post( 'post', 'sale', array( slug( 'a/b/c' ) ) );

		$this->assertArrayNotHasKey( 'cache-control', $this->assertServes( $sale, '/a/b/c/' )->headers );
	}

	public function test_a_rule_that_finds_nothing_leaves_the_path_free_until_it_does() {
		$this->add_rule( '^news/([0-9]{4})/([^/]+)/?$', 'index.php?year=$matches[1]&name=$matches[2]&view=web' );
		$course = $this->post( 'course', 'fin', array( slug( 'news/2019/fair' ), slug( 'news/2018/fair' ) ) );
		$this->assertServes( $course, '/news/2019/fair/' );

		$fair = $this->post( 'post', 'fair', null, array( 'post_date' => '2019-03-05 10:00:00' ) );

		$this->assertServes( $fair, '/news/2019/fair/' );
		$this->assertStates( array( 'taken', 'live' ), $course );
	}

	public function test_another_plugins_rule_below_the_permalink_works_below_the_symlink() {
		$this->add_rule( '^courses/([^/]+)/calendar/?$', 'index.php?course=$matches[1]&view=calendar' );
		$fin = $this->post( 'course', 'fin', array( slug( 'money' ) ) );

		$this->assertSame( 'calendar', $this->assertServes( $fin, '/money/calendar/' )->vars['view'] );
	}

	public function test_a_page_that_is_turned_into_an_archive_is_that_archive_and_no_other() {
		update_option( 'posts_per_page', 1 );
		$this->mu_plugin( "add_filter( 'request', fn( \$vars ) => 'category' === ( \$vars['pagename'] ?? '' ) ? array( 'post_type' => 'course', 'paged' => \$vars['paged'] ?? 0 ) : \$vars );" );
		$this->many_posts( 'unit', 2, fn() => null );
		$this->post( 'page', 'category', array( slug( 'study' ) ) );
		$this->post( 'page', 'courses', array( slug( 'learn' ) ) );
		$this->observe( 'return array( is_post_type_archive( "course" ), get_query_var( "paged" ), get_query_var( "do_not_redirect" ) );' );

		$this->assertSame( array( true, 0, '1' ), $this->visit( '/study/' )->seen );
		$this->assertSame( array( true, 2, '1' ), $this->visit( '/learn/page/2/' )->seen );
		$this->assertNotFound( '/study/uncategorized/' );
		$this->assertRedirects( '/courses/unit-1/', '/learn/unit-1/' );
	}

	public function test_a_post_without_a_permalink_path_is_served_by_its_name() {
		$this->mu_plugin( "add_filter( 'page_link', fn() => 'https://example.org/' ); add_filter( 'register_course_post_type_args', fn( \$args ) => array( 'rewrite' => false ) + \$args );" );

		$this->assertServes( $this->post( 'course', 'fin', array( slug( 'money' ) ) ), '/money/' );
		$this->assertSame( 'fees', $this->assertServes( $this->post( 'page', 'fees', array( slug( 'cost' ) ) ), '/cost/' )->vars['pagename'] );
	}

	public function test_a_draft_at_the_path_hides_the_symlink_from_nobody() {
		$this->post( 'page', 'sketch', null, array( 'post_status' => 'draft' ) );

		$this->assertServes( $this->post( 'post', 'sale', array( slug( 'sketch' ) ) ), '/sketch/', array( 'user' => 1 ) );
	}

	public function test_a_category_that_is_not_the_posts_does_not_hide_the_symlink() {
		$this->set_permalinks( '/%category%/%postname%/' );
		$page = $this->post( 'page', 'uncategorized', null, array( 'post_parent' => $this->post( 'page', 'blog' ) ) );
		$sale = $this->post( 'post', 'sale', array( under( $page ) ) );

		$this->assertSame( "$page", $this->assertServes( $sale, '/blog/uncategorized/sale/' )->parent );
	}
}
