<?php

namespace Symlinks\Tests;

final class MetaBoxTest extends TestCase {
	private $post_id;

	protected function setUp(): void {
		parent::setUp();

		\Symlinks\load_admin();
		$this->post_id = $this->post( 'post', 'fin', array( slug( 'before' ) ) );
	}

	/** Saves the post as the classic form does, with these fields changed or, if null, left out. */
	private function submit( $fields = array() ) {
		$_POST = wp_slash(
			$fields + array(
				'symlinks_edit' => $this->edit_to( array( slug( 'after' ) ) ),
				'_wpnonce'      => wp_create_nonce( "update-post_$this->post_id" ),
			)
		);
		$this->update( $this->post_id, array() );
	}

	private function edit_to( $after ) {
		return wp_json_encode( array( 'before' => array( slug( 'before' ) ) ) + compact( 'after' ) );
	}

	/** What the box hands to its script. */
	private function box_data() {
		$html = new \WP_HTML_Tag_Processor( $this->printed_by( 'Symlinks\Editor\render_meta_box' ) );
		$html->next_tag( 'div' );

		return json_decode( $html->get_attribute( 'data-post' ), true );
	}

	private function stored_slugs( $post_id = null ) {
		return array_column( (array) get_post_meta( $post_id ?? $this->post_id, 'symlinks', true ), 'slug' );
	}

	private function printed_by( $callback ) {
		ob_start();
		$callback( get_post( $this->post_id ) );

		return ob_get_clean();
	}

	/**
	 * @testWith ["visitor", "before"]
	 *           ["subscriber", "before"]
	 *           ["contributor", "before"]
	 *           ["author", "before"]
	 *           ["editor", "after"]
	 *           ["administrator", "after"]
	 */
	public function test_only_those_who_may_edit_the_post_change_its_symlinks( $role, $expected ) {
		$this->act_as( $role );
		$this->submit();

		$this->assertSame( array( $expected ), $this->stored_slugs() );
	}

	/**
	 * @testWith [{"_wpnonce": null}]
	 *           [{"_wpnonce": "0123456789"}]
	 *           [{"_wpnonce": ["list"]}]
	 *           [{"symlinks_edit": null}]
	 *           [{"wp-preview": "dopreview"}]
	 */
	public function test_a_preview_or_a_form_without_the_list_or_its_nonce_changes_nothing( $fields ) {
		$this->act_as( 'editor' );
		$this->submit( $fields );

		$this->assertSame( array( 'before' ), $this->stored_slugs() );
	}

	public function test_a_user_who_fails_the_meta_check_is_told_only_if_the_list_changed() {
		add_filter( 'auth_post_meta_symlinks', '__return_false' );
		$this->act_as( 'editor' );
		$show = 'Symlinks\Editor\show_save_error';

		$this->submit( array( 'symlinks_edit' => $this->edit_to( array( slug( 'before' ) ) ) ) );
		$this->assertSame( '', $this->printed_by( $show ) );

		$this->submit();
		$this->assertSame( array( 'before' ), $this->stored_slugs() );
		$this->assertStringContainsString( 'not allowed', $this->printed_by( $show ) );
	}

	public function test_another_post_saved_in_the_same_request_is_left_alone() {
		$this->act_as( 'editor' );
		$this->submit();

		$this->assertSame( array(), $this->stored_slugs( $this->post( 'page', 'other' ) ) );
	}

	/**
	 * @testWith ["[{\"type\":\"slug\",\"slug\":\"After\"}]", "after"]
	 *           ["[{", "before"]
	 */
	public function test_a_form_that_was_opened_before_an_update_is_saved( $list, $expected ) {
		$this->act_as( 'editor' );
		$this->submit(
			array(
				'symlinks_edit'    => null,
				'symlinks_entries' => $list,
			)
		);

		$this->assertSame( array( $expected ), $this->stored_slugs() );
	}

	public function test_an_empty_list_removes_them_all() {
		$this->act_as( 'editor' );
		$this->submit( array( 'symlinks_edit' => $this->edit_to( array() ) ) );

		$this->assertSame( array(), $this->stored_slugs() );
	}

	/**
	 * @testWith ["[{"]
	 *           [""]
	 *           [["list"]]
	 *           ["{\"before\":[],\"after\":[{\"type\":\"nonsense\"}]}"]
	 */
	public function test_a_bad_list_keeps_the_old_one_and_is_reported_once( $list ) {
		$this->act_as( 'editor' );
		$this->submit( array( 'symlinks_edit' => $list ) );
		$show = 'Symlinks\Editor\show_save_error';

		$this->assertSame( array( 'before' ), $this->stored_slugs() );
		$this->assertStringContainsString( 'without your changes to the symlinks.', $this->printed_by( $show ) );
		$this->box_data();
		$this->assertSame( '', $this->printed_by( $show ) );
	}

	public function test_the_script_gets_each_slug_as_it_is_stored() {
		$entries = array( slug( '"><b>a&amp;b\'\\' ) );
		$this->set_symlinks( $this->post_id, $entries );

		$this->assertSame( $entries, $this->box_data()['entries'] );
	}

	public function test_a_refused_parent_is_named_and_what_was_typed_comes_back_once() {
		$typed = array( slug( 'after' ), under( $this->post( 'page', 'mba' ) ) );
		add_filter( 'symlinks/can_link_under', '__return_false' );
		$this->act_as( 'editor' );
		$this->submit( array( 'symlinks_edit' => $this->edit_to( $typed ) ) );

		$this->assertSame( array( 'before' ), $this->stored_slugs() );
		$this->assertStringContainsString( 'under “mba”', $this->printed_by( 'Symlinks\Editor\show_save_error' ) );
		$this->assertSame( array( $typed, null ), array( $this->box_data()['unsaved'], $this->box_data()['unsaved'] ) );
	}
}
