<?php

namespace Symlinks\Tests;

/**
 * Written by commit 98cfde5. The rename has moved only course 103 so far, and post 110 is in a pending `symlinks_changed_*` option.
 */
final class UpgradeFromFormat2Test extends UpgradeTestCase {
	protected const FIXTURE = 'version-2.json';

	public function test_the_half_done_rename_is_finished_and_keeps_every_former_path() {
		$this->assertServes( 106, '/people/law/' );
		$this->assertServes( 105, '/people/handbook/rules/' );
		$this->assertRedirects( '/people/law/', '/team/law/' );
		$this->assertRedirects( '/people/handbook/rules/', '/staff/handbook/rules/' );
	}

	/** As for a site of a network that code switches to before the site has had a request. */
	public function test_sections_and_a_rebuild_work_before_the_upgrade() {
		$section = fn() => get_posts( 'post_type=any&fields=ids&orderby=ID&numberposts=-1&symlink_parent=' . get_page_by_path( 'people' )->ID );
		$this->assertFalse( \Symlinks\Index\is_ready() );
		$this->assertContains( 106, $section() );

		\Symlinks\rebuild_index();

		$this->assertTrue( \Symlinks\Index\is_ready() );
		$this->assertSame( 106, url_to_postid( '/people/law/' ) );
	}

	public function test_nothing_is_left_of_the_old_records_of_pending_work() {
		global $wpdb;

		$old_options = "SELECT option_name FROM $wpdb->options WHERE option_name LIKE 'symlinks_changed_%' OR option_name = 'symlinks_rebuild'";
		wp_schedule_single_event( time() + 60, 'symlinks_follow_up' );
		$this->assertCount( 2, $wpdb->get_col( $old_options ) );

		$this->visit( '/' );

		$this->assertSame( array(), $wpdb->get_col( $old_options ) );
		$this->assertFalse( wp_next_scheduled( 'symlinks_follow_up' ) );
		$this->assertArrayNotHasKey( 'stale', $wpdb->get_row( "SELECT * FROM {$wpdb->prefix}symlinks_index", ARRAY_A ) );
	}
}
