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

	public function test_a_second_save_purges_a_symlink_that_another_request_has_added() {
		$save = fn() => $this->update( $this->fin, array( 'post_content' => 'New' ) );
		$this->assertPurges( array( '/mba/fin/', '/short/' ), $save );

		// This process keeps its object cache, as a long-running one would.
		$cache = clone $GLOBALS['wp_object_cache'];
		( new Process( "Symlinks\\add_symlink( $this->fin, array( 'type' => 'slug', 'slug' => 'late' ) );" ) )->finish();
		$GLOBALS['wp_object_cache'] = $cache;

		$this->assertPurges( array( '/mba/fin/', '/short/', '/late/' ), $save );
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

	/** A handbook that is a tree at /hb/, with rules and rules/exams. */
	private function tree() {
		$handbook = $this->post( 'page', 'handbook', array( slug( 'hb' ) + array( 'children' => true ), slug( 'flat' ) ) );
		$rules    = $this->post( 'page', 'rules', null, array( 'post_parent' => $handbook ) );

		return array( $handbook, $rules, $this->post( 'page', 'exams', null, array( 'post_parent' => $rules ) ) );
	}

	/** The paths that a change purges, by post. */
	private function purged( $change ) {
		$purged = array();
		$note   = function ( $urls, $id ) use ( &$purged ) {
			$purged[ $id ] = array_unique( array_merge( $purged[ $id ] ?? array(), str_replace( home_url(), '', $urls ) ) );
			sort( $purged[ $id ] );
		};

		add_action( 'symlinks/purge_urls', $note, 10, 2 );
		$change();
		remove_action( 'symlinks/purge_urls', $note );

		return array_map( fn( $paths ) => implode( ' ', $paths ), $purged );
	}

	public function test_a_saved_page_purges_its_urls_in_every_tree_above_it() {
		list( , $rules, $exams ) = $this->tree();
		$this->set_symlinks( $rules, array( slug( 'r' ) + array( 'children' => true ) ) );
		$save = fn( $fields ) => $this->purged( fn() => $this->update( $exams, $fields ) );

		$this->assertEquals( array( $exams => '/hb/rules/exams/ /r/exams/' ), $save( array( 'post_content' => 'New' ) ) );
		$this->assertEquals( array( $exams => '/hb/rules/exams/ /r/exams/' ), $save( array( 'post_status' => 'draft' ) ) );
		$this->assertEquals( array(), $save( array( 'post_content' => 'Newer' ) ) );
	}

	public function test_a_branch_that_moves_or_goes_purges_its_pages() {
		list( , $rules, $exams ) = $this->tree();

		$this->assertEquals(
			array(
				$rules => '/hb/laws/ /hb/rules/',
				$exams => '/hb/laws/exams/ /hb/rules/exams/',
			),
			$this->purged( fn() => $this->update( $rules, array( 'post_name' => 'laws' ) ) )
		);
		$this->assertEquals(
			array(
				$rules => '/hb/laws/',
				$exams => '/hb/exams/ /hb/laws/exams/',
			),
			$this->purged( fn() => wp_delete_post( $rules, true ) )
		);
		$this->assertEquals( array( $exams => '/hb/exams/' ), $this->purged( fn() => $this->update( $exams, array( 'post_parent' => 0 ) ) ) );
	}

	public function test_a_tree_that_comes_moves_or_goes_purges_its_pages() {
		list( $handbook, , $exams ) = $this->tree();
		$of_exams                   = fn( $change ) => $this->purged( $change )[ $exams ] ?? '';

		$this->assertSame( '', $of_exams( fn() => $this->update( $handbook, array( 'post_content' => 'New' ) ) ) );
		$this->assertSame(
			'/hb/rules/exams/ /mba/handbook/rules/exams/',
			$of_exams( fn() => $this->set_symlinks( $handbook, array( under( $this->mba ) + array( 'children' => true ) ) ) )
		);

		$both = '/emba/handbook/rules/exams/ /mba/handbook/rules/exams/';
		$this->assertSame( $both, $of_exams( fn() => $this->update( $this->mba, array( 'post_name' => 'emba' ) ) ) );
		$this->assertSame( $both, $of_exams( fn() => wp_delete_post( $handbook, true ) ) );
	}

	public function test_a_large_tree_purges_a_hundred_descendants() {
		global $wpdb;

		list( $handbook, $rules ) = $this->tree();
		$values                   = array_map( fn( $number ) => "('page', 'publish', 'p$number', $rules, '', '', '', '', '', '')", range( 1, 150 ) );
		$columns                  = 'post_type, post_status, post_name, post_parent, post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered';
		$wpdb->query( "INSERT INTO $wpdb->posts ($columns) VALUES " . implode( ',', $values ) );

		$purged = $this->purged( fn() => delete_post_meta( $handbook, 'symlinks' ) );

		$this->assertCount( 101, $purged );
		$this->assertSame( '/hb/rules/', $purged[ $rules ] );
	}
}
