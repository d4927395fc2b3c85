<?php

namespace Symlinks\Tests;

/** What the editors are told of a post's URLs under its terms and from its fields. */
final class AutomaticUrlsTest extends TestCase {
	private function automatic( $post ) {
		$symlinks = array();
		$answer   = $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) )->get_data();

		return array_map( fn( $url ) => "$url[path] | $url[message] | $url[origin]", $answer['automatic'] );
	}

	private function types_with_automatic_urls() {
		\Symlinks\load_admin();

		return array_keys( array_filter( array_column( \Symlinks\Editor\get_editor_settings()['postTypes'], 'hasAutomaticUrls', 'name' ) ) );
	}

	public function test_the_check_lists_them_with_their_origin_and_state() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		update_option( 'symlinks_parent_fields', array( 'shops' ) );
		$shops = array( $this->post( 'page', 'north' ), $this->post( 'page', 'south', null, array( 'post_status' => 'draft' ) ), $this->post( 'page', 'west' ) );
		$mug   = $this->post( 'post', 'mug', array( under( $shops[2] ) ), array( 'meta_input' => compact( 'shops' ) ) );
		wp_set_object_terms( $mug, 'Tea & cake', 'category' );
		\Symlinks\Watch\close_fields();
		$this->act_as( 'editor' );

		$this->assertSame(
			array(
				'north/mug | Live | From the field “shops”',
				' | Its parent is not public | From the field “shops”',
				'category/tea-cake/mug | Live | Category: Tea & cake',
			),
			$this->automatic( $mug )
		);
		$this->assertServes( $mug, '/category/tea-cake/mug/' );
	}

	public function test_the_panel_asks_for_them_only_on_types_that_can_have_them() {
		$this->assertSame( array(), $this->types_with_automatic_urls() );

		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->assertSame( array( 'post' ), $this->types_with_automatic_urls() );

		update_option( 'symlinks_parent_fields', array( 'shops' ) );
		$this->assertSame( array( 'post', 'page', 'course', 'guide' ), $this->types_with_automatic_urls() );
	}
}
