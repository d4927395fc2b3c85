<?php

namespace Symlinks\Tests;

/** Saving through the posts routes: the editor's `symlinks_edit`, and a plain client's `meta.symlinks`. */
final class EditsTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();

		$this->act_as( 'editor' );
	}

	/** Entries from words such as `a b:301`. */
	private function entries( $words ) {
		return array_map( fn( $word ) => slug( strtok( $word, ':' ), (int) strtok( ':' ) ), array_values( array_filter( explode( ' ', $words ) ) ) );
	}

	private function edit( $post_id, $before, $after, $fields = array() ) {
		return $this->rest( 'POST', rest_get_route_for_post( $post_id ), $fields + array( 'symlinks_edit' => compact( 'before', 'after' ) ) );
	}

	private function stored( $post_id ) {
		return get_post_meta( $post_id, 'symlinks', true );
	}

	public static function merges() {
		return array(
			// Loaded, edited, stored meanwhile, result.
			'both add'                        => array( 'a', 'a m n', 'a t', 'a t m n' ),
			'both add the same'               => array( '', 'm:301', 'm', 'm:301' ),
			'each removes another'            => array( 'a b c', 'b c', 'a b', 'b' ),
			'both remove the same'            => array( 'a b', 'b', 'b', 'b' ),
			'each changes another'            => array( 'a b', 'a:301 b', 'a b:302', 'a:301 b:302' ),
			'both change the same'            => array( 'a', 'a:301', 'a:302', 'a:301' ),
			'a change after their removal'    => array( 'a b', 'a:301 b', 'b', 'a:301 b' ),
			'a removal after their change'    => array( 'a', '', 'a:302', '' ),
			'a new path keeps its place'      => array( 'a b c', 'a m c', 'a b c t', 'a m c t' ),
			'one of two equal entries goes'   => array( 'a a', 'a', 'a a t', 'a t' ),
			'an entry is repeated on purpose' => array( 'a', 'a a', 'a t', 'a t a' ),
			'only the change is normalised'   => array( '/Old/', '/Old/ /New/', '/Old/ t', '/Old/ t new' ),
			'they normalised what I removed'  => array( '/Old/ b', 'b', 'old b', 'b' ),
			'a new order, and no other save'  => array( 'a b', 'b a', 'a b', 'b a' ),
		);
	}

	/** @dataProvider merges */
	public function test_an_edit_is_merged_with_the_stored_list_and_can_be_repeated( $before, $after, $stored, $expected ) {
		$post_id = $this->post( 'course', 'fin', $this->entries( $stored ) );

		foreach ( array( 'first', 'repeated' ) as $save ) {
			$response = $this->edit( $post_id, $this->entries( $before ), $this->entries( $after ) );

			$this->assertSame( $this->entries( $expected ), $response->get_data()['meta']['symlinks'], $save );
			$this->assertSame( $this->entries( $expected ), $this->stored( $post_id ), $save );
		}
	}

	public function test_a_write_between_reading_and_writing_the_list_is_kept() {
		$post_id = $this->post( 'post', 'sale', $this->entries( 'a' ) );
		$rival   = function () use ( $post_id, &$rival ) {
			remove_action( 'update_post_meta', $rival );
			$this->set_symlinks( $post_id, $this->entries( 'a t' ) );
		};
		add_action( 'rest_insert_post', fn() => add_action( 'update_post_meta', $rival ) );

		$this->edit( $post_id, $this->entries( 'a' ), $this->entries( 'a m' ) );

		$this->assertSame( $this->entries( 'a t m' ), $this->stored( $post_id ) );
	}

	public function test_a_plain_client_reads_two_rows_of_meta_as_one_list_and_replaces_both() {
		$post_id = $this->post( 'post', 'sale', $this->entries( 'a' ) );
		add_post_meta( $post_id, 'symlinks', $this->entries( 'b' ) );

		$this->assertSame( $this->entries( 'a b' ), $this->rest( 'GET', "/wp/v2/posts/$post_id" )->get_data()['meta']['symlinks'] );

		$this->rest( 'POST', "/wp/v2/posts/$post_id", array( 'meta' => array( 'symlinks' => $this->entries( 'c' ) ) ) );
		$this->assertSame( array( $this->entries( 'c' ) ), get_post_meta( $post_id, 'symlinks' ) );
	}

	public function test_an_old_entry_past_the_limits_does_not_block_an_edit() {
		$long    = slug( str_repeat( 'x', 1001 ) );
		$post_id = $this->post( 'post', 'sale', array( $long ) );

		$this->edit( $post_id, array( $long ), array( $long, slug( 'new' ) ) );

		$this->assertSame( array( $long, slug( 'new' ) ), $this->stored( $post_id ) );
	}

	public function test_a_merge_past_the_limit_fails_and_keeps_the_stored_list() {
		$full    = array_map( fn( $number ) => slug( "n$number" ), range( 1, 500 ) );
		$post_id = $this->post( 'post', 'sale', $full );

		$this->assertSame( 400, $this->edit( $post_id, array(), $this->entries( 'm' ) )->get_status() );
		$this->assertSame( $full, $this->stored( $post_id ) );
	}

	/**
	 * @testWith ["text"]
	 *           [{"before": []}]
	 *           [{"before": "text", "after": []}]
	 *           [{"before": [], "after": [{"type": "hardlink"}]}]
	 *           [{"before": [], "after": [7]}]
	 */
	public function test_a_bad_edit_is_refused_before_anything_is_saved( $symlinks_edit ) {
		$post_id = $this->post( 'post', 'sale', $this->entries( 'a' ) );
		$title   = 'Changed';

		$this->assertSame( 400, $this->rest( 'POST', "/wp/v2/posts/$post_id", compact( 'title', 'symlinks_edit' ) )->get_status() );
		$this->assertSame( array( 'sale', $this->entries( 'a' ) ), array( get_the_title( $post_id ), $this->stored( $post_id ) ) );
	}

	public function test_an_edit_needs_the_capability_for_the_meta() {
		$post_id = $this->post( 'post', 'sale', $this->entries( 'a' ) );
		add_filter( 'auth_post_meta_symlinks', '__return_false' );

		$this->assertSame( 403, $this->edit( $post_id, $this->entries( 'a' ), array() )->get_status() );
		$this->assertSame( $this->entries( 'a' ), $this->stored( $post_id ) );
	}

	public function test_a_site_can_refuse_new_entries_under_a_parent() {
		$mba     = $this->post( 'page', 'mba' );
		$stored  = array( under( $mba ) );
		$post_id = $this->post( 'post', 'sale', $stored );
		$wanted  = array( under( $mba, null, 301 ), under( $mba, 'new' ), slug( 'own' ) + array( 'parent' => $mba ) );
		$user_id = get_current_user_id();
		$send    = fn( $route, $symlinks ) => $this->rest( 'POST', $route, array( 'title' => 'Changed' ) + array( 'meta' => compact( 'symlinks' ) ) )->get_status();
		add_filter( 'symlinks/can_link_under', fn( $allowed, $parent_id, $user ) => array( $mba, $user_id ) !== array( $parent_id, $user ), 10, 3 );

		$check = $this->rest( 'POST', '/symlinks/v1/check', array( 'post' => $post_id ) + array( 'symlinks' => $wanted ) );
		$this->assertSame( array( 'live', 'refused', 'live' ), array_column( $check->get_data()['symlinks'], 'state' ) );

		$this->assertSame( 403, $this->edit( $post_id, $stored, $wanted )->get_status() );
		$this->assertSame( array( 403, 403 ), array( $send( "/wp/v2/posts/$post_id", $wanted ), $send( '/wp/v2/posts', $stored ) ) );
		$this->assertSame( array(), get_posts( array( 'title' => 'Changed' ) + array( 'post_status' => 'any' ) ) );

		$this->assertSame( 200, $send( "/wp/v2/posts/$post_id", array( $wanted[0], $wanted[2] ) ) );
	}

	public function test_a_type_without_custom_fields_saves_a_sections_order_and_hides_it_from_readers() {
		$route = rest_get_route_for_post( $this->post( 'course', 'fin' ) );
		$meta  = array( 'symlinks_order' => array( 2, 1 ) );

		$this->assertEquals( $meta + array( 'symlinks' => array() ), $this->rest( 'POST', $route, compact( 'meta' ) )->get_data()['meta'] );

		$this->act_as( 'visitor' );
		$this->assertSame( array(), $this->rest( 'GET', $route )->get_data()['meta']['symlinks_order'] );
	}

	public function test_an_autosave_neither_stores_the_list_nor_fails_over_it() {
		$post_id = $this->post( 'post', 'sale', $this->entries( 'a' ) );

		foreach ( array( $this->entries( 'b' ), 'text' ) as $number => $symlinks ) {
			$visit = $this->visit(
				"/wp-json/wp/v2/posts/$post_id/autosaves?" . http_build_query( array( '_method' => 'POST' ) + array( 'content' => "Draft $number" ) + array( 'meta' => compact( 'symlinks' ) ) ),
				array( 'user' => get_current_user_id() )
			);

			$this->assertSame( array( 200, "Draft $number" ), array( $visit->status, wp_get_post_autosave( $post_id )->post_content ) );
			$this->assertSame( $this->entries( 'a' ), $this->stored( $post_id ) );
		}
	}
}
