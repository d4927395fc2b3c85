<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/LinkingTestCase.php';

/**
 * The numbers in the warnings before a post is trashed.
 */
final class UrlCountsTest extends LinkingTestCase {
	private function child( $parent_id, $slug, $status = 'publish' ) {
		return $this->post(
			'page',
			$slug,
			null,
			array(
				'post_parent' => $parent_id,
				'post_status' => $status,
			)
		);
	}

	private function counts() {
		return array_values( $this->ask()['urls'] );
	}

	public function test_the_pages_of_a_tree_count() {
		$handbook = $this->post( 'page', 'handbook', array( tree( under( $this->mba ) ) ) );
		$exams    = $this->child( $this->child( $handbook, 'rules' ), 'exams' );
		$below    = $this->child( $this->child( $handbook, 'plans', 'draft' ), 'next-year' );
		$this->child( $this->post( 'page', 'faq', array( under( $this->mba ) ) ), 'not-in-a-tree' );
		$this->post( 'course', 'other-type', null, array( 'post_parent' => $handbook ) );

		$this->assertSame( array( 5, 0 ), $this->counts() );
		$this->assertServes( $exams, '/mba/handbook/rules/exams/' );
		$this->assertServes( $below, '/mba/handbook/plans/next-year/' );

		wp_trash_post( $this->mba );
		$this->assertNotFound( '/mba/handbook/rules/exams/' );
		$this->assertSame( array( 0, 0 ), $this->counts() );
	}

	public function test_urls_under_descendants_count_apart_since_they_only_change() {
		$evening = $this->child( $this->child( $this->mba, 'modes' ), 'evening' );
		$this->post( 'course', 'finance', array( under( $this->mba ), under( $evening ) ) );
		$this->child( $this->post( 'page', 'handbook', array( tree( under( $evening ) ) ) ), 'rules' );

		$this->assertSame( array( 1, 3 ), $this->counts() );

		wp_trash_post( $this->mba );
		$this->assertRedirects( '/mba__trashed/modes/evening/finance/', '/mba/modes/evening/finance/' );
	}

	public function test_the_symlinks_of_attached_files_count_once() {
		$attach = fn( $parent_id, $symlinks ) => $this->set_symlinks( wp_insert_attachment( array( 'post_title' => 'A file' ), 'report.pdf', $parent_id ), $symlinks );
		$attach( $this->mba, array( slug( 'annual' ), under( $this->mba, 'report' ), slug( 'sample-page' ) ) );
		$attach( $this->child( $this->mba, 'fees' ), array( slug( 'price-list' ) ) );

		$this->assertSame( array( 2, 0 ), $this->counts() );

		wp_trash_post( $this->mba );
		$this->assertNotFound( '/annual/' );
		$this->assertRedirects( '/wp-content/uploads/report.pdf', '/price-list/', 302 );
	}

	public function test_a_post_whose_file_has_a_symlink_is_not_known_to_be_empty() {
		\Symlinks\load_admin();
		$this->assertTrue( \Symlinks\Admin\is_known_empty( get_post( $this->mba ) ) );

		$this->set_symlinks( wp_insert_attachment( array( 'post_title' => 'A file' ), 'report.pdf', $this->mba ), array( slug( 'annual' ) ) );

		$this->assertFalse( \Symlinks\Admin\is_known_empty( get_post( $this->mba ) ) );
	}

	public function test_private_posts_count_only_for_those_who_may_read_them() {
		$editor    = get_current_user_id();
		$this->mba = $this->post( 'post', 'hub', null, array( 'post_author' => $this->act_as( 'author' ) ) );
		$this->post( 'course', 'secret', array( under( $this->mba ) ), array( 'post_status' => 'private' ) );
		$this->child( $this->post( 'page', 'handbook', array( tree( under( $this->mba ) ) ) ), 'salaries', 'private' );

		$list = $this->ask();
		$this->assertSame( array( 1, 1, 1 ), array( $list['urls']['under'], $list['total'], $list['positions'] ) );

		wp_set_current_user( $editor );
		$this->assertSame( array( 3, 0 ), $this->counts() );
		$this->assertSame( array( true, false ), array_column( array_column( $this->ask()['items'], 'verdict' ), 'isPrivate' ) );
	}
}
