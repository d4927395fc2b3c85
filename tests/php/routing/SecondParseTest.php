<?php

namespace Symlinks\Tests;

/**
 * Plugins that take part in parsing must not notice the second parse. Each snippet does what the named plugin does.
 */
final class SecondParseTest extends TestCase {
	private $sale;

	protected function setUp(): void {
		parent::setUp();

		$this->sale = $this->post( 'post', 'sale', array( slug( 'offer' ), under( 2 ), slug( 'courses/party' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->visit( '/' );
	}

	/** The Events Calendar. */
	public function test_a_property_set_in_the_first_query_does_not_survive() {
		$this->mu_plugin(
			'add_action( "init", fn() => $GLOBALS["wp_the_query"]->set_early = true );
			add_action( "parse_query", fn( $query ) => "course" === $query->get( "post_type" ) && $query->is_course_query = true );'
		);
		$this->observe( 'return array( isset( $GLOBALS["wp_query"]->is_course_query ), isset( $GLOBALS["wp_query"]->set_early ) );' );

		$this->assertSame( array( true, true ), $this->visit( '/courses/nothing-here/' )->seen );
		$this->assertSame( array( false, true ), $this->assertServes( $this->sale, '/courses/party/' )->seen );
	}

	/**
	 * @testWith ["$GLOBALS['wp_query'] = clone $query;"]
	 *           ["$GLOBALS['wp_query'] = $GLOBALS['wp_the_query'] = clone $query;"]
	 */
	public function test_a_replaced_query_object_is_put_back( $replace ) {
		$this->mu_plugin( "add_filter( 'pre_handle_404', function ( \$done, \$query ) { if ( ! \$query->posts ) { $replace } return \$done; }, 10, 2 );" );
		$this->observe( 'return array( $GLOBALS["wp_query"]->is_main_query(), $GLOBALS["wp_query"]->post->ID );' );

		$this->assertSame( array( true, $this->sale ), $this->assertServes( $this->sale, '/offer/' )->seen );
	}

	public function test_what_a_plugin_finds_with_a_query_object_of_its_own_is_real_content() {
		$this->mu_plugin( 'add_filter( "pre_handle_404", function ( $done ) { "offer" === $GLOBALS["wp"]->request && $GLOBALS["wp_query"] = new WP_Query( "page_id=2" ); return $done; } );' );

		$this->assertServes( 2, '/offer/' );
	}

	public function test_what_a_plugins_own_run_of_the_main_query_finds_and_discards_is_not_real_content() {
		$this->mu_plugin( 'add_filter( "pre_handle_404", function ( $done, $query ) { if ( ! $query->posts ) { $copy = clone $query; $query->query( "page_id=2" ); $GLOBALS["wp_query"] = $copy; } return $done; }, 10, 2 );' );

		$this->assertServes( $this->sale, '/offer/' );
	}

	/** Redirection's Permalink Migration. */
	public function test_a_parse_with_regenerated_rules_sees_no_symlink_and_leaves_no_trace() {
		$this->mu_plugin(
			'add_filter( "pre_handle_404", function ( $done, $query ) {
				if ( $query->posts ) {
					return $done;
				}
				$structure = fn() => "/%year%/%postname%";
				$rules = function () {
					$GLOBALS["wp_rewrite"]->init();
					$GLOBALS["wp_rewrite"]->matches = "matches";
					return $GLOBALS["wp_rewrite"]->rewrite_rules();
				};
				$copy = clone $query;
				add_filter( "pre_option_permalink_structure", $structure );
				add_filter( "pre_option_rewrite_rules", $rules );
				$GLOBALS["wp"]->parse_request();
				$GLOBALS["wp"]->query_posts();
				remove_filter( "pre_option_permalink_structure", $structure );
				remove_filter( "pre_option_rewrite_rules", $rules );
				if ( is_single() && $query->posts ) {
					wp_redirect( get_permalink( $query->posts[0] ), 301 );
					exit;
				}
				$GLOBALS["wp_query"] = $copy;
				return $done;
			}, 10, 2 );'
		);
		$this->observe( 'return get_permalink( 2 );' );

		$this->assertSame( 301, $this->visit( '/' . wp_date( 'Y' ) . '/sale' )->status );
		$this->assertSame( home_url( '/sample-page/' ), $this->assertServes( $this->sale, '/offer/' )->seen );
		$this->assertServes( $this->sale, '/sample-page/sale/2/' );
	}

	/**
	 * Custom Permalinks, and a careless variant of it.
	 *
	 * @testWith ["$_SERVER['REQUEST_URI'] = $sent;"]
	 *           [""]
	 */
	public function test_a_nested_parse_of_another_uri_does_not_lose_the_visitors_path( $restore ) {
		$this->mu_plugin(
			'add_filter( "request", function ( $vars ) {
				$sent = $_SERVER["REQUEST_URI"];
				if ( ! str_starts_with( $sent, "/sample-page/" ) ) {
					return $vars;
				}
				unset( $_SERVER["PATH_INFO"] );
				$_SERVER["REQUEST_URI"] = str_replace( "sample-page", "hello-world", $sent );
				$GLOBALS["wp"]->parse_request();
				' . $restore . '
				return $GLOBALS["wp"]->query_vars;
			} );'
		);
		$this->observe( 'return $_SERVER["REQUEST_URI"];' );

		$visit = $this->assertServes( $this->sale, '/sample-page/sale/?a=1' );

		$this->assertSame( array( '2', '/sample-page/sale/?a=1' ), array( $visit->parent, $visit->seen ) );
	}

	public function test_a_parse_from_a_later_hook_does_not_end_the_visit() {
		$this->mu_plugin( 'add_action( "wp", fn( $wp ) => $wp->parse_request() );' );
		$this->observe( 'return Symlinks\Routing\current_symlink()["path"] ?? null;' );

		$this->assertSame( 'offer', $this->assertServes( $this->sale, '/offer/' )->seen );
	}

	public function test_a_plugin_may_run_the_whole_request_again_for_the_same_uri_or_another() {
		$other = $this->post( 'post', 'other', array( slug( 'offer/print' ), slug( 'inner' ) ) );
		$this->mu_plugin( 'add_action( "template_redirect", function () { unset( $_SERVER["PATH_INFO"] ); $_SERVER["REQUEST_URI"] = $_GET["uri"] ?? $_SERVER["REQUEST_URI"]; wp(); }, 99 );' );

		// The first route, through `offer/print`, leads nowhere.
		$this->assertServes( $this->sale, '/offer/print/a/b/' );
		$this->assertServes( $other, '/offer/?uri=/inner/' );
	}

	/**
	 * AMP, which does it last, and a plugin that does it earlier.
	 *
	 * @testWith ["PHP_INT_MAX"]
	 *           ["10"]
	 */
	public function test_a_suffix_that_is_cut_off_for_the_first_parse_works_after_a_symlink( $priority ) {
		$guitar = $this->post( 'post', 'guitar', array( slug( 'gear/lite' ) ) );
		$this->mu_plugin(
			'add_action( "plugins_loaded", function () {
				$sent = $_SERVER["REQUEST_URI"] ?? "";
				if ( str_ends_with( $sent, "/lite/" ) ) {
					add_filter( "do_parse_request", function ( $parse ) use ( $sent ) {
						if ( ! did_action( "parse_request" ) ) {
							$_SERVER["REQUEST_URI"] = substr( $sent, 0, -5 );
							unset( $_SERVER["PATH_INFO"] );
						}
						return $parse;
					}, ' . $priority . ' );
					add_filter( "request", fn( $vars ) => $vars + array( "lite" => "yes" ) );
					add_action( "parse_request", fn() => $_SERVER["REQUEST_URI"] = $sent );
				}
			} );'
		);

		$this->assertSame( 'yes', $this->assertServes( $this->sale, '/sale/lite/' )->vars['lite'] );
		$this->assertSame( 'yes', $this->assertServes( $this->sale, '/offer/lite/' )->vars['lite'] );
		$this->assertEquals( 2, $this->assertServes( $this->sale, '/offer/2/lite/' )->vars['page'] );
		$this->assertServes( $guitar, '/gear/lite/' );
	}

	public function redirects_of_the_permalink() {
		return array(
			'by URI, as Safe Redirect Manager' => array( 'parse_request', 'str_starts_with( $_SERVER["REQUEST_URI"], "/sale/" )' ),
			'by path'                          => array( 'request', '"sale" === $GLOBALS["wp"]->request' ),
			'by query'                         => array( 'pre_get_posts', '$value->is_main_query() && "sale" === $value->get( "name" )' ),
		);
	}

	/** @dataProvider redirects_of_the_permalink */
	public function test_a_redirect_of_the_permalink_to_the_visited_url_is_no_loop( $hook, $condition ) {
		$this->mu_plugin(
			"add_filter( '$hook', function ( \$value ) { if ( $condition ) { wp_safe_redirect( '/offer', 301 ); exit; } return \$value; }, 0 );
			add_filter( '$hook', function ( \$value ) { if ( $condition && isset( \$_GET['guard'] ) ) { wp_die( 'No', 403 ); } return \$value; }, 0 );"
		);
		$this->observe( 'return $GLOBALS["wp_current_filter"];' );

		$this->assertRedirects( '/offer', '/sale/' );
		$this->assertSame( array( 'template_include', 'test_observe' ), $this->assertServes( $this->sale, '/offer/?a=1' )->seen );
		$this->assertSame( 403, $this->visit( '/offer/?guard' )->status );

		// Any other redirect of the permalink applies.
		$this->assertRedirects( '/offer', '/sample-page/sale/' );
	}

	public function test_a_redirect_that_adds_a_query_argument_to_the_visited_url_applies() {
		$this->mu_plugin(
			'add_action( "pre_get_posts", function ( $query ) {
				if ( $query->is_main_query() && "sale" === $query->get( "name" ) ) { wp_safe_redirect( "/offer/?age_check=" . uniqid() ); exit; }
			} );'
		);

		$visit = $this->visit( '/offer/' );

		$this->assertStringContainsString( '/offer/?age_check=', $visit->location );
		$this->assertServes( $this->sale, '/offer/?age_check=1' );
	}

	public function test_a_former_path_that_the_permalink_redirects_to_serves_the_post() {
		$this->mu_plugin( 'add_action( "parse_request", function ( $wp ) { if ( "sale" === $wp->request ) { wp_safe_redirect( "/sample-page/sale/", 301 ); exit; } } );' );
		$this->update( 2, array( 'post_name' => 'renamed' ) );

		$this->assertRedirects( '/sample-page/sale/', '/renamed/sale/' );
		$this->assertServes( $this->sale, '/sample-page/sale/' );
	}

	/** Rank Math with WooCommerce's product base removed. */
	public function test_a_symlink_answers_where_a_plugin_finds_its_post_by_the_last_segment() {
		$fin = $this->post( 'course', 'fin', array( under( 2 ) ) );
		$law = $this->post( 'course', 'law' );
		$this->set_symlinks( 1, array( slug( 'other/fin' ) ) );
		$this->visit( '/' );
		$this->mu_plugin(
			'add_filter( "request", function ( $vars ) {
				$name = basename( $GLOBALS["wp"]->request );
				return in_array( $name, array( "fin", "law" ), true ) ? array( "post_type" => "course", "name" => $name ) : $vars;
			}, 11 );'
		);

		$this->assertSame( '2', $this->assertServes( $fin, '/sample-page/fin/' )->parent );
		$this->assertSame( '2', $this->assertServes( $fin, '/sample-page/fin/?tag=x' )->parent );
		$this->assertArrayNotHasKey( 'x-symlink', $this->assertServes( $fin, '/other/fin/' )->headers );
		$this->assertSame( array(), $this->assertServes( $fin, '/courses/fin/' )->queries_matching( '/symlinks_index/' ) );
		$this->assertSame( array(), $this->assertServes( $law, '/other/law/' )->queries_matching( '/symlinks_index/' ) );
	}
}
