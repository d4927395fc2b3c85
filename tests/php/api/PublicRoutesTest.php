<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use WP_REST_Request;

use function Symlinks\get_symlinks;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * The routes `symlinks/v1/symlinks` and `symlinks/v1/resolve`, and the abilities that run them.
 */
class PublicRoutesTest extends BulkTestCase {
	private const ROUTE = '/symlinks/v1/symlinks';

	private function paths( $params = array() ) {
		$response = $this->rest( 'GET', self::ROUTE, $params );

		return $response->is_error() ? $response->get_status() : array_column( $response->get_data(), 'path' );
	}

	private function status( $method, $params ) {
		return $this->rest( $method, self::ROUTE, $params )->get_status();
	}

	public function test_items_are_those_of_get_symlinks_and_fit_the_schema() {
		$mba  = $this->post( 'page', 'mba' );
		$post = $this->post( 'page', 'book', array( slug( 'late' ) ) );
		$this->set_symlinks( $post, array( tree( slug( 'Guide/', 301 ) ), under( $mba, 'core' ), under( 999999 ), slug( 'late' ), slug( str_repeat( 'x', 1001 ) ) ) );
		$this->act_as( 'editor' );

		$extra  = compact( 'post' ) + array( 'last_visit' => '' );
		$items  = $this->rest( 'GET', self::ROUTE, compact( 'post' ) )->get_data();
		$schema = $this->rest( 'OPTIONS', self::ROUTE )->get_data()['schema'] + array( 'additionalProperties' => false );

		$this->assertSame( array_map( fn( $symlink ) => $symlink + $extra, get_symlinks( $post ) ), $items );
		foreach ( $items as $item ) {
			$this->assertTrue( rest_validate_value_from_schema( $item, $schema ) );
		}
	}

	public function test_the_list_is_filtered_and_refuses_bad_parameters() {
		$this->post( 'post', 'one', array( slug( 'a' ), slug( 'feed' ) ) );
		$tax = $this->post( 'course', 'tax', array( slug( 'b' ), slug( 'a' ) ) );
		$this->act_as( 'editor' );

		$expected = array(
			''                        => array( 'a', 'feed', 'b', 'a' ),
			"post=$tax"               => array( 'b', 'a' ),
			'post_type=post'          => array( 'a', 'feed' ),
			'state=taken,duplicate'   => array( 'feed', 'a' ),
			'search=fee'              => array( 'feed' ),
			'search=/courses/tax/'    => array( 'b', 'a' ),
			'search=tax&state[]=live' => array( 'b' ),
			'post=999999'             => 404,
			'post=0'                  => 400,
			'state=former'            => 400,
			'per_page=101'            => 400,
			'search[]=x'              => 400,
			'page=2'                  => 400,
		);
		foreach ( $expected as $query => $paths ) {
			$this->assertSame( $paths, $this->paths( wp_parse_args( $query ) ), $query );
		}
	}

	public function test_the_list_pages_as_core_does_with_no_query_for_each_post() {
		global $wpdb;

		$this->many_posts( 'c', 25, fn( $number ) => array( slug( "p-$number" ) ) );
		$this->act_as( 'editor' );

		$response = $this->rest( 'GET', self::ROUTE, array( 'page' => 2 ) );
		$headers  = $response->get_headers();

		$this->assertSame( array_map( fn( $number ) => "p-$number", range( 11, 20 ) ), array_column( $response->get_data(), 'path' ) );
		$this->assertSame( array( '25', '3' ), array( $headers['X-WP-Total'], $headers['X-WP-TotalPages'] ) );
		$this->assertMatchesRegularExpression( '/page=1>; rel="prev".*page=3>; rel="next"/', $headers['Link'] );

		$queries = array();
		foreach ( array( 2, 25 ) as $per_page ) {
			wp_cache_flush();
			$before = $wpdb->num_queries;
			$this->paths( compact( 'per_page' ) );
			$queries[] = $wpdb->num_queries - $before;
		}
		$this->assertSame( $queries[0], $queries[1] );
	}

	public function test_the_list_leaves_out_posts_that_the_user_may_not_read() {
		$secret = $this->post( 'page', 'secret', array( slug( 'hidden' ) ), array( 'post_status' => 'private' ) );
		$this->post( 'page', 'open', array( slug( 'shown' ) ) );
		$this->act_as( 'editor' );
		wp_get_current_user()->add_cap( 'read_private_pages', false );
		wp_get_current_user()->add_cap( 'edit_private_pages', false );

		$this->assertSame( array( 'shown' ), $this->paths() );
		$this->assertSame( 403, $this->paths( array( 'post' => $secret ) ) );
		$this->assertSame( '1', $this->rest( 'GET', self::ROUTE )->get_headers()['X-WP-Total'] );
	}

	public function test_being_allowed_to_edit_a_post_is_enough_to_list_its_symlinks() {
		$post = $this->post( 'page', 'shared', array( slug( 'a' ) ), array( 'post_status' => 'private' ) );
		$this->act_as( 'subscriber' );
		add_filter( 'map_meta_cap', fn( $caps, $cap ) => 'edit_post' === $cap ? array( 'read' ) : $caps, 10, 2 );

		$this->assertSame( array( 'a' ), $this->paths( compact( 'post' ) ) );
	}

	public function test_post_adds_updates_and_refuses() {
		$mba    = $this->post( 'page', 'mba' );
		$secret = $this->post( 'page', 'secret', null, array( 'post_status' => 'draft' ) );
		$post   = $this->post( 'post', 'one', null, array( 'post_author' => $this->act_as( 'author' ) ) );
		$add    = fn( $entry ) => $this->status( 'POST', array( 'post' => $post ) + $entry );

		$this->assertSame( array( 201, 201 ), array( $add( slug( 'a\\b' ) ), $add( under( $mba ) ) ) );
		$this->visit( '/mba/one/' );

		$updated = $this->rest( 'POST', self::ROUTE, compact( 'post' ) + under( $mba, null, 302 ) )->get_data();
		$this->assertSame( array( 302, $post, wp_date( 'Y-m-d' ) ), array( $updated['redirect'], $updated['post'], $updated['last_visit'] ) );

		$this->assertSame( array( 409, 409 ), array_map( $add, array( slug( 'mba' ), slug( 'mba/one' ) ) ) );
		foreach ( array( array(), slug( '..' ), slug( 'x', 307 ), array( 'type' => 'parent' ), under( $secret ), under( 999999 ), under( -1 ) ) as $entry ) {
			$this->assertSame( 400, $add( $entry ), wp_json_encode( $entry ) );
		}
		$this->assertSame( 404, $this->status( 'POST', array( 'post' => 999999 ) + slug( 'x' ) ) );
		$this->assertSame( array( slug( 'a\\b' ), under( $mba, null, 302 ) ), $this->entries( $post ) );
	}

	public function test_delete_takes_a_path_or_an_entry() {
		$post   = $this->post( 'post', 'one', array( slug( 'a' ), under( 999999 ), slug( 'b' ) ) );
		$remove = fn( $which ) => $this->status( 'DELETE', array( 'post' => $post ) + $which );
		$this->act_as( 'editor' );

		$this->assertSame( array( 200, 404, 200, 400 ), array_map( $remove, array( array( 'path' => '/a/' ), array( 'path' => 'a' ), under( 999999 ), array() ) ) );
		$this->assertSame( array( slug( 'b' ) ), $this->entries( $post ) );
	}

	/** @dataProvider permissions */
	public function test_each_role_may_do_what_it_may_on_the_screens( $role, $expected ) {
		$theirs = $this->post( 'post', 'theirs', array( slug( 'a' ) ) );
		$own    = $this->post( 'post', 'own', array( slug( 'a' ) ), array( 'post_author' => $this->act_as( $role ) ) );

		$statuses = array( $this->status( 'GET', array() ) );
		foreach ( array( $theirs, $own ) as $post ) {
			$statuses[] = $this->status( 'GET', compact( 'post' ) );
			$statuses[] = $this->status( 'POST', compact( 'post' ) + slug( "p-$post" ) );
			$statuses[] = $this->status( 'DELETE', compact( 'post' ) + array( 'path' => 'a' ) );
		}

		$this->assertSame( $expected, implode( ' ', $statuses ) );
	}

	public function permissions() {
		return array(
			array( 'administrator', '200 200 201 200 200 201 200' ),
			array( 'editor', '200 200 201 200 200 201 200' ),
			array( 'author', '403 403 403 403 200 201 200' ),
			array( 'contributor', '403 403 403 403 403 403 403' ),
			array( 'subscriber', '403 403 403 403 403 403 403' ),
			array( 'visitor', '401 401 401 401 401 401 401' ),
		);
	}

	public function test_the_sites_filters_govern_writes() {
		$mba  = $this->post( 'page', 'mba' );
		$post = $this->post( 'post', 'one', array( under( $mba ) ) );
		$this->act_as( 'editor' );

		add_filter( 'symlinks/can_link_under', '__return_false' );
		$this->assertSame( 403, $this->status( 'POST', compact( 'post' ) + under( $mba, 'new' ) ) );
		$this->assertSame( 201, $this->status( 'POST', compact( 'post' ) + under( $mba, null, 301 ) ) );

		add_filter( 'auth_post_meta_symlinks', '__return_false' );
		$this->assertSame( 403, $this->status( 'POST', compact( 'post' ) + slug( 'new' ) ) );
		$this->assertSame( 403, $this->status( 'DELETE', compact( 'post' ) + under( $mba ) ) );
		$this->assertSame( array( 'mba/one' ), $this->paths( compact( 'post' ) ) );
	}

	public function test_over_http_a_write_needs_the_nonce() {
		$post = $this->post( 'post', 'one' );
		$body = wp_json_encode( compact( 'post' ) + slug( 'a' ) );
		$this->log_in( 'editor' );
		$nonce = array( 'X-WP-Nonce: ' . wp_create_nonce( 'wp_rest' ) );

		$this->assertSame( 401, $this->request( '/wp-json' . self::ROUTE, $body )->status );
		$this->assertSame( 201, $this->request( '/wp-json' . self::ROUTE, $body, $nonce )->status );
		$this->assertSame( 200, $this->request( '/wp-json' . self::ROUTE . "?post=$post", null, $nonce )->status );
	}

	public function test_a_symlink_from_a_field_has_its_source_and_can_only_be_replaced_by_an_own_entry() {
		$mba  = $this->post( 'page', 'mba' );
		$post = $this->post( 'course', 'tax', null, array( 'meta_input' => array( 'programs' => $mba ) ) );
		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'programs' ) );" );
		$this->visit( '/' );
		$this->act_as( 'editor' );

		$item = $this->rest( 'GET', self::ROUTE )->get_data()[0];
		$this->assertEquals( get_symlinks( $post )[0] + compact( 'post' ) + array( 'last_visit' => '' ), $item );
		$this->assertSame( 'programs', $item['source'] );

		$refusal = $this->rest( 'DELETE', self::ROUTE, compact( 'post' ) + array( 'path' => 'mba/tax' ) );
		$this->assertSame( array( 409, 'symlinks_from_field' ), array( $refusal->get_status(), $refusal->get_data()['code'] ) );
		$this->assertSame( 409, $this->status( 'POST', compact( 'post' ) + slug( 'mba/tax' ) ) );

		$this->assertSame( 201, $this->status( 'POST', compact( 'post' ) + under( $mba, null, 301 ) ) );
		$this->assertSame( array(), array_column( get_symlinks( $post ), 'source' ) );
	}

	public function test_a_page_in_a_tree_is_a_clash_for_an_author_who_may_not_edit_it() {
		$this->post( 'page', 'rules', null, array( 'post_parent' => $this->post( 'page', 'book', array( tree( slug( 'guide' ) ) ) ) ) );
		$post = $this->post( 'post', 'one', null, array( 'post_author' => $this->act_as( 'author' ) ) );

		$this->assertSame( 409, $this->status( 'POST', compact( 'post' ) + slug( 'guide/rules' ) ) );
		$this->assertSame( array(), $this->entries( $post ) );
	}

	public function test_resolve_gives_a_files_url_and_a_term() {
		$file = wp_insert_attachment( array( 'post_title' => 'Report' ), wp_get_upload_dir()['basedir'] . '/2024/figures.pdf' );
		$term = wp_insert_term( 'Gifts', 'category' )['term_id'];
		$mug  = $this->post( 'post', 'mug', null, array( 'post_category' => array( $term ) ) );
		$this->set_symlinks( $file, array( slug( 'annual' ) ) );
		update_option( 'symlinks_taxonomies', array( 'category' ) );

		$resolve = fn( $path ) => array_values( $this->rest( 'GET', '/symlinks/v1/resolve', compact( 'path' ) )->get_data() );

		$this->assertSame( array( $file, 'attachment', 0, wp_get_attachment_url( $file ), 302, 0 ), $resolve( 'annual' ) );
		$this->assertSame( array( $mug, 'post', 0, get_permalink( $mug ), null, $term ), $resolve( get_term_link( $term ) . 'mug/' ) );
	}

	public function test_the_list_answers_500_without_a_usable_table() {
		$this->act_as( 'editor' );
		$this->expect_database_errors();
		add_filter( 'query', fn( $sql ) => str_contains( $sql, Index\table_name() ) ? 'SELECT * FROM no_such_table' : $sql );

		$this->assertSame( 500, $this->paths() );
	}

	/** @group newest */
	public function test_the_abilities_have_the_permissions_and_errors_of_the_routes() {
		$theirs = $this->post( 'post', 'theirs', array( slug( 'a' ) ) );
		$own    = $this->post( 'post', 'own', null, array( 'post_author' => $this->act_as( 'author' ) ) );
		$run    = function ( $name, $input = null ) {
			$result = wp_get_ability( "symlinks/$name" )->execute( $input );

			return is_wp_error( $result ) ? $result->get_error_code() : 'ok';
		};

		$this->assertSame( 'ability_invalid_permissions', $run( 'list' ) );
		$this->assertSame( 'ability_invalid_permissions', $run( 'add', array( 'post' => $theirs ) + slug( 'b' ) ) );
		$this->assertSame( 'ability_invalid_permissions', $run( 'remove', array( 'post' => $theirs ) + slug( 'a' ) ) );
		$this->assertSame( 'ability_invalid_input', $run( 'add', slug( 'b' ) ) );
		$this->assertSame( 'symlinks_no_post', $run( 'add', array( 'post' => 999999 ) + slug( 'b' ) ) );
		$this->assertSame( 'symlinks_clash', $run( 'add', array( 'post' => $own ) + slug( 'a' ) ) );
		$this->assertSame( 'ok', $run( 'add', array( 'post' => $own ) + slug( 'b' ) ) );
		$this->assertSame( 'ok', $run( 'list', array( 'post' => $own ) ) );

		wp_set_current_user( 0 );
		$this->assertSame( array( 'ok', 'symlinks_not_found' ), array( $run( 'resolve', array( 'path' => 'b' ) ), $run( 'resolve', array( 'path' => 'c' ) ) ) );

		$this->act_as( 'editor' );
		$this->assertSame( 'ok', $run( 'list' ) );
	}

	/** @group newest */
	public function test_the_abilities_run_through_cores_routes() {
		$post = $this->post( 'post', 'one' );
		$this->act_as( 'editor' );

		$run = function ( $method, $name, $input ) {
			$request = new WP_REST_Request( $method, "/wp-abilities/v1/abilities/symlinks/$name/run" );
			$request->set_query_params( array( 'input' => array_map( 'strval', $input ) ) );

			return ( 'POST' === $method ? $this->rest( $method, $request->get_route(), compact( 'input' ) ) : rest_do_request( $request ) )->get_data();
		};

		$added = $run( 'POST', 'add', compact( 'post' ) + slug( 'a' ) );

		$this->assertSame( array( $added ), $run( 'GET', 'list', compact( 'post' ) ) );
		$this->assertSame( array( 'deleted' => true ), $run( 'DELETE', 'remove', compact( 'post' ) + array( 'path' => 'a' ) ) );
	}
}
