<?php

namespace Symlinks\Tests;

use Symlinks\Routing;
use Symlinks\Terms;

/**
 * `mug` is in gifts and in home/kitchen, and `rug` is in home.
 */
final class TermsTest extends TestCase {
	private $gifts;
	private $home;
	private $kitchen;
	private $mug;
	private $rug;

	protected function setUp(): void {
		parent::setUp();

		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->gifts   = $this->term( 'gifts' );
		$this->home    = $this->term( 'home' );
		$this->kitchen = $this->term( 'kitchen', $this->home );
		$this->mug     = $this->post_in( 'mug', array( $this->gifts, $this->kitchen ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->rug     = $this->post_in( 'rug', array( $this->home ) );
	}

	private function term( $slug, $parent = 0, $taxonomy = 'category' ) {
		return wp_insert_term( $slug, $taxonomy, compact( 'parent' ) )['term_id'];
	}

	private function post_in( $slug, $term_ids, $fields = array(), $type = 'post' ) {
		$post_id = $this->post( $type, $slug, null, $fields );
		wp_set_object_terms( $post_id, $term_ids, 'category' );

		return $post_id;
	}

	/** Runs PHP in this process and in every later request. */
	private function everywhere( $code ) {
		$this->mu_plugin( "add_action( 'init', function () { $code }, 20 );" );
		eval( $code ); // phpcs:ignore Squiz.PHP.Eval -- The test's own code.
	}

	private function links( $term_id, ...$post_ids ) {
		return str_replace( home_url(), '', Routing\urls_under_term( get_term( $term_id ), $post_ids ) );
	}

	private function term_at( $post_id, $url, $options = array() ) {
		return (int) ( $this->assertServes( $post_id, $url, $options )->vars['symlink_term_context'] ?? 0 );
	}

	private function queries_of( $run ) {
		$before = get_num_queries();
		$run();

		return get_num_queries() - $before;
	}

	/**
	 * @testWith ["%e0%a6%b8%e0%a6%ae%e0%a7%9f"]
	 *           ["%e3%81%8b%e3%82%99"]
	 */
	public function test_a_stored_slug_that_is_not_composed_is_found( $slug ) {
		$post_id = $this->post_in( $slug, array( wp_insert_term( 'All', 'category', array( 'slug' => "all-$slug" ) )['term_id'] ) );

		$this->assertSame( $slug, get_post( $post_id )->post_name );
		$this->assertServes( $post_id, "/category/all-$slug/$slug/" );

		// WordPress finds the post only as it is stored, so a symlink can serve the composed form.
		$this->set_symlinks( $post_id, array( slug( $slug ) ) );
		$this->assertServes( $post_id, '/' . rawurlencode( \Normalizer::normalize( rawurldecode( $slug ) ) ) . '/' );
	}

	public function test_a_post_answers_under_its_terms_and_their_ancestors_as_at_its_permalink() {
		$this->observe( 'return array( $GLOBALS["wp"]->request, $GLOBALS["wp_query"]->query, $GLOBALS["wp_query"]->tax_query, is_category(), wp_get_canonical_url() );' );
		$at_permalink = $this->visit( '/mug/' )->seen;

		foreach ( array( 'gifts', 'home', 'home/kitchen' ) as $path ) {
			$visit = $this->assertServes( $this->mug, "/category/$path/mug/" );

			$this->assertSame( array( (string) $this->{ basename( $path ) }, '', '1' ), array( $visit->vars['symlink_term_context'], $visit->parent, $visit->vars['do_not_redirect'] ) );
			$this->assertSame( $at_permalink, $visit->seen );
		}
		$this->assertSame( array(), $this->index() );
	}

	public function test_a_visitor_cannot_set_the_term() {
		$this->assertSame( 0, $this->term_at( $this->mug, "/mug/?symlink_term_context=$this->gifts" ) );
		$this->assertSame( $this->gifts, $this->term_at( $this->mug, '/category/gifts/mug/', array( 'post' => array( 'symlink_term_context' => $this->home ) ) ) );
	}

	public function test_tails_slashes_and_spellings_work() {
		$cafe = $this->post_in( 'café-☕', array( $this->term( 'подарки' ) ) );

		$this->assertEquals( 2, $this->assertServes( $this->mug, '/category/gifts/mug/2/' )->vars['page'] );
		$this->assertSame( 'a4', $this->assertServes( $this->mug, '/category/gifts/mug/print/a4/' )->vars['print'] );
		$this->assertStringContainsString( 'Comments on: mug', $this->visit( '/category/gifts/mug/feed/' )->body );
		$this->assertStringContainsString( 'wp-embed-heading', $this->visit( '/category/gifts/mug/embed/' )->body );
		$this->assertRedirects( '/category/gifts/mug/?a=1', '/category/gifts/mug?a=1' );
		$this->assertRedirects( '/category/gifts/mug/', '/category/gifts/mug.' );
		$this->assertRedirects( '/category/gifts/mug/', '/category/gifts/mug/9/' );
		$this->assertServes( $this->mug, '/Category/GIFTS/Mug/' );
		$this->assertServes( $cafe, '/category/' . rawurlencode( 'ПОДАРКИ' ) . '/' . get_post( $cafe )->post_name . '/' );
	}

	/**
	 * @testWith [[]]
	 *           [["post_tag", "gone", "nav_menu", 7, ["category"]]]
	 *           [""]
	 */
	public function test_nothing_answers_or_redirects_while_the_taxonomy_is_off( $option ) {
		update_option( 'symlinks_taxonomies', $option );

		$this->assertNotFound( '/category/gifts/mug/' );
		$this->assertSame( array(), $this->links( $this->gifts, $this->mug ) );
		$this->assertSame( $option ? array( 'post_tag' ) : array(), Terms\taxonomies() );
	}

	public function test_no_query_is_made_while_no_taxonomy_is_on() {
		update_option( 'symlinks_taxonomies', array() );
		wp_load_alloptions();

		$this->assertSame( 0, $this->queries_of( fn() => $this->assertSame( array(), Terms\find_posts_at( array( 'category/gifts/mug' ) ) ) ) );
	}

	public function test_a_flat_taxonomy_works_and_a_term_whose_link_lacks_its_slug_does_not() {
		update_option( 'symlinks_taxonomies', array( 'category', 'post_tag', 'post_format' ) );
		wp_set_post_tags( $this->mug, 'red' );
		set_post_format( $this->mug, 'aside' );

		$this->assertServes( $this->mug, '/tag/red/mug/' );
		$this->assertSame( array(), Terms\find_posts_at( array( 'type/aside/mug' ) ) );
		$this->assertEqualsCanonicalizing(
			array_map( 'home_url', array( '/category/gifts/mug/', '/category/home/kitchen/mug/', '/category/home/mug/', '/tag/red/mug/' ) ),
			array_column( Routing\term_urls_of( get_post( $this->mug ) ), 'url' )
		);
	}

	public function test_access_is_as_at_the_permalink_and_drafts_do_not_count() {
		$secret = $this->post_in( 'secret', array( $this->gifts ), array( 'post_status' => 'private' ) );
		$draft  = $this->post_in( 'sketch', array( $this->gifts ), array( 'post_status' => 'draft' ) );

		$this->assertNotFound( '/category/gifts/secret/' );
		$this->assertNotFound( '/category/gifts/secret' );
		$this->assertNotFound( '/category/home/secret/', array( 'user' => 1 ) );
		$this->assertServes( $secret, '/category/gifts/secret/', array( 'user' => 1 ) );
		$this->assertNotFound( '/category/gifts/sketch/', array( 'user' => 1 ) );
		$this->assertSame( 0, url_to_postid( '/category/gifts/secret/' ) );
		$this->assertSame( array(), Routing\term_urls_of( get_post( $draft ) ) );
	}

	public function test_of_two_posts_with_one_slug_the_public_one_wins_and_then_the_lower_id() {
		$this->everywhere( "register_taxonomy_for_object_type( 'category', 'course' );" );
		$course = $this->post_in( 'mug', array( $this->gifts ), array(), 'course' );

		$this->assertServes( $this->mug, '/category/gifts/mug/' );
		$this->assertSame( array( $this->mug => '/category/gifts/mug/' ), $this->links( $this->gifts, $course, $this->mug ) );

		$this->update( $this->mug, array( 'post_status' => 'private' ) );
		$this->assertServes( $course, '/category/gifts/mug/', array( 'user' => 1 ) );
		$this->assertSame( array( $course => '/category/gifts/mug/' ), $this->links( $this->gifts, $course, $this->mug ) );
	}

	public function test_a_term_with_the_posts_slug_is_real_content_everywhere() {
		$this->term( 'mug', $this->home );

		$this->assertSame( 'mug', $this->assertServes( 0, '/category/gifts/mug/' )->vars['category_name'] );
		$this->assertSame( array(), $this->links( $this->gifts, $this->mug ) );
		$this->assertSame( 0, url_to_postid( '/category/gifts/mug/' ) );
		$this->assertNull( Routing\resolve( 'category/gifts/mug' ) );
	}

	public function test_a_symlink_and_a_tree_win_over_a_term_and_links_avoid_them() {
		$other = $this->post( 'page', 'other', array( slug( 'category/gifts/mug' ) ) );
		$top   = $this->post( 'page', 'top', array( tree( slug( 'category' ) ) ) );
		$page  = $this->post( 'page', 'rug', null, array( 'post_parent' => $this->post( 'page', 'home', null, array( 'post_parent' => $top ) ) ) );

		$this->assertServes( $other, '/category/gifts/mug/' );
		$this->assertServes( $page, '/category/home/rug/' );
		$this->assertServes( $this->mug, '/category/home/mug/' );
		$this->assertSame( array( $other, $page, $this->mug ), array_map( 'url_to_postid', array( '/category/gifts/mug/', '/category/home/rug/', '/category/home/mug/' ) ) );
		$this->assertSame( array(), $this->links( $this->gifts, $this->mug ) );
		$this->assertSame( array( $this->mug => '/category/home/mug/' ), $this->links( $this->home, $this->mug, $this->rug, $page, 99999 ) );
	}

	public function test_a_term_wins_over_a_former_path_and_that_over_an_old_url() {
		$parent = $this->post( 'page', 'category' );
		$this->post( 'course', 'fin', array( under( $parent, 'gifts/mug' ), under( $parent, 'gifts/rug' ) ) );
		$this->update( $parent, array( 'post_name' => 'topics' ) );

		$this->assertServes( $this->mug, '/category/gifts/mug/' );
		$this->assertRedirects( '/topics/gifts/rug/', '/category/gifts/rug/' );
	}

	public function changes() {
		return array(
			'the post leaves'     => array( fn( $test ) => wp_remove_object_terms( $test->mug, $test->kitchen, 'category' ), '/mug/' ),
			'the post is renamed' => array( fn( $test ) => $test->update( $test->mug, array( 'post_name' => 'beaker' ) ), '/beaker/' ),
			'the term is renamed' => array( fn( $test ) => wp_update_term( $test->kitchen, 'category', array( 'slug' => 'galley' ) ), '/mug/' ),
			'the term is moved'   => array( fn( $test ) => wp_update_term( $test->kitchen, 'category', array( 'parent' => 0 ) ), '/mug/' ),
			'the term is deleted' => array( fn( $test ) => wp_delete_term( $test->kitchen, 'category' ), '/mug/' ),
		);
	}

	/** @dataProvider changes */
	public function test_an_old_url_leads_to_the_permalink( $change, $permalink ) {
		$change( $this );

		$this->assertRedirects( "$permalink?a=1", '/category/home/kitchen/mug?a=1&p=1' );
		$this->assertSame( 0, url_to_postid( '/category/home/kitchen/mug/' ) );
		$this->assertSame( $this->mug, Routing\resolve_former( 'category/home/kitchen/mug' )->post_id );
	}

	public function test_an_old_url_prefers_a_post_with_a_term_and_covers_nothing_else() {
		$this->everywhere( "register_taxonomy_for_object_type( 'category', 'course' );" );
		$this->post( 'course', 'cup' );
		$this->post( 'page', 'vase' );
		$this->post_in( 'cup', array( $this->home ) );

		$this->assertRedirects( '/cup/', '/category/gone/cup/' );
		$this->assertNotFound( '/category/gone/vase/' );
		$this->assertNotFound( '/category/gone/mug/2/' );
		$this->assertNotFound( '/other/category/gone/mug/' );
	}

	public function test_an_old_url_prefers_the_renamed_post_of_that_term_to_a_namesake() {
		$this->update( $this->mug, array( 'post_name' => 'beaker' ) );
		$this->post_in( 'mug', array( 1 ) );

		$this->assertRedirects( '/beaker/', '/category/gifts/mug/' );
		$this->assertRedirects( '/mug/', '/category/gone/mug/' );
	}

	/**
	 * @testWith ["fr"]
	 *           ["language/fr"]
	 */
	public function test_an_old_url_may_have_the_language_prefix_of_its_post( $prefix ) {
		$this->mu_plugin( "add_filter( 'post_link', fn() => home_url( '/$prefix/mug/' ) ); add_filter( 'request', fn( \$vars ) => '$prefix/mug' === \$GLOBALS['wp']->request ? array( 'name' => 'mug' ) : \$vars );" );

		$this->assertRedirects( "/$prefix/mug/", "/$prefix/category/gone/mug/" );
	}

	public function test_an_archives_page_past_the_last_is_no_old_url() {
		$this->everywhere( "register_taxonomy_for_object_type( 'category', 'course' );" );
		$this->post( 'course', '9' );

		$this->assertNotFound( '/category/gifts/page/9/' );
		$this->assertRedirects( '/courses/9/', '/category/gone/9/' );
	}

	/** As Yoast SEO and Rank Math do it: a filter on the link, and a rule for each category. */
	private function remove_category_base() {
		$this->everywhere(
			"add_filter( 'term_link', fn( \$link ) => str_replace( '/category/', '/', \$link ) );
			add_filter( 'category_rewrite_rules', fn() => array( '(gifts|home|home/kitchen)/?$' => 'index.php?category_name=\$matches[1]' ) );"
		);
	}

	public function test_a_site_without_a_category_base_works() {
		$this->remove_category_base();
		$this->set_permalinks( '/%postname%/' );

		$this->assertSame( $this->gifts, $this->term_at( $this->mug, '/gifts/mug/' ) );
		$this->assertSame( $this->kitchen, $this->term_at( $this->mug, '/home/kitchen/mug/2/' ) );
		$this->assertSame( array( $this->mug => '/gifts/mug/' ), $this->links( $this->gifts, $this->mug ) );
		$this->assertSame( $this->mug, url_to_postid( '/gifts/mug/' ) );
		$this->assertNull( Routing\resolve_former( 'gifts/rug' ) );
	}

	public function test_core_keeps_answering_where_the_category_is_in_the_permalink() {
		$this->remove_category_base();
		$this->set_permalinks( '/%category%/%postname%/' );

		$this->assertSame( 0, $this->term_at( $this->mug, '/gifts/mug/' ) );
		$this->assertSame( 0, $this->term_at( $this->mug, '/home/kitchen/mug/' ) );
		$this->assertSame( array(), $this->links( $this->kitchen, $this->mug ) );

		// The post is only in a child of this term, so core would redirect.
		$this->assertSame( $this->home, $this->term_at( $this->mug, '/home/mug/' ) );
		$this->assertSame( array( $this->mug => '/home/mug/' ), $this->links( $this->home, $this->mug ) );
	}

	/**
	 * @testWith ["/%category%/%postname%/", "/category/gifts/mug/"]
	 *           ["/index.php/%postname%/", "/index.php/category/gifts/mug/"]
	 *           ["/news/%post_id%", "/news/category/gifts/mug"]
	 */
	public function test_other_permalink_structures_work( $structure, $url ) {
		$this->set_permalinks( $structure );

		$this->assertSame( $this->gifts, $this->term_at( $this->mug, $url ) );
		$this->assertSame( array( $this->mug => $url ), $this->links( $this->gifts, $this->mug ) );
		$this->assertRedirects( wp_make_link_relative( get_permalink( $this->mug ) ), str_replace( 'gifts', 'gone', $url ) );
	}

	public function test_plain_permalinks_have_no_such_urls() {
		$this->set_permalinks( '' );

		$this->assertSame( array(), Routing\term_urls_of( get_post( $this->mug ) ) );
		$this->assertNull( Routing\resolve( 'category/gifts/mug' ) );
	}

	public function test_other_pages_cost_no_query_and_a_url_under_a_term_costs_few() {
		$count = fn( $url ) => count( $this->visit( $url )->queries );
		$count( '/' );
		$with  = array_map( $count, array( '/mug/', '/sample-page/', '/category/gifts/mug/' ) );

		update_option( 'symlinks_taxonomies', array() );
		$count( '/' );

		$this->assertSame( array_map( $count, array( '/mug/', '/sample-page/' ) ), array_slice( $with, 0, 2 ) );
		$this->assertLessThanOrEqual( $with[0] + 9, $with[2] );
	}

	public function test_a_page_of_search_results_costs_no_query() {
		update_option( 'posts_per_page', 1 );
		$this->visit( '/' );
		$search = $this->assertServes( 0, '/page/2/?s=ug' );

		$this->assertCount( count( $this->assertServes( 0, '/search/ug/page/2/' )->queries ), $search->queries );
		$this->assertRedirects( '/rug/', '/category/gifts/rug/?s=ug' );
	}

	public function test_a_draft_without_a_slug_is_not_looked_up() {
		$draft = $this->post_in( '', array( $this->gifts ), array( 'post_status' => 'draft' ) );
		$this->links( $this->gifts, $draft, $this->mug );

		$this->assertSame( 0, $this->queries_of( fn() => $this->assertSame( array(), $this->links( $this->gifts, $draft ) ) ) );
	}

	public function test_links_cost_the_same_for_any_number_of_posts() {
		$this->post( 'page', 'topics', array( slug( 'category' ) ) );
		$post_ids = array_map( fn( $number ) => $this->post_in( "item-$number", array( $this->kitchen ) ), range( 'a', 'z' ) );
		$cost     = function ( $post_ids ) {
			wp_cache_flush();

			return $this->queries_of( fn() => $this->assertCount( count( $post_ids ), $this->links( $this->home, ...$post_ids ) ) );
		};

		$this->assertSame( $cost( array_slice( $post_ids, 0, 2 ) ), $cost( $post_ids ) );
	}

	public function test_url_to_postid_asks_once_and_follows_a_change() {
		$this->assertSame( $this->mug, url_to_postid( home_url( '/category/gifts/mug/' ) ) );
		$this->assertSame( 0, $this->queries_of( fn() => url_to_postid( home_url( '/category/gifts/mug/' ) ) ) );

		wp_remove_object_terms( $this->mug, $this->gifts, 'category' );
		$this->assertSame( 0, url_to_postid( home_url( '/category/gifts/mug/' ) ) );
	}

	private function purged( $change ) {
		$urls = array();
		$note = function ( $purged ) use ( &$urls ) {
			$urls = array_merge( $urls, str_replace( home_url( '/category' ), '', $purged ) );
		};

		add_action( 'symlinks/purge_urls', $note );
		$change();
		remove_action( 'symlinks/purge_urls', $note );
		sort( $urls );

		return implode( ' ', array_unique( $urls ) );
	}

	public function test_saving_a_post_or_changing_its_terms_purges_its_urls() {
		$save = fn( $fields ) => $this->purged( fn() => $this->update( $this->rug, $fields ) );

		$this->assertSame( '/home/rug/', $save( array( 'post_content' => 'New' ) ) );
		$this->assertSame( '/home/kitchen/rug/ /home/rug/', $this->purged( fn() => wp_add_object_terms( $this->rug, $this->kitchen, 'category' ) ) );
		$this->assertSame( '/home/kitchen/rug/ /home/rug/', $this->purged( fn() => wp_remove_object_terms( $this->rug, $this->kitchen, 'category' ) ) );
		$this->assertSame( array(), array_diff( array( '/gifts/mat/', '/home/rug/' ), explode( ' ', $save( array( 'post_name' => 'mat' ) + array( 'post_category' => array( $this->gifts ) ) ) ) ) );
		$this->assertSame( '/gifts/mat/', $save( array( 'post_status' => 'draft' ) ) );
		$this->assertSame( '', $save( array( 'post_category' => array( $this->home ) ) ) );
		$this->assertSame( '/home/mat/', $save( array( 'post_status' => 'publish' ) ) );
		$this->assertContains( '/home/mat/', explode( ' ', $this->purged( fn() => wp_trash_post( $this->rug ) ) ) );
		$this->assertContains( '/gifts/mug/2/', explode( ' ', $this->purged( fn() => wp_delete_post( $this->mug, true ) ) ) );
	}

	public function test_changing_a_term_or_the_option_purges_nothing() {
		$this->assertSame( '', $this->purged( fn() => wp_update_term( $this->gifts, 'category', array( 'slug' => 'presents' ) ) ) );
		$this->assertSame( '', $this->purged( fn() => wp_delete_term( $this->home, 'category' ) ) );
		$this->assertSame( '/presents/rug/', $this->purged( fn() => wp_add_object_terms( $this->rug, $this->gifts, 'category' ) ) );
		$this->assertSame( '', $this->purged( fn() => update_option( 'symlinks_taxonomies', array( 'post_tag' ) ) ) );
	}
}
