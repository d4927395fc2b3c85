<?php

namespace Symlinks\Tests;

use function Symlinks\rebuild_index;

final class PurgeTest extends TestCase {
	private $mba;
	private $fin;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
		$this->fin = $this->post( 'course', 'fin', array( under( $this->mba ), slug( 'short', 302 ) ) );
	}

	private function assertPurges( $paths, $change, $post_id = null ) {
		$purged = array();
		$note   = function ( $urls, $id ) use ( &$purged, $post_id ) {
			$this->assertSame( $post_id ?? $this->fin, $id );
			$purged = array_merge( $purged, $urls );
		};

		add_action( 'symlinks/purge_urls', $note, 10, 2 );
		$change();
		remove_action( 'symlinks/purge_urls', $note );

		$this->assertEqualsCanonicalizing( array_map( 'home_url', $paths ), array_unique( $purged ) );
	}

	public function changes_of_the_post() {
		return array(
			'content'   => array( fn( $id ) => wp_update_post( array( 'post_content' => 'New' ) + array( 'ID' => $id ) ) ),
			'withdrawn' => array( fn( $id ) => wp_update_post( array( 'post_status' => 'draft' ) + array( 'ID' => $id ) ) ),
			'private'   => array( fn( $id ) => wp_update_post( array( 'post_status' => 'private' ) + array( 'ID' => $id ) ) ),
			'comment'   => array( fn( $id ) => wp_insert_comment( array( 'comment_post_ID' => $id ) ) ),
			'trashed'   => array( fn( $id ) => wp_trash_post( $id ) ),
			'deleted'   => array( fn( $id ) => wp_delete_post( $id, true ) ),
			'no meta'   => array( fn( $id ) => delete_post_meta( $id, 'symlinks' ) ),
		);
	}

	/** @dataProvider changes_of_the_post */
	public function test_a_change_of_the_post_purges_its_symlinks( $change ) {
		$this->assertPurges( array( '/mba/fin/', '/short/' ), fn() => $change( $this->fin ) );
	}

	public function test_a_meta_write_purges_the_old_and_the_new() {
		$this->assertPurges( array( '/short/', '/caf%C3%A9/' ), fn() => $this->set_symlinks( $this->fin, array( under( $this->mba ), slug( 'café' ) ) ) );
	}

	public function test_removing_one_entry_purges_it() {
		$this->assertPurges( array( '/short/' ), fn() => $this->set_symlinks( $this->fin, array( under( $this->mba ) ) ) );
	}

	public function test_a_save_in_the_block_editor_purges_the_old_and_the_new() {
		$this->act_as( 'editor' );

		$this->assertPurges( array( '/mba/fin/', '/short/', '/new/' ), fn() => $this->rest( 'POST', "/wp/v2/course/$this->fin", array( 'meta' => array( 'symlinks' => array( slug( 'new' ) ) ) ) ) );
	}

	public function test_a_renamed_parent_purges_every_former_path_and_the_new_one() {
		$this->assertPurges( array( '/mba/fin/', '/emba/fin/' ), fn() => $this->update( $this->mba, array( 'post_name' => 'emba' ) ) );
		$this->assertPurges( array( '/mba/fin/', '/emba/fin/', '/xmba/fin/' ), fn() => $this->update( $this->mba, array( 'post_name' => 'xmba' ) ) );
		$this->assertPurges( array( '/mba/fin/', '/emba/fin/', '/xmba/fin/', '/short/' ), fn() => $this->update( $this->fin, array( 'post_content' => 'New' ) ) );
	}

	public function test_a_path_that_real_content_takes_or_frees_is_purged() {
		$this->assertPurges( array( '/short/' ), fn() => $this->post( 'page', 'short' ) );
		$this->assertPurges( array( '/mba/fin/' ), fn() => $this->update( $this->fin, array( 'post_content' => 'New' ) ) );
		$this->assertPurges( array( '/short/' ), fn() => wp_delete_post( get_page_by_path( 'short' )->ID, true ) );
	}

	public function test_a_draft_purges_nothing_until_it_is_published() {
		$draft = $this->post( 'course', 'law', null, array( 'post_status' => 'draft' ) );

		$this->assertPurges( array(), fn() => $this->set_symlinks( $draft, array( slug( 'soon' ) ) ), $draft );
		$this->assertPurges( array( '/soon/' ), fn() => wp_publish_post( $draft ), $draft );
	}

	public function test_further_pages_of_the_post_and_its_comments_are_purged() {
		$this->set_symlinks( $this->fin, array( slug( 'a' ) ) );
		update_option( 'page_comments', 1 );
		update_option( 'comments_per_page', 2 );
		array_map( 'wp_insert_comment', array_fill( 0, 3, array( 'comment_post_ID' => $this->fin ) ) );

		$this->assertPurges( array( '/a/', '/a/2/', '/a/comment-page-1/', '/a/comment-page-2/' ), fn() => $this->update( $this->fin, array( 'post_content' => 'One<!--nextpage-->Two' ) ) );
	}

	public function test_a_rebuild_that_changes_nothing_and_another_posts_save_purge_nothing() {
		$this->assertPurges( array(), fn() => rebuild_index() );
		$this->assertPurges( array(), fn() => $this->post( 'post', 'unrelated' ) );
	}
}
