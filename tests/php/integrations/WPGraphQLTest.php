<?php

namespace Symlinks\Tests;

use Symlinks\Integrations;
use WP;
use WP_Query;

/**
 * WPGraphQL is stood in for by a resolver that fires its two filters around a query, and answers with the URI that it ended at.
 */
final class WPGraphQLTest extends TestCase {
	private $mba;
	private $fin;

	protected function setUp(): void {
		parent::setUp();
		Integrations\load( 'wp-graphql', 'WPGraphQL' );

		$this->mba = $this->post( 'page', 'mba' );
		$this->fin = $this->post( 'course', 'fin', array( under( $this->mba ), slug( 'short' ), slug( 'mba' ) ) );
	}

	/** The URI that is resolved in the end, if WPGraphQL makes these query vars of the first one. */
	private function resolved( $uri, $vars = array( 'error' => '404' ), $extra_vars = '' ) {
		$resolver = new class() {
			public function resolve_uri( $uri ) {
				return str_replace( home_url(), '', $uri );
			}
		};
		$context  = (object) array( 'node_resolver' => $resolver );
		$wp       = new WP();

		apply_filters( 'graphql_pre_resolve_uri', null, $uri, $context, $wp, $extra_vars );
		$wp->did_permalink = true;
		$wp->query_vars    = $vars;

		return apply_filters( 'graphql_resolve_uri', null, $uri, null, new WP_Query( $vars ), $context, $wp, $extra_vars );
	}

	public function test_a_symlink_or_a_page_in_its_tree_is_resolved_as_the_permalink() {
		$this->post( 'page', 'rules', null, array( 'post_parent' => $this->post( 'page', 'handbook', array( slug( 'hb' ) + array( 'children' => true ) ) ) ) );

		$this->assertSame( '/courses/fin/', $this->resolved( '/mba/fin/' ) );
		$this->assertSame( '/courses/fin/', $this->resolved( 'short', array( 'name' => 'short' ) ) );
		$this->assertSame( '/handbook/rules/', $this->resolved( '/hb/rules/' ) );
		$this->assertNull( $this->resolved( '/hb/nothing/' ) );
	}

	public function test_what_it_finds_itself_comes_first_and_a_slug_is_no_path() {
		$this->assertNull( $this->resolved( '/short/', array( 'category_name' => 'uncategorized' ) ) );
		$this->assertNull( $this->resolved( 'short', array( 'name' => 'short' ), array( 'name' => 'short' ) ) );
	}

	public function test_it_looks_without_our_stored_rules() {
		$this->mu_plugin( 'add_filter( "symlinks/max_stored_rules", fn() => 200, 99 );' );
		$this->visit( '/' );
		$count = fn() => count( preg_grep( '/do_not_redirect/', get_option( 'rewrite_rules' ) ) );

		apply_filters( 'graphql_pre_resolve_uri', null, '/short/', null, new WP(), '' );
		$this->assertSame( 0, $count() );

		$this->resolved( '/short/' );
		$this->assertSame( 2, $count() );
	}

	public function test_a_visitor_sees_live_symlinks_only() {
		$this->mu_plugin(
			'define( "WPGRAPHQL_VERSION", "1" );
			function register_graphql_object_type() {}
			function register_graphql_field( $type, $name, $config ) { $GLOBALS["resolvers"]["$type.$name"] = $config["resolve"]; }'
		);
		$this->observe( "do_action( 'graphql_register_types' ); return \$GLOBALS['resolvers']['ContentNode.symlinks']( (object) array( 'databaseId' => $this->fin ) );" );
		$states = fn( $role ) => array_column( $this->visit( '/', array( 'user' => $this->user( $role ) ) )->seen, 'state', 'uri' );
		$live   = array_fill_keys( array( '/mba/fin/', '/short/' ), 'live' );

		$this->assertSame( $live, $states( 'visitor' ) );
		$this->assertSame( $live, $states( 'author' ) );
		$this->assertSame( $live + array( '/mba/' => 'taken' ), $states( 'editor' ) );
	}

	public function test_a_connection_pages_through_an_arranged_section_in_both_directions() {
		$dated = fn( $slug, $day ) => $this->post( 'post', $slug, array( under( $this->mba ) ), array( 'post_date' => "2020-01-0$day" ) );
		$ids   = array_combine( range( 'a', 'e' ), array_map( $dated, range( 'a', 'e' ), array( 3, 1, 2, 2, 4 ) ) );
		$slugs = function ( $args = array() ) {
			$args = array( 'symlink_parent' => $this->mba ) + array( 'post_type' => 'post' ) + $args;

			return implode( '', wp_list_pluck( ( new WP_Query( apply_filters( 'graphql_post_object_connection_query_args', $args ) ) )->posts, 'post_name' ) );
		};

		$this->assertStringStartsWith( 'ea', $slugs() );
		$this->assertSame( 'bcdae', $slugs( array( 'orderby' => array( 'symlink_order' => 'DESC' ) ) ) );

		update_post_meta( $this->mba, 'symlinks_order', array( $ids['e'], 1, $ids['b'] ) );
		$this->assertSame( 'ebcda', $slugs() );
		$this->assertSame( 'bcda', $slugs( array( 'graphql_after_cursor' => $ids['e'] ) ) );
		$this->assertSame( 'da', $slugs( array( 'graphql_after_cursor' => $ids['c'] ) ) );
		$this->assertSame( 'cbe', $slugs( array( 'graphql_before_cursor' => $ids['d'] ) + array( 'graphql_args' => array( 'last' => 9 ) ) ) );
		$this->assertSame( 'abcde', $slugs( array( 'orderby' => array( 'post_name' => 'ASC' ) ) ) );
	}

	public function test_a_connection_to_posts_can_be_limited_to_a_section() {
		$fields = fn( $class ) => array_keys( apply_filters( 'graphql_input_fields', array(), 'WhereArgs', array( 'queryClass' => $class ) ) );
		$args   = array(
			'post_type' => 'course',
			'fields'    => 'ids',
		);
		$found  = fn( $id ) => get_posts( apply_filters( 'graphql_map_input_fields_to_wp_query', $args, array( 'symlinkParent' => $id ) ) + array( 'suppress_filters' => false ) );
		$this->post( 'course', 'law' );

		$this->assertSame( array( 'symlinkParent' ), $fields( 'WP_Query' ) );
		$this->assertSame( array(), $fields( 'WP_Term_Query' ) );
		$this->assertSame( array( $this->fin ), $found( "$this->mba" ) );
		$this->assertSame( array( $this->fin ), $found( base64_encode( "post:$this->mba" ) ) );
		$this->assertSame( array(), $found( 'nonsense' ) );
	}
}
