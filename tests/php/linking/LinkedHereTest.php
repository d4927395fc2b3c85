<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

final class LinkedHereTest extends TestCase {
	private $mba;

	protected function setUp(): void {
		parent::setUp();
		$this->mba = $this->post( 'page', 'mba' );
		$this->act_as( 'editor' );
	}

	private function ask( $path = '', $params = array() ) {
		$method   = in_array( $path, array( '', '/candidates' ), true ) ? 'GET' : 'POST';
		$response = $this->rest( $method, "/symlinks/v1/linked/$this->mba$path", $params );

		return $response->is_error() ? $response->get_status() : json_decode( wp_json_encode( $response->get_data() ), true );
	}

	private function titles( $params = array() ) {
		return array_column( $this->ask( '', $params )['items'], 'title' );
	}

	private function remove_newest() {
		return $this->ask( '/remove', array( 'token' => $this->ask()['items'][0]['token'] ) );
	}

	private function undo( $report ) {
		return $this->ask( '/undo', array( 'key' => $report['undo'] ) );
	}

	private function lock( $post_id ) {
		update_post_meta( $post_id, '_edit_lock', time() . ':1' );
	}

	public function test_it_lists_urls_and_states_and_counts_those_that_would_stop() {
		$this->post( 'page', 'faq', null, array( 'post_parent' => $this->mba ) );
		$this->post( 'course', 'finance', array( slug( 'elsewhere' ), under( $this->mba ), under( $this->mba, 'old', 301 ) ) );
		$this->post( 'course', 'faq', array( under( $this->mba ) ) );
		$this->post( 'course', 'law', array( under( $this->mba ) ), array( 'post_status' => 'draft' ) );

		$list     = $this->ask();
		$verdicts = array_column( $list['items'], 'verdict' );

		$this->assertSame( array( 4, 2 ), array( $list['total'], $list['live'] ) );
		$this->assertSame(
			array(
				home_url( '/mba/law/' )     => 'unpublished',
				home_url( '/mba/faq/' )     => 'taken',
				home_url( '/mba/old/' )     => 'live',
				home_url( '/mba/finance/' ) => 'live',
			),
			array_column( $verdicts, 'state', 'url' )
		);
	}

	public function test_it_pages_and_searches() {
		$this->many_posts( 'unit', 12, fn() => array( under( $this->mba ) ) );
		$this->post( 'course', 'unit-elsewhere', array( under( $this->post( 'page', 'law' ) ) ) );

		$this->assertCount( 10, $this->titles() );
		$this->assertSame( array( 'unit-2', 'unit-1' ), $this->titles( array( 'page' => 2 ) ) );
		$this->assertSame( 2, $this->ask( '', array( 'page' => 9 ) )['page'] );
		$this->assertSame( array( 'unit-7' ), $this->titles( array( 'search' => home_url( '/mba/unit-7/' ) ) ) );
		$this->assertSame( array(), $this->titles( array( 'search' => '%' ) ) );
	}

	public function test_an_author_sees_and_changes_only_what_they_may() {
		$own       = array( 'post_author' => $this->act_as( 'author' ) );
		$this->mba = $this->post( 'post', 'hub', null, $own );
		$secret    = $this->post( 'course', 'secret', array( under( $this->mba ) ), array( 'post_status' => 'private' ) );
		$others    = $this->post( 'course', 'others', array( under( $this->mba ) ) );
		$draft     = $this->post( 'course', 'mine', null, $own + array( 'post_status' => 'draft' ) );

		$this->assertSame( array( 1, array( 'others' ) ), array( $this->ask()['total'], $this->titles() ) );
		$this->assertSame( 0, $this->ask( '', array( 'search' => 'secret' ) )['pages'] );
		$this->assertSame( array( $draft ), array_column( $this->ask( '/candidates' ), 'id' ) );
		$this->assertSame( array( $others ), array_column( $this->remove_newest()['skipped'], 'id' ) );
		$this->assertStates( array( 'live' ), $others );

		$report = $this->ask( '/add', array( 'posts' => array( $secret, $draft ) ) );
		$this->assertSame( array( "#$secret" ), array_column( $report['skipped'], 'title' ) );
		$this->assertSame( array( 'mine' ), array_column( $report['changed'], 'title' ) );
	}

	/**
	 * @testWith ["author", 403]
	 *           ["visitor", 401]
	 */
	public function test_every_route_needs_the_right_to_edit_the_parent( $role, $status ) {
		$this->act_as( $role );

		foreach ( array( '', '/candidates', '/add', '/remove', '/undo' ) as $path ) {
			$this->assertSame( $status, $this->ask( $path, array( 'posts' => array( 1 ) ) ), $path );
		}
	}

	public function test_adding_reports_each_post_and_can_be_undone() {
		$this->post( 'page', 'faq', null, array( 'post_parent' => $this->mba ) );
		$course = $this->post( 'course', 'finance', array( slug( 'kept' ) ) );
		$locked = $this->post( 'course', 'locked' );
		$linked = $this->post( 'course', 'linked', array( under( $this->mba, 'other' ) ) );
		$this->lock( $locked );

		$posts  = array( $course, $course, $locked, $linked, $this->post( 'course', 'faq' ), $this->mba, 0, 99999 );
		$report = $this->ask( '/add', compact( 'posts' ) );

		$this->assertSame( array( $course ), array_column( $report['changed'], 'id' ) );
		$this->assertSame(
			array(
				get_userdata( 1 )->display_name . ' is currently editing',
				'Already linked under this parent',
				'Used by the page faq',
				'This is the parent itself',
				'No such post',
				'No such post',
			),
			array_column( $report['skipped'], 'reason' )
		);
		$this->assertServes( $course, '/mba/finance/' );

		$this->undo( $report );
		$this->assertSame( array( slug( 'kept' ) ), Entries\get_entries( $course ) );
		$this->assertSame( 410, $this->undo( $report ) );
	}

	public function test_core_can_deny_the_meta_key() {
		$linked = $this->post( 'course', 'linked', array( under( $this->mba ) ) );
		$other  = $this->post( 'course', 'other' );
		add_filter( 'auth_post_meta_symlinks_for_course', '__return_false', 20 );

		$this->assertSame( array(), $this->ask( '/add', array( 'posts' => array( $other ) ) )['changed'] );
		$this->assertSame( array(), $this->remove_newest()['changed'] );
		$this->assertSame( array( array( under( $this->mba ) ), array() ), array_map( 'Symlinks\Entries\get_entries', array( $linked, $other ) ) );
	}

	public function test_undo_restores_the_entry_its_place_and_its_former_paths() {
		$law     = $this->post( 'page', 'law' );
		$entries = array( under( $law ), under( $this->mba, 'core/rules' ) + array( 'children' => true ), slug( 'last' ) );
		$guide   = $this->post( 'guide', 'rules', $entries );
		$this->update( $this->mba, array( 'post_name' => 'emba' ) );

		$report = $this->remove_newest();
		$this->assertNotFound( '/emba/core/rules/' );

		// Another move drops the former paths of entries that are gone.
		$this->update( $law, array( 'post_name' => 'llm' ) );
		$this->undo( $report );

		$this->assertSame( $entries, Entries\get_entries( $guide ) );
		$this->assertRedirects( '/emba/core/rules/', '/mba/core/rules/' );
		$this->assertRedirects( '/llm/rules/', '/law/rules/' );
	}

	public function test_undo_gives_a_contested_path_back_to_its_first_holder() {
		$first  = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$second = $this->post( 'course', 'waiting', array( slug( 'mba/finance' ) ) );

		$report = $this->remove_newest();
		$this->assertStates( array( 'live' ), $second );
		$this->undo( $report );

		$this->assertStates( array( 'live' ), $first );
		$this->assertStates( array( 'duplicate' ), $second );
	}

	public function test_undo_waits_for_a_lock_keeps_later_edits_and_is_its_users_alone() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$report = $this->remove_newest();
		$editor = get_current_user_id();

		$this->act_as( 'editor' );
		$this->assertSame( 410, $this->undo( $report ) );
		wp_set_current_user( $editor );

		$this->lock( $course );
		$report = $this->undo( $report );
		$this->assertSame( array(), Entries\get_entries( $course ) );

		$this->set_symlinks( $course, array( slug( 'later' ) ) );
		delete_post_meta( $course, '_edit_lock' );
		$this->undo( $report );
		$this->assertSame( array( under( $this->mba ), slug( 'later' ) ), Entries\get_entries( $course ) );
	}

	public function test_undo_does_not_repeat_an_entry_that_is_back() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$report = $this->remove_newest();
		$this->ask( '/add', array( 'posts' => array( $course ) ) );
		$this->undo( $report );

		$this->assertStates( array( 'live' ), $course );
	}

	public function test_an_old_list_or_a_lock_removes_nothing() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$token  = $this->ask()['items'][0]['token'];
		$this->set_symlinks( $course, array( under( $this->mba, 'new' ) ) );

		foreach ( array( $token, '', 'junk' ) as $token ) {
			$this->assertSame( array(), $this->ask( '/remove', compact( 'token' ) )['changed'] );
		}
		$this->lock( $course );
		$this->assertSame( array(), $this->remove_newest()['changed'] );
		$this->assertStates( array( 'live' ), $course );
	}

	public function test_candidates_are_found_by_title_or_url() {
		$course = $this->post( 'course', 'rd', null, array( 'post_title' => 'R&D' ) );
		$this->post( 'course', 'binned', null, array( 'post_status' => 'trash' ) );
		$found = fn( $search ) => array_column( $this->ask( '/candidates', compact( 'search' ) ), 'id' );

		$this->assertSame( array( array( $course ), array( $course ), array(), array() ), array_map( $found, array( 'r&d', '/courses/rd/', 'binned', 'mba' ) ) );
	}
}
