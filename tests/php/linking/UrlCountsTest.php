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
