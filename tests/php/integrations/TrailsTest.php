<?php

namespace Symlinks\Tests;

/**
 * The one trail: as themes get it, and in the shapes of All in One SEO, The SEO Framework, SEOPress and Breadcrumb NavXT.
 */
final class TrailsTest extends TestCase {
	private $handbook;

	protected function setUp(): void {
		parent::setUp();
		kses_remove_filters();

		$tree           = array( 'children' => true );
		$mba            = $this->post( 'page', 'mba', null, array( 'post_title' => '<b>MBA</b>' ) );
		$docs           = $this->post( 'page', 'docs' );
		$this->handbook = $this->post( 'page', 'handbook', array( under( $mba ) + $tree, slug( 'hb' ) + $tree ), array( 'post_parent' => $docs ) );
		$rules          = $this->post( 'page', 'rules', null, array( 'post_parent' => $this->handbook ) );
		$this->post( 'page', 'exams', null, array( 'post_parent' => $rules ) );
	}

	/** Prints a trail, which the code gives as pairs of a label and a URL. `$own` is the trail at the permalink. */
	private function trail( $path, $code ) {
		$this->observe(
			'$own = array( array( "Home", home_url() ), array( "docs", home_url( "/docs/" ) ), array( "post", get_permalink() ) );' . $code
		);

		return str_replace( home_url(), '', implode( ' > ', array_map( fn( $pair ) => implode( ' ', $pair ), $this->visit( $path )->seen ) ) );
	}

	public function test_the_trail_runs_through_the_parent_and_the_tree() {
		$code = 'return array_map( fn( $crumb ) => array( $crumb["title"], $crumb["url"] ), Symlinks\get_trail() ?? array( array( "title" => "own", "url" => "trail" ) ) );';

		$this->assertSame( '<b>MBA</b> /mba/ > handbook /mba/handbook/ > rules /mba/handbook/rules/', $this->trail( '/mba/handbook/rules/exams/', $code ) );
		$this->assertSame( 'docs /docs/ > handbook /hb/', $this->trail( '/hb/rules/', $code ) );
		$this->assertSame( 'own trail', $this->trail( '/hb/', $code ) );
		$this->assertSame( 'own trail', $this->trail( '/docs/handbook/rules/', $code ) );

		$this->update( get_page_by_path( 'docs/handbook/rules' )->ID, array( 'post_status' => 'private' ) );
		$this->assertSame( 'docs /docs/ > handbook /hb/', $this->trail( '/hb/rules/exams/', $code ) );
	}

	public function test_the_manuals_example_prints_the_trail() {
		preg_match( '/```php\n(.+?)```/s', file_get_contents( dirname( __DIR__, 3 ) . '/docs/compatibility.md' ), $example );
		$this->observe( "ob_start(); $example[1] return str_replace( home_url(), '', ob_get_clean() );" );

		$this->assertSame(
			'<a href="/mba/">&lt;b&gt;MBA&lt;/b&gt;</a> › <a href="/mba/handbook/">handbook</a> › ',
			$this->visit( '/mba/handbook/rules/' )->seen
		);
		$this->assertSame( '', $this->visit( '/docs/handbook/' )->seen );
	}

	public function plugins() {
		return array(
			'All in One SEO'    => array(
				'function aioseo() { return new stdClass(); }',
				'$crumbs = array_map( fn( $pair, $type ) => array( "label" => $pair[0], "link" => $pair[1], "type" => $type ), $own, array( "homePage", "page", "page" ) );
				return array_map( fn( $crumb ) => array( $crumb["label"], $crumb["link"] ), apply_filters( "aioseo_breadcrumbs_trail", $crumbs ) );',
				'MBA',
			),
			'The SEO Framework' => array(
				'define( "THE_SEO_FRAMEWORK_VERSION", "1" );',
				'$crumbs = array_map( fn( $pair ) => array( "url" => $pair[1], "name" => $pair[0] ), $own );
				return array_map( "array_reverse", apply_filters( "the_seo_framework_breadcrumb_list", $crumbs, null ) );',
				'MBA',
			),
			'SEOPress'          => array( 'define( "SEOPRESS_VERSION", "1" );', 'return apply_filters( "seopress_pro_breadcrumbs_crumbs", $own );', 'MBA' ),
			'WooCommerce'       => array( 'define( "WC_VERSION", "1" );', 'return apply_filters( "woocommerce_get_breadcrumb", $own, new stdClass() );', 'MBA' ),
			'Breadcrumb NavXT'  => array(
				'function bcn_display() {}
				class bcn_breadcrumb {
					public $title, $types, $url;
					function __construct( $title, $template, $types, $url ) { list( $this->title, $this->types, $this->url ) = array( $title, $types, $url ); }
					function get_types() { return $this->types; }
					function get_url() { return $this->url; }
					function is_linked() { return false; }
				}',
				'$crumbs = array_map( fn( $pair, $type ) => new bcn_breadcrumb( $pair[0], "", array( $type ), $pair[1] ), $own, array( "home", "post", "current-item" ) );
				$trail = (object) array( "breadcrumbs" => array_reverse( $crumbs ), "opt" => array() );
				do_action( "bcn_after_fill", $trail );
				return array_map( fn( $crumb ) => array( $crumb->title, $crumb->url ), array_reverse( $trail->breadcrumbs ) );',
				'<b>MBA</b>',
			),
		);
	}

	/** @dataProvider plugins */
	public function test_a_plugins_trail_follows_the_symlink_and_is_its_own_elsewhere( $plugin, $code, $mba ) {
		$this->mu_plugin( $plugin );
		$post = 'post /docs/handbook/rules/';

		$this->assertSame( "Home  > $mba /mba/ > handbook /mba/handbook/ > $post", $this->trail( '/mba/handbook/rules/', $code ) );
		$this->assertSame( "Home  > docs /docs/ > $post", $this->trail( '/docs/handbook/rules/', $code ) );

		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->post( 'post', 'mug' );
		$this->assertSame( 'Home  > Uncategorized /category/uncategorized/ > post /mug/', $this->trail( '/category/uncategorized/mug/', $code ) );
	}

	public function test_all_in_one_seo_can_leave_out_the_post() {
		$this->mu_plugin( 'function aioseo() { return (object) array( "breadcrumbs" => new class() { function showCurrentItem() { return false; } } ); }' );
		$code = '$crumbs = array( array( "label" => "docs", "link" => home_url( "/docs/" ), "type" => "page" ) );
			return array_map( fn( $crumb ) => array( $crumb["label"] ), apply_filters( "aioseo_breadcrumbs_trail", $crumbs ) );';

		$this->assertSame( 'MBA', $this->trail( '/mba/handbook/', $code ) );
	}

	public function test_breadcrumb_navxt_without_its_class_is_left_alone() {
		$this->mu_plugin( 'function bcn_display() {}' );

		$code = '$trail = (object) array( "breadcrumbs" => array( "as it was" ) ); do_action( "bcn_after_fill", $trail ); return array( $trail->breadcrumbs );';

		$this->assertSame( 'as it was', $this->trail( '/mba/handbook/', $code ) );
	}
}
