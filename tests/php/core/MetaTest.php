<?php

namespace Symlinks\Tests;

use function Symlinks\get_symlinks;

final class MetaTest extends TestCase {
	private function save( $post_id, $symlinks, $fields = array() ) {
		return $this->rest( 'POST', rest_get_route_for_post( $post_id ), $fields + array( 'meta' => compact( 'symlinks' ) ) );
	}

	private function read( $post_id ) {
		return $this->rest( 'GET', rest_get_route_for_post( $post_id ), array( 'context' => 'edit' ) )->get_data()['meta']['symlinks'];
	}

	public function test_rest_normalises_saves_and_reads_back_on_every_type() {
		$this->act_as( 'editor' );

		foreach ( array( 'post', 'page', 'course', 'guide' ) as $type ) {
			$post_id = $this->post( $type, "a-$type" );
			$this->assertSame( array(), $this->read( $post_id ) );

			$saved = array( slug( "go/$type" ), slug( '..' ), slug( "back\\$type" ) );
			$this->assertSame( $saved, $this->save( $post_id, array( slug( " /Go//$type/ " ), slug( '..' ), slug( "back\\$type" ) ) )->get_data()['meta']['symlinks'] );
			$this->assertSame( $saved, get_post_meta( $post_id, 'symlinks', true ) );
			$this->assertServes( $post_id, "/go/$type/" );
		}
	}

	public function test_a_type_without_custom_fields_shows_and_accepts_no_other_meta() {
		register_post_meta(
			'course',
			'fee',
			array(
				'show_in_rest' => true,
				'single'       => true,
			)
		);
		$course = $this->post( 'course', 'fin' );
		$this->act_as( 'editor' );

		$response = $this->rest(
			'POST',
			"/wp/v2/course/$course",
			array(
				'meta' => array(
					'fee'      => '1',
					'symlinks' => array( slug( 'money' ) ),
				),
			)
		);

		$ours = array(
			'symlinks'       => array( slug( 'money' ) ),
			'symlinks_order' => array(),
		);
		$this->assertSame( $ours, $response->get_data()['meta'] );
		$this->assertSame( '', get_post_meta( $course, 'fee', true ) );
		$this->assertSame( $ours, $this->rest( 'GET', "/wp/v2/course/$course", array( '_fields' => 'meta' ) )->get_data()['meta'] );
	}

	/**
	 * @testWith ["administrator", 200]
	 *           ["editor", 200]
	 *           ["author", 403]
	 *           ["contributor", 403]
	 *           ["subscriber", 403]
	 *           ["visitor", 401]
	 */
	public function test_only_those_who_may_edit_the_post_may_edit_its_symlinks( $role, $status ) {
		$sale = $this->post( 'post', 'sale' );
		$this->act_as( $role );

		$this->assertSame( $status, $this->save( $sale, array( slug( 'offer' ) ) )->get_status() );
		$this->assertCount( 200 === $status ? 1 : 0, get_symlinks( $sale ) );
	}

	public function test_an_author_may_edit_the_symlinks_of_their_own_post() {
		$sale = $this->post( 'post', 'sale', null, array( 'post_author' => $this->act_as( 'author' ) ) );

		$this->assertSame( 200, $this->save( $sale, array( slug( 'offer' ) ) )->get_status() );
		$this->assertStates( array( 'live' ), $sale );
	}

	public function test_bad_input_is_refused_before_anything_is_saved() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->act_as( 'editor' );

		$bad = array(
			array( array( 'type' => 'hardlink' ) ),
			array( array( 'slug' => 'no-type' ) ),
			array( under( 'mba' ) ),
			array( slug( 'a', 307 ) ),
			array( slug( str_repeat( 'x', 1001 ) ) ),
			array_fill( 0, 501, slug( 'a' ) ),
			'text',
		);
		foreach ( $bad as $symlinks ) {
			$this->assertSame( 400, $this->save( $sale, $symlinks, array( 'title' => 'Changed' ) )->get_status() );
		}

		$this->assertSame( array( 'sale', array( slug( 'offer' ) ) ), array( get_post( $sale )->post_title, $this->read( $sale ) ) );
		$this->assertSame( 200, $this->save( $sale, array_map( fn( $number ) => slug( "n$number" ), range( 1, 500 ) ) )->get_status() );
		$this->assertServes( $sale, '/n500/' );
	}

	public function test_untidy_meta_is_read_served_and_left_as_it_is() {
		$mba    = $this->post( 'page', 'mba' );
		$stored = array(
			3 => array(
				'type'   => 'slug',
				'slug'   => '/Old/Offer/',
				'parent' => false,
			),
			7 => (object) array(
				'type'     => 'parent',
				'parent'   => "$mba",
				'slug'     => null,
				'redirect' => '',
			),
			8 => 'junk',
			9 => array(
				'type' => array(),
				'slug' => array(),
			),
		);
		$sale   = $this->post( 'post', 'sale', $stored );
		$this->act_as( 'editor' );

		$this->assertSame( array( slug( '/Old/Offer/' ), under( $mba ) ), $this->read( $sale ) );
		$this->assertSame( 200, $this->save( $sale, $this->read( $sale ) )->get_status() );
		$this->assertEquals( $stored, get_post_meta( $sale, 'symlinks', true ) );
		$this->assertServes( $sale, '/old/offer/' );
		$this->assertServes( $sale, '/mba/sale/' );
	}

	public function test_stored_meta_never_blocks_a_save() {
		$this->act_as( 'editor' );

		foreach ( array( 'typed by hand', array_map( fn( $number ) => slug( "n$number" ), range( 0, 500 ) ), array( slug( str_repeat( 'x', 1001 ) ) ) ) as $number => $stored ) {
			$sale = $this->post( 'post', "sale-$number", $stored );
			add_post_meta( $sale, 'symlinks', $stored );

			$this->assertSame( 200, $this->save( $sale, $this->read( $sale ) )->get_status() );
			$this->assertSame( 200, $this->save( $sale, null )->get_status() );
			$this->assertSame( 200, $this->save( $sale, array( slug( "offer-$number" ) ) )->get_status() );
			$this->assertStates( array( 'live' ), $sale );
		}
	}

	public function test_every_way_to_write_the_meta_counts() {
		global $wpdb;

		$sale = $this->post( 'post', 'sale', null, array( 'meta_input' => array( 'symlinks' => array( slug( 'one' ) ) ) ) );
		$this->assertServes( $sale, '/one/' );

		$meta_id = $wpdb->get_var( "SELECT meta_id FROM $wpdb->postmeta WHERE meta_key = 'symlinks'" );
		update_metadata_by_mid( 'post', $meta_id, array( slug( 'two' ) ) );
		$this->assertServes( $sale, '/two/' );

		update_metadata_by_mid( 'post', $meta_id, array( slug( 'two' ) ), 'renamed' );
		$this->assertNotFound( '/two/' );

		add_post_meta( $sale, 'symlinks', array( slug( 'three' ) ) );
		$this->assertServes( $sale, '/three/' );

		delete_post_meta_by_key( 'symlinks' );
		$this->assertNotFound( '/three/' );
	}

	public function test_a_revision_that_carries_the_meta_has_no_rows() {
		$sale = $this->post( 'post', 'sale' );
		update_metadata( 'post', _wp_put_post_revision( $sale ), 'symlinks', array( slug( 'offer' ) ) );

		$this->assertSame( array(), $this->index() );
	}

	public function test_a_parent_of_false_is_no_error() {
		$sale = $this->post( 'post', 'sale' );
		$this->act_as( 'editor' );

		$this->assertSame( array( slug( 'offer' ) ), $this->save( $sale, array( slug( 'offer' ) + array( 'parent' => false ) ) )->get_data()['meta']['symlinks'] );
	}

	public function test_a_page_view_has_the_key_registered_and_guarded() {
		$may_edit = fn( $role ) => "user_can( {$this->user( $role )}, 'edit_post_meta', 1, 'symlinks' )";
		$this->observe( "return array( registered_meta_key_exists( 'post', 'symlinks', 'course' ), {$may_edit( 'editor' )}, {$may_edit( 'author' )} );" );

		$this->assertSame( array( true, true, false ), $this->visit( '/' )->seen );
	}

	public function test_a_symlink_that_a_page_view_saves_is_served() {
		$this->observe( 'isset( $_GET["run"] ) && update_post_meta( 1, "symlinks", array( array( "type" => "slug", "slug" => "offer" ) ) );' );
		$this->visit( '/?run' );

		$this->assertServes( 1, '/offer/' );
	}

	/**
	 * @testWith ["auth_post_meta_symlinks"]
	 *           ["auth_post_meta_symlinks_for_post"]
	 */
	public function test_a_site_can_refuse_with_either_of_cores_filters( $hook ) {
		$this->mu_plugin( "add_filter( '$hook', fn( \$allowed, \$key, \$post_id ) => \$allowed && 1 !== \$post_id, 10, 3 );" );
		$this->observe( "return array_map( fn( \$id ) => user_can( {$this->user( 'editor' )}, 'edit_post_meta', \$id, 'symlinks' ), array( 1, {$this->post( 'post', 'other' )} ) );" );

		$this->assertSame( array( false, true ), $this->visit( '/' )->seen );
	}
}
