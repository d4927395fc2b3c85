<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

require_once __DIR__ . '/LinkingTestCase.php';

final class LinkedHereTest extends LinkingTestCase {
	public function test_it_lists_urls_and_states_and_counts_those_that_would_stop() {
		$this->post( 'page', 'faq', null, array( 'post_parent' => $this->mba ) );
		$this->post( 'course', 'finance', array( slug( 'elsewhere' ), under( $this->mba ), under( $this->mba, 'old', 301 ) ) );
		$this->post( 'course', 'faq', array( under( $this->mba ) ) );
		$this->post( 'course', 'law', array( under( $this->mba ) ), array( 'post_status' => 'draft' ) );

		$list     = $this->ask();
		$verdicts = array_column( $list['items'], 'verdict' );

		$this->assertSame( array( 4, 2 ), array( $list['total'], $list['urls']['under'] ) );
		$this->assertSame(
			array(
				home_url( '/mba/finance/' ) => 'live',
				home_url( '/mba/old/' )     => 'live',
				home_url( '/mba/faq/' )     => 'taken',
				home_url( '/mba/law/' )     => 'unpublished',
			),
			array_column( $verdicts, 'state', 'url' )
		);
	}

	public function test_it_pages_and_searches() {
		$this->many_posts( 'unit', 12, fn() => array( under( $this->mba ) ) );
		$this->post( 'course', 'unit-elsewhere', array( under( $this->post( 'page', 'law' ) ) ) );

		$this->assertCount( 10, $this->titles() );
		$this->assertSame( array( 'unit-11', 'unit-12' ), $this->titles( array( 'page' => 2 ) ) );
		$this->assertSame( 2, $this->ask( '', array( 'page' => 9 ) )['page'] );
		$this->assertSame( array( 'unit-7' ), $this->titles( array( 'search' => home_url( '/mba/unit-7/' ) ) ) );
		$this->assertSame( array( 'unit-12' ), $this->titles( array( 'search' => '12 unit' ) ) );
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
		$this->assertSame( array( $draft ), array_column( $this->ask( '/candidates' )['items'], 'id' ) );
		$this->assertSame( array( $others ), array_column( $this->remove_first()['skipped'], 'id' ) );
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

		foreach ( array( '', '/candidates', '/add', '/remove', '/move', '/sort', '/undo' ) as $path ) {
			$this->assertSame( $status, $this->ask( $path, array( 'posts' => array( 1 ) ) + array( 'by' => 'date-asc' ) ), $path );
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
		$this->assertSame( array(), $this->remove_first()['changed'] );
		$this->assertSame( array( array( under( $this->mba ) ), array() ), array_map( 'Symlinks\Entries\get_entries', array( $linked, $other ) ) );
	}

	public function test_undo_restores_the_entry_its_place_and_its_former_paths() {
		$law     = $this->post( 'page', 'law' );
		$entries = array( under( $law ), under( $this->mba, 'core/rules' ) + array( 'children' => true ), slug( 'last' ) );
		$guide   = $this->post( 'guide', 'rules', $entries );
		$this->update( $this->mba, array( 'post_name' => 'emba' ) );

		$report = $this->remove_first();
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

		$report = $this->remove_first();
		$this->assertStates( array( 'live' ), $second );
		$this->undo( $report );

		$this->assertStates( array( 'live' ), $first );
		$this->assertStates( array( 'duplicate' ), $second );
	}

	public function test_undo_waits_for_a_lock_keeps_later_edits_and_is_its_users_alone() {
		$course = $this->post( 'course', 'finance', array( under( $this->mba ) ) );
		$report = $this->remove_first();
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
		$report = $this->remove_first();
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
		$this->assertSame( array(), $this->remove_first()['changed'] );
		$this->assertStates( array( 'live' ), $course );
	}

	public function test_a_page_is_linked_with_its_child_pages() {
		$handbook = $this->post( 'page', 'handbook' );
		$exams    = $this->post( 'page', 'exams', null, array( 'post_parent' => $handbook ) );
		$course   = $this->post( 'course', 'finance' );

		$report = $this->ask(
			'/add',
			array(
				'posts'    => array( $handbook, $course ),
				'children' => true,
			)
		);

		$this->assertSame( '2 posts linked.', $report['summary'] );
		$this->assertServes( $exams, '/mba/handbook/exams/' );
		$this->assertSame( array( under( $this->mba ) ), Entries\get_entries( $course ) );

		$this->undo( $report );
		$this->assertSame( array( array(), array() ), array_map( 'Symlinks\Entries\get_entries', array( $handbook, $course ) ) );
	}

	public function test_undoing_a_link_leaves_an_entry_that_was_edited_since() {
		$course = $this->post( 'course', 'finance' );
		$report = $this->ask( '/add', array( 'posts' => array( $course ) ) );
		$this->set_symlinks( $course, array( under( $this->mba, null, 301 ) ) );

		$this->assertSame( 'Nothing was changed.', $this->undo( $report )['summary'] );
		$this->assertSame( array( under( $this->mba, null, 301 ) ), Entries\get_entries( $course ) );
	}

	public function test_a_site_can_refuse_new_links_under_a_parent() {
		$linked = $this->post( 'course', 'linked', array( under( $this->mba ) ) );
		$other  = $this->post( 'course', 'other' );
		$this->assertTrue( $this->ask()['canLink'] );

		$refused = array( $this->mba, get_current_user_id() );
		add_filter( 'symlinks/can_link_under', fn( $allowed, ...$asked ) => $refused !== $asked, 10, 3 );

		$this->assertFalse( $this->ask()['canLink'] );
		$this->assertSame( 403, $this->ask( '/candidates' ) );
		$this->assertSame( 403, $this->ask( '/add', array( 'posts' => array( $other ) ) ) );
		$this->assertSame( 403, $this->undo( $this->remove_first() ) );
		$this->assertSame( array( array(), array() ), array_map( 'Symlinks\Entries\get_entries', array( $linked, $other ) ) );
	}

	public function test_a_symlink_from_a_field_names_it_and_cannot_be_removed() {
		update_option( 'symlinks_parent_fields', array( 'programs' ) );
		$course = $this->post( 'course', 'finance', array( slug( 'own' ) ), array( 'meta_input' => array( 'programs' => array( $this->mba ) ) ) );
		$this->in_admin( 'Symlinks\rebuild_index();' );

		$this->assertSame( array( 'finance' => 'programs' ), array_column( $this->ask()['items'], 'source', 'title' ) );
		$this->assertSame( array(), $this->remove_first()['changed'] );
		$this->assertSame( array( slug( 'own' ) ), Entries\get_entries( $course ) );
		$this->assertSame( 'Already linked under this parent', $this->ask( '/candidates', array( 'search' => 'finance' ) )['items'][0]['refusal'] );
	}

	public function test_candidates_are_found_by_title_slug_or_url() {
		$course = $this->post( 'course', 'rd-101', null, array( 'post_title' => "Dean's R&D" ) );
		$this->post( 'course', 'binned', null, array( 'post_status' => 'trash' ) );
		$found = fn( $search ) => array_column( $this->ask( '/candidates', compact( 'search' ) )['items'], 'id' );

		foreach ( array( 'r&d dean’s', 'rd-101', '/courses/rd-101/' ) as $search ) {
			$this->assertSame( array( $course ), $found( $search ), $search );
		}
		foreach ( array( 'binned', 'mba', '/mba/' ) as $search ) {
			$this->assertSame( array(), $found( $search ), $search );
		}
	}

	public function test_candidates_are_paged_and_filtered_by_type() {
		$units = $this->many_posts( 'unit', 22, fn( $number ) => 1 === $number ? array( under( $this->mba ) ) : null );
		$page  = $this->post( 'page', 'unit-list' );
		$find  = fn( $type, $page = 1 ) => $this->ask( '/candidates', compact( 'type', 'page' ) + array( 'search' => 'unit' ) );

		$second = $find( 'course', 2 );

		$this->assertSame( array( 2, 2, 22, false ), array( $second['page'], $second['pages'], $second['total'], $second['hasMore'] ) );
		$this->assertSame( array( 'unit-2', 'unit-1' ), array_column( $second['items'], 'title' ) );
		$this->assertSame( array_reverse( array_slice( $units, 1 ) ), array_column( $second['linkable'], 'id' ) );
		$this->assertSame( array( $page ), array_column( $find( 'page' )['items'], 'id' ) );
		$this->assertSame( array( 23, 0, 0 ), array_column( array_map( $find, array( '', 'attachment', 'no-such-type' ) ), 'total' ) );
	}
}
