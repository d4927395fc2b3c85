<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

require_once __DIR__ . '/LinkingTestCase.php';

/**
 * Two Linked here requests for one post. The first is held between its read and its write, while the second runs.
 */
final class LinkingRacesTest extends LinkingTestCase {
	private $law;

	protected function setUp(): void {
		parent::setUp();
		$this->law = $this->post( 'page', 'law' );
	}

	/** Sends a request under `/mba/` from another process, and meanwhile links the post under `/law/`. Gives the first one's report. */
	private function race( $post_id, $path, $params ) {
		$first = $this->pause_before(
			'/^(INSERT INTO|UPDATE) .?\w+postmeta/',
			sprintf(
				'wp_set_current_user( %d );
				$request = new WP_REST_Request( "POST", %s );
				$request->set_body_params( %s );
				echo json_encode( rest_do_request( $request )->get_data() );',
				get_current_user_id(),
				var_export( "/symlinks/v1/linked/$this->mba$path", true ),
				var_export( $params, true )
			)
		);

		$second = $this->rest( 'POST', "/symlinks/v1/linked/$this->law/add", array( 'posts' => array( $post_id ) ) )->get_data();
		$first->resume();
		$report = json_decode( $first->finish(), true );

		$this->assertSame( array( $post_id ), array_column( $second->changed, 'id' ) );
		$this->assertCount( 1, get_post_meta( $post_id, 'symlinks' ) );

		return $report;
	}

	/**
	 * @testWith [null]
	 *           [[{"type": "slug", "slug": "kept"}]]
	 */
	public function test_two_links_are_both_kept( $before ) {
		$course = $this->post( 'course', 'finance', $before );
		$report = $this->race( $course, '/add', array( 'posts' => array( $course ) ) );

		$this->assertSame( '1 post linked.', $report['summary'] );
		$this->assertSame( array_merge( $before ?? array(), array( under( $this->law ), under( $this->mba ) ) ), Entries\get_entries( $course ) );
		$this->assertServes( $course, '/mba/finance/' );
		$this->assertServes( $course, '/law/finance/' );
	}

	public function test_unlinking_does_not_overwrite_the_link() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$report = $this->race( $course, '/remove', array( 'token' => $this->ask()['items'][0]['token'] ) );

		$this->assertSame( array( 'Its symlinks have changed since the list was loaded' ), array_column( $report['skipped'], 'reason' ) );
		$this->assertSame( array( under( $this->mba ), under( $this->law ) ), Entries\get_entries( $course ) );
	}

	public function test_undoing_a_link_keeps_the_other_link() {
		$course = $this->post( 'course', 'finance' );
		$this->race( $course, '/undo', array( 'key' => $this->ask( '/add', array( 'posts' => array( $course ) ) )['undo'] ) );

		$this->assertSame( array( under( $this->law ) ), Entries\get_entries( $course ) );
	}

	public function test_undoing_an_unlink_keeps_the_link() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$this->race( $course, '/undo', array( 'key' => $this->remove_first()['undo'] ) );

		$this->assertSame( array( under( $this->mba ), under( $this->law ) ), Entries\get_entries( $course ) );
	}
}
