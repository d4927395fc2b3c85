<?php

namespace Symlinks\Tests;

final class ContextPermalinksTest extends TestCase {
	private function observe_links( ...$post_ids ) {
		$this->observe( 'return array_map( fn( $id ) => wp_make_link_relative( get_permalink( $id ) ), array( ' . implode( ',', $post_ids ) . ' ) );' );
	}

	public function test_links_use_the_first_served_symlink_under_the_viewed_post() {
		$mba    = $this->post( 'page', 'mba', array( slug( 'business' ) ) );
		$other  = $this->post( 'page', 'other' );
		$course = $this->post( 'course', 'fin', array( slug( 'money' ), under( $mba, 'old', 301 ), under( $mba, 'feed' ), under( $other ), under( $mba ), under( $mba, 'later' ) ) );
		$page   = $this->post( 'page', 'fees', array( under( $mba, 'cost' ) ) );
		$post   = $this->post( 'post', 'news', array( under( $mba ) ) );
		$this->observe_links( $course, $page, $post );

		$this->assertSame( array( '/mba/fin/', '/mba/cost/', '/mba/news/' ), $this->visit( '/mba/' )->seen );
		$this->assertSame( array( '/mba/fin/', '/mba/cost/', '/mba/news/' ), $this->visit( '/business/' )->seen );
		$this->assertSame( array( '/other/fin/', '/fees/', '/news/' ), $this->visit( '/other/' )->seen );
		$this->assertSame( array( '/courses/fin/', '/mba/cost/', '/mba/news/' ), $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( array( '/courses/fin/', '/fees/', '/news/' ), $this->visit( '/' )->seen );

		$this->mu_plugin( "add_filter( 'symlinks/enable_context_permalinks', '__return_false' );" );
		$this->assertSame( array( '/courses/fin/', '/fees/', '/news/' ), $this->visit( '/mba/' )->seen );
	}

	public function test_the_viewed_posts_own_section_comes_before_the_one_that_it_is_in() {
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin', array( under( $mba ), slug( 'money' ) ) );
		$this->observe_links( $this->post( 'post', 'exam', array( under( $mba ), under( $course ) ) ), $this->post( 'course', 'law', array( under( $mba ) ) ), $mba );

		$this->assertSame( array( '/courses/fin/exam/', '/mba/law/', '/mba/' ), $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( array( '/courses/fin/exam/', '/courses/law/', '/mba/' ), $this->visit( '/money/' )->seen );
	}

	public function test_links_stay_in_a_tree_with_or_without_a_parent() {
		$mba   = $this->post( 'page', 'mba' );
		$top   = $this->post( 'page', 'handbook', array( under( $mba ) + array( 'children' => true ), slug( 'book' ) + array( 'children' => true ), slug( 'cover' ) ) );
		$rules = $this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );
		$this->observe_links( $top, $rules, $this->post( 'page', 'exams', null, array( 'post_parent' => $rules ) ), $this->post( 'course', 'fin', array( under( $mba ) ) ) );

		$this->assertSame( array( '/mba/handbook/', '/handbook/rules/', '/mba/handbook/rules/exams/', '/mba/fin/' ), $this->visit( '/mba/handbook/rules/' )->seen );
		$this->assertSame( array( '/handbook/', '/book/rules/', '/book/rules/exams/', '/courses/fin/' ), $this->visit( '/book/' )->seen );
		$this->assertSame( array( '/handbook/', '/handbook/rules/', '/handbook/rules/exams/', '/courses/fin/' ), $this->visit( '/cover/' )->seen );
	}

	public function test_a_page_whose_permalink_a_plugin_has_moved_out_of_the_tree_is_linked_at_its_permalink() {
		$top   = $this->post( 'page', 'handbook', array( slug( 'book' ) + array( 'children' => true ) ) );
		$rules = $this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );
		$exams = $this->post( 'page', 'exams', null, array( 'post_parent' => $rules ) );
		$this->mu_plugin( "add_filter( 'page_link', fn( \$link, \$id ) => $rules === \$id ? home_url( '/law/' ) : \$link, 10, 2 );" );

		$this->observe_links( $rules, $exams );
		$this->assertSame( array( '/law/', '/book/rules/exams/' ), $this->visit( '/book/' )->seen );

		$this->observe( 'return array( array_column( Symlinks\get_trail(), "url" ), do_blocks( "<!-- wp:symlinks/parent-link /-->" ) );' );
		list( $trail, $parent_link ) = $this->visit( '/book/rules/exams/' )->seen;

		$this->assertSame( array( home_url( '/book/' ), home_url( '/law/' ) ), $trail );
		$this->assertStringContainsString( home_url( '/law/' ), $parent_link );
	}

	public function test_an_integration_can_name_the_page_that_an_archive_stands_for() {
		$shop = $this->post( 'page', 'shop' );
		$this->observe_links( $this->post( 'course', 'fin', array( under( $shop ) ) ) );
		$this->mu_plugin( "add_filter( 'symlinks/viewed_post_id', fn( \$id ) => is_post_type_archive() ? $shop : \$id );" );

		$this->assertSame( array( '/shop/fin/' ), $this->visit( '/courses/' )->seen );
	}

	public function test_a_stored_embed_and_a_sitemap_name_the_permalink() {
		$mba = $this->post( 'page', 'mba' );
		$law = $this->post( 'course', 'law', array( under( $mba ) ) );
		$fin = $this->post( 'course', 'fin', array( under( $mba ) ), array( 'post_content' => home_url( '/courses/law/' ) ) );
		$this->observe( "the_post(); apply_filters( 'the_content', get_the_content() ); return get_permalink( $law );" );

		$this->assertSame( home_url( '/mba/law/' ), $this->visit( '/mba/fin/' )->seen );

		$stored = wp_json_encode( get_post_meta( $fin ), JSON_UNESCAPED_SLASHES );
		$this->assertStringContainsString( '/courses/law/embed/', $stored );
		$this->assertStringNotContainsString( '/mba/', $stored );
		$this->assertStringNotContainsString( '/mba/law/', $this->visit( '/mba/?sitemap=posts&sitemap-subtype=course&paged=1' )->body );
	}

	public function test_an_ordinary_page_asks_the_index_nothing() {
		$this->post( 'page', 'about' );
		$this->observe_links( $this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ) ) );
		$this->visit( '/' );

		$this->assertSame( array(), $this->visit( '/about/' )->queries_matching( '/symlinks/' ) );
	}

	public function test_the_posts_page_is_a_parent_too() {
		$blog = $this->post( 'page', 'blog' );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->post( 'page', 'home' ) );
		update_option( 'page_for_posts', $blog );
		$this->observe_links( $this->post( 'post', 'news', array( under( $blog ) ) ) );

		$this->assertSame( array( '/blog/news/' ), $this->visit( '/blog/' )->seen );
	}

	public function test_what_must_name_the_permalink_still_does() {
		$mba = $this->post( 'page', 'mba' );
		$this->set_symlinks( $mba, array( under( $mba, 'self' ) ) );
		$course = $this->post( 'course', 'fin', array( under( $mba ) ) );
		$hidden = $this->post( 'course', 'merger', array( under( $mba ) ), array( 'post_status' => 'private' ) );
		$image  = wp_insert_attachment( array( 'post_title' => 'chart' ), false, $course );
		$this->observe( "return array( get_permalink( $mba ), wp_get_canonical_url( $course ), rest_do_request( '/wp/v2/course/$course' )->get_data()['link'], get_permalink( $image ), get_permalink( $hidden ), get_permalink( $course, true ) );" );

		$this->assertSame(
			array_map( 'home_url', array( '/mba/', '/courses/fin/', '/courses/fin/', '/courses/fin/chart/', "/?post_type=course&p=$hidden", '/courses/%course%/' ) ),
			$this->visit( '/mba/' )->seen
		);

		$this->mu_plugin( "add_action( 'commentsrss2_head', fn() => print( get_permalink( $course ) ) );" );
		$this->assertStringContainsString( '/courses/fin/', $this->visit( '/mba/feed/' )->body );
	}

	public function test_a_save_during_the_view_indexes_real_permalinks() {
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin', array( under( $mba ) ) );
		$notes  = $this->post( 'post', 'notes' );
		$this->observe( "update_post_meta( $notes, 'symlinks', array( array( 'type' => 'parent', 'parent' => $course ) ) );" );

		$this->visit( '/mba/' );

		$this->assertServes( $notes, '/courses/fin/notes/' );
	}

	/**
	 * @testWith [100, 1]
	 *           [620, 2]
	 */
	public function test_a_listing_costs_no_query_per_link( $posts, $queries ) {
		$mba = $this->post( 'page', 'mba' );
		$this->many_posts( 'unit', $posts, fn() => array( under( $mba ) ) );
		$this->observe( "\$GLOBALS['test_queries'] = array(); return array_map( 'get_permalink', get_posts( 'post_type=course&numberposts=100&orderby=ID' ) );" );

		$visit = $this->visit( '/mba/' );

		$this->assertSame( array_map( fn( $number ) => home_url( "/mba/unit-$number/" ), range( $posts, $posts - 99 ) ), $visit->seen );
		$this->assertCount( $queries, $visit->queries_matching( '/symlinks_index/' ) );
	}

	public function test_menus_and_single_links_cost_a_few_queries_in_a_large_section() {
		$mba   = $this->post( 'page', 'mba' );
		$units = $this->many_posts( 'unit', 560, fn() => array( under( $mba ) ) );
		$last  = array_slice( $units, -40 );
		$menu  = wp_create_nav_menu( 'main' );
		$links = '';

		$this->act_as( 'administrator' );
		foreach ( $last as $id ) {
			wp_update_nav_menu_item( $menu, 0, wp_parse_args( "menu-item-type=post_type&menu-item-object=course&menu-item-object-id=$id&menu-item-status=publish" ) );
			$this->post( 'page', "page-$id", array( under( $mba ) ) );
			$links .= "<!-- wp:navigation-link {\"label\":\"a\",\"url\":\"/\",\"id\":$id,\"kind\":\"post-type\"} /-->";
		}

		// The code that makes links, a link that it must make, and the most queries that the index may get.
		$cases = array(
			'classic'    => array( "wp_nav_menu( 'menu=main&echo=0' )", '/courses/unit-560/', 2 ),
			'pages'      => array( "wp_list_pages( 'echo=0' )", "/mba/page-$id/", 2 ),
			'page-list'  => array( "do_blocks( '<!-- wp:page-list /-->' )", "/mba/page-$id/", 2 ),
			'navigation' => array( "do_blocks( '<!-- wp:navigation -->$links<!-- wp:page-list /--><!-- /wp:navigation -->' )", home_url( "/page-$id/" ), 2 ),
			'single'     => array( "implode( array_map( 'get_permalink', " . wp_json_encode( $last ) . ' ) )', '/mba/unit-560/', 6 ),
		);

		$this->observe( "\$GLOBALS['test_queries'] = array(); " . implode( array_map( fn( $name, $case ) => "if ( '$name' === \$_GET['case'] ) return $case[0];", array_keys( $cases ), $cases ) ) );

		foreach ( $cases as $name => list( , $link, $most ) ) {
			$visit = $this->visit( "/mba/unit-1/?case=$name" );

			$this->assertStringContainsString( $link, $visit->seen, $name );
			$this->assertLessThanOrEqual( $most, count( $visit->queries_matching( '/symlinks_index/' ) ), $name );
		}
	}

	public function test_a_link_is_the_permalink_where_something_else_has_the_path_in_the_tree() {
		$top   = $this->post( 'page', 'handbook', array( tree( slug( 'book' ) ) ) );
		$rules = $this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );
		$fees  = $this->post( 'page', 'fees', null, array( 'post_parent' => $top ) );
		$this->post( 'post', 'other', array( slug( 'book/rules' ) ) );
		$this->observe_links( $rules, $fees );

		$this->assertSame( array( '/handbook/rules/', '/book/fees/' ), $this->visit( '/book/' )->seen );
	}

	public function test_an_ordinary_page_loads_only_the_files_that_add_hooks() {
		$this->observe( "return array_map( 'basename', array_values( preg_grep( '#/inc/sections/#', get_included_files() ) ) );" );

		$this->assertEqualsCanonicalizing( array( 'load.php', 'blocks.php', 'listing.php', 'view.php' ), $this->visit( '/sample-page/' )->seen );
	}

	public function test_an_integration_can_ask_for_the_real_permalink_outside_a_section() {
		$this->observe( "return Symlinks\\Sections\\with_real_permalink( 'https://example.test/', 2 );" );

		$this->assertSame( 'https://example.test/', $this->visit( '/sample-page/' )->seen );
	}
}
