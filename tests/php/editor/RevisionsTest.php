<?php

namespace Symlinks\Tests;

final class RevisionsTest extends TestCase {
	/**
	 * @testWith ["revisions"]
	 *           ["autosaves"]
	 */
	public function test_restoring_as_the_editor_does_leaves_the_symlinks_alone( $kind ) {
		$this->act_as( 'editor' );
		$post_id = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->update( $post_id, array( 'post_content' => 'Second' ) );
		_wp_put_post_revision( get_post( $post_id ), true );

		$revision = $this->rest( 'GET', "/wp/v2/posts/$post_id/$kind", array( 'context' => 'edit' ) )->get_data()[0];
		$restored = $this->rest( 'POST', "/wp/v2/posts/$post_id", array( 'meta' => $revision['meta'] ) );

		$this->assertSame( array( 'footnotes' ), array_keys( $revision['meta'] ) );
		$this->assertSame( array( slug( 'offer' ) ), $restored->get_data()['meta']['symlinks'] );
		$this->assertServes( $post_id, '/offer/' );
	}
}
