<?php

namespace Symlinks\Tests;

/**
 * Calls the hooks of Yoast SEO and Rank Math, with what they pass, inside real requests.
 */
final class SeoPluginsTest extends TestCase {
	private $mba;
	private $fin;

	protected function setUp(): void {
		parent::setUp();
		kses_remove_filters();

		$this->mba = $this->post( 'page', 'mba', null, array( 'post_title' => '<b onclick="a()">MBA</b>' ) );
		$this->fin = $this->post( 'course', 'fin', array( under( $this->mba ), slug( 'plain' ) ) );
		$this->mu_plugin( 'define( "WPSEO_VERSION", "1" ); define( "RANK_MATH_VERSION", "1" );' );
	}

	private function filtered( $path, $hook, $value ) {
		$this->observe( "return apply_filters( '$hook', " . var_export( $value, true ) . ' );' );

		return $this->visit( $path )->seen;
	}

	private function yoast_crumb( $text, $path, $more = array() ) {
		return array( 'url' => home_url( $path ) ) + compact( 'text' ) + $more;
	}

	private function rank_math_crumb( $label, $path ) {
		return array( $label, $path ? home_url( $path ) : '' ) + array( 'hide_in_schema' => ! $path );
	}

	public function test_yoasts_trail_goes_through_the_parent_with_a_safe_title() {
		$home    = $this->yoast_crumb( 'Home', '/' );
		$archive = $this->yoast_crumb( 'Courses', '/courses/', array( 'ptarchive' => 'course' ) );
		$post    = $this->yoast_crumb( 'fin', '/courses/fin/', array( 'id' => $this->fin ) );
		$other   = $this->yoast_crumb( 'Other', '/other/', array( 'id' => 1 ) );
		$parent  = $this->yoast_crumb( '<b>MBA</b>', '/mba/', array( 'id' => $this->mba ) );
		$page    = array( 'text' => 'Page 2' );
		$trail   = fn( $path, ...$crumbs ) => $this->filtered( $path, 'wpseo_breadcrumb_links', $crumbs );

		$this->assertSame( array( $home, $parent, $post ), $trail( '/mba/fin/', $home, $archive, $post ) );
		$this->assertSame( array( $parent, $post ), $trail( '/mba/fin/', $archive, $post ) );
		$this->assertSame( array( $parent, array( 'url' => home_url( '/mba/fin/' ) ) + $post, $page ), $trail( '/mba/fin/', $post, $page ) );
		$this->assertSame( array( $home, $archive, $post ), $trail( '/plain/', $home, $archive, $post ) );
		$this->assertSame( array( $home, $post, $other ), $trail( '/mba/fin/', $home, $post, $other ) );

		update_post_meta( $this->mba, '_yoast_wpseo_bctitle', 'Short' );
		$this->assertSame( 'Short', $trail( '/mba/fin/', $post )[0]['text'] );
	}

	public function test_yoasts_crumb_for_a_term_names_the_term_and_has_its_title_for_breadcrumbs() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		update_option( 'wpseo_taxonomy_meta', array( 'category' => array( 1 => array( 'wpseo_bctitle' => 'Misc' ) ) ) );
		$post = $this->yoast_crumb( 'mug', '/mug/', array( 'id' => $this->post( 'post', 'mug' ) ) );
		$term = $this->yoast_crumb( 'Misc', '/category/uncategorized/', array( 'term_id' => 1 ) + array( 'taxonomy' => 'category' ) );

		$this->assertSame( array( $term, $post ), $this->filtered( '/category/uncategorized/mug/', 'wpseo_breadcrumb_links', array( $post ) ) );
	}

	public function test_rank_maths_product_redirect_is_off_at_a_symlink_alone() {
		$this->assertFalse( $this->filtered( '/mba/fin/', 'rank_math/woocommerce/product_redirection', true ) );
		$this->assertTrue( $this->filtered( '/courses/fin/', 'rank_math/woocommerce/product_redirection', true ) );
	}

	public function test_rank_maths_guess_at_a_product_yields_to_another_posts_symlink() {
		$story = $this->post( 'post', 'story', array( slug( 'stories/fin' ) ) );
		$this->mu_plugin(
			'add_filter( "request", fn( $vars ) => "fin" === basename( $GLOBALS["wp"]->request ) ? array( "product" => "fin", "name" => "fin", "post_type" => "course" ) : $vars, 11 );'
		);

		$this->assertServes( $this->fin, '/anything/fin/' );
		$this->assertServes( $story, '/stories/fin/' );
	}

	public function test_a_yoast_indexable_that_is_built_on_the_parent_keeps_the_real_permalink() {
		$this->observe(
			"\$indexable = (object) array( 'object_type' => 'post', 'object_id' => $this->fin, 'permalink' => get_permalink( $this->fin ) );
			return array( \$indexable->permalink, apply_filters( 'wpseo_should_save_indexable', true, \$indexable ), \$indexable->permalink );"
		);

		$this->assertSame( array( home_url( '/mba/fin/' ), true, home_url( '/courses/fin/' ) ), $this->visit( '/mba/' )->seen );

		// Outside a section, the code for sections is not even loaded.
		$this->assertSame( array( home_url( '/courses/fin/' ), true, home_url( '/courses/fin/' ) ), $this->visit( '/courses/fin/' )->seen );
	}

	public function test_rank_maths_trail_goes_through_the_parent() {
		$home    = $this->rank_math_crumb( 'Home', '/start/' );
		$archive = $this->rank_math_crumb( 'Courses', '/courses/' );
		$post    = $this->rank_math_crumb( 'fin', '/courses/fin/' );
		$parent  = $this->rank_math_crumb( 'MBA', '/mba/' );
		$page    = $this->rank_math_crumb( 'Page 2', '' );
		$trail   = fn( $path, ...$crumbs ) => $this->filtered( $path, 'rank_math/frontend/breadcrumb/items', $crumbs );

		$this->assertSame( array( $parent, $post ), $trail( '/mba/fin/', $archive, $post ) );

		update_option( 'rank-math-options-general', array( 'breadcrumbs_home' => 'on' ) );
		$this->assertSame( array( $home, $parent, $post ), $trail( '/mba/fin/', $home, $archive, $post ) );
		$this->assertSame( array( $home, $parent, $this->rank_math_crumb( 'fin', '/mba/fin/' ), $page ), $trail( '/mba/fin/', $home, $post, $page ) );
		$this->assertSame( array( $home, $archive, $post ), $trail( '/courses/fin/', $home, $archive, $post ) );
		$this->assertSame( array( $home, $archive ), $trail( '/mba/fin/', $home, $archive ) );
	}

	public function test_rank_maths_trail_of_the_posts_page_has_no_link_to_find_it_by() {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->post( 'page', 'start' ) );
		update_option( 'page_for_posts', $this->post( 'page', 'blog', array( under( $this->mba ) ) ) );
		$blog = $this->rank_math_crumb( 'Blog', '' );

		$this->assertSame( array( $this->rank_math_crumb( 'MBA', '/mba/' ), $blog ), $this->filtered( '/mba/blog/', 'rank_math/frontend/breadcrumb/items', array( $blog ) ) );
	}

	public function test_rank_maths_html_sitemap_gets_real_permalinks() {
		$this->observe( "return array( get_permalink( $this->fin ), apply_filters( 'rank_math/sitemap/html_sitemap_post_types', 'types' ), get_permalink( $this->fin ) );" );

		$this->assertSame( array( home_url( '/mba/fin/' ), 'types', home_url( '/courses/fin/' ) ), $this->visit( '/mba/' )->seen );
	}
}
