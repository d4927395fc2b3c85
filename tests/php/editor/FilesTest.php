<?php

namespace Symlinks\Tests;

/** Editing the symlinks of an attachment. */
final class FilesTest extends TestCase {
	private function upload( $parent_id = 0 ) {
		$fields = array(
			'post_title'     => 'Report',
			'post_mime_type' => 'application/pdf',
			'post_author'    => 1,
		);

		return wp_insert_attachment( $fields, wp_get_upload_dir()['basedir'] . '/report.pdf', $parent_id );
	}

	public function test_the_media_route_saves_the_list_and_shows_readers_the_live_entries() {
		$route    = '/wp/v2/media/' . $this->upload();
		$symlinks = array( slug( 'wp-admin' ), slug( 'annual' ) );

		$this->act_as( 'editor' );
		$this->assertSame( $symlinks, $this->rest( 'POST', $route, array( 'meta' => compact( 'symlinks' ) ) )->get_data()['meta']['symlinks'] );
		$this->assertRedirects( '/wp-content/uploads/report.pdf', '/annual/', 302 );

		$this->act_as( 'visitor' );
		$this->assertSame( array( slug( 'annual' ) ), $this->rest( 'GET', $route )->get_data()['meta']['symlinks'] );
	}

	public function test_the_check_follows_the_post_that_the_file_is_attached_to() {
		$this->post( 'page', 'about' );
		$draft    = $this->post( 'post', 'news', null, array( 'post_status' => 'draft' ) );
		$post     = $this->upload( $draft );
		$symlinks = array( slug( 'annual' ), slug( 'about' ) );
		$question = compact( 'post', 'symlinks' );
		$messages = fn() => array_column( $this->rest( 'POST', '/symlinks/v1/check', $question )->get_data()['symlinks'], 'message' );
		$this->act_as( 'editor' );

		$this->assertSame( array( 'Goes live when the post that this file is attached to is published', 'Used by the page about' ), $messages() );

		$this->update( $draft, array( 'post_status' => 'private' ) );
		$this->assertSame( 'Live, but private', $messages()[0] );
	}

	public function test_a_file_can_have_its_own_slug_as_a_symlink() {
		$post     = $this->upload();
		$symlinks = array( slug( 'report' ) );
		$this->act_as( 'editor' );

		$this->assertSame( 'live', $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) )->get_data()['symlinks'][0]['state'] );
		$this->set_symlinks( $post, $symlinks );
		$this->assertStates( array( 'live' ), $post );
	}

	/**
	 * @testWith ["editor", true]
	 *           ["author", false]
	 */
	public function test_the_library_links_to_the_box_for_those_who_may_use_it( $role, $has_link ) {
		\Symlinks\load_admin();
		$file = $this->upload();
		$this->act_as( $role );

		$fields = apply_filters( 'attachment_fields_to_edit', array(), get_post( $file ) );

		$this->assertSame( $has_link, str_contains( $fields['symlinks']['html'] ?? '', '#symlinks' ) );
	}
}
