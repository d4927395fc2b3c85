<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use Symlinks\Queue;

final class QueueTest extends TestCase {
	/** The SQL that some code runs in this process. */
	private function queries_of( callable $run ) {
		$queries = array();
		add_filter(
			'query',
			function ( $sql ) use ( &$queries ) {
				$queries[] = $sql;
				return $sql;
			}
		);
		$run();

		return array_values( $queries );
	}

	public function test_a_typo_fix_syncs_the_post_once() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ), array( 'tags_input' => array( 'news' ) ) );

		$queries = $this->queries_of( fn() => $this->update( $sale, array( 'post_content' => 'Fixed' ) ) );

		$this->assertCount( 1, preg_grep( '/^SELECT meta_id.*former/', $queries ) );
	}

	public function test_a_write_before_init_costs_one_query_and_starts_no_rebuild() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );
		$this->mu_plugin( "add_action( 'after_setup_theme', fn() => clean_post_cache( 1 ) );" );
		$this->visit( '/' );

		$this->assertCount( 1, $this->visit( '/sample-page/' )->queries_matching( '/symlinks/' ) );
	}

	public function test_a_rename_before_init_is_followed_in_that_request() {
		$course = $this->post( 'course', 'fin', array( under( 2 ) ) );
		$rename = "function () { \$GLOBALS['wpdb']->update( 'wp_posts', array( 'post_name' => 'about' ), array( 'ID' => 2 ) ); clean_post_cache( 2 ); }";
		$this->mu_plugin( "isset( \$_GET['rename'] ) && add_action( 'after_setup_theme', $rename );" );

		$this->assertServes( $course, '/about/fin/?rename' );
	}

	public function test_a_rebuild_on_init_returns_when_it_is_done() {
		global $wpdb;

		$mba = $this->post( 'page', 'mba', array( slug( 'the-mba' ) ) );
		$this->many_posts( 'unit', 300, fn() => array( under( $mba ) ) );
		$wpdb->update( $wpdb->posts, array( 'post_name' => 'emba' ), array( 'ID' => $mba ) );
		$this->mu_plugin(
			'add_action( "init", function () {
				Symlinks\rebuild_index();
				exit( (string) Symlinks\Index\select_ids( "SELECT COUNT(*) FROM {table} WHERE state = %s AND path LIKE %s", "live", "emba/%" )[0] );
			}, 50 );'
		);

		$this->assertSame( '300', ( new Process( '' ) )->finish() );
	}

	public function test_without_cron_a_post_has_one_record_however_often_it_changes() {
		global $wpdb;

		$sale    = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$options = fn() => $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'symlinks%'" );
		$before  = $options();

		foreach ( range( 1, 3 ) as $round ) {
			$this->in_admin( "wp_update_post( array( 'ID' => $sale, 'post_content' => '$round' ) ); wp_insert_comment( array( 'comment_post_ID' => $sale ) );" );
		}

		$this->assertSame( array( $before, array( $sale => 'later' ), false ), array( $options(), $this->queue(), Index\is_behind() ) );
	}

	public function test_a_second_check_that_finds_nothing_to_do_empties_the_queue() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		$this->run_cron();
		$this->assertSame( array( $sale => 'later' ), $this->queue() );

		$this->let_a_minute_pass();
		$this->run_cron();
		$this->assertSame( array(), $this->queue() );

		$this->run_cron();
		$this->assertFalse( wp_next_scheduled( Queue\CRON_HOOK ) );
	}

	/**
	 * @testWith ["team", "/about/new/ann/"]
	 *           ["about", "/new/team/ann/"]
	 */
	public function test_a_request_that_is_killed_just_after_a_rename_is_made_up_for_without_cron( $renamed, $url ) {
		$about = $this->post( 'page', 'about' );
		$team  = $this->post( 'page', 'team', null, array( 'post_parent' => $about ) );
		$ann   = $this->post( 'course', 'ann', array( under( $team ) ) );
		Index\query( 'DELETE FROM {queue}' );

		$rename = "add_action( 'clean_post_cache', fn() => \$GLOBALS['wpdb']->query( 'SELECT 1 AS stop' ), -1 ); wp_update_post( array( 'ID' => {$$renamed}, 'post_name' => 'new' ) );";
		$this->pause_before( '/AS stop/', $rename )->kill();

		$this->assertServes( $ann, $url );
		$this->assertRedirects( $url, '/about/team/ann/' );
	}

	public function test_a_request_that_is_killed_just_after_writing_the_meta_is_made_up_for() {
		$write = "add_action( 'added_post_meta', fn() => \$GLOBALS['wpdb']->query( 'SELECT 1 AS stop' ), -1 ); add_post_meta( 1, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'offer' ) ) );";
		$this->pause_before( '/AS stop/', $write )->kill();

		$this->assertServes( 1, '/offer/' );
	}

	public function test_work_that_is_done_on_shutdown_gets_its_second_check() {
		$this->in_admin( "add_action( 'shutdown', fn() => add_post_meta( 1, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'offer' ) ) ), 999 );" );

		$this->assertSame( array( 1 => 'later' ), $this->queue() );
		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_HOOK ) );
	}

	/** @group multisite */
	public function test_nothing_is_written_to_a_site_that_the_request_has_deleted() {
		$site_id = wp_insert_site(
			array(
				'domain' => get_site()->domain,
				'path'   => '/second/',
			)
		);

		$this->in_admin(
			"switch_to_blog( $site_id );
			update_option( 'symlinks_parent_fields', array( 'programs' ) );
			add_post_meta( 1, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'offer' ) ) );
			add_post_meta( 1, 'programs', 2 );
			restore_current_blog();
			wp_delete_site( $site_id );"
		);

		$this->assertSame( Index\all_tables( $site_id ), array_filter( Index\all_tables( $site_id ), 'Symlinks\Index\is_table_missing' ) );
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_cleaning_a_pages_cache_reads_only_the_descendants_that_symlinks_depend_on( $has_parent_below ) {
		$top   = $this->post( 'page', 'top' );
		$below = array_map( fn( $number ) => $this->post( 'page', "page-$number", null, array( 'post_parent' => $top ) ), range( 1, 3 ) );
		$this->post( 'course', 'fin', array( under( $has_parent_below ? $below[0] : 2 ) ) );

		$queries = $this->queries_of( fn() => clean_post_cache( $top ) );

		$this->assertSame( array(), preg_grep( "/[(,]$below[2][,)]/", $queries ) );
		$this->assertSame( $has_parent_below, (bool) preg_grep( "/[(,]$below[0][,)]/", $queries ) );
	}

	public function test_another_plugins_exception_reaches_its_caller() {
		add_action(
			'symlinks/purge_urls',
			function () {
				throw new \RuntimeException( 'CDN 503' );
			}
		);

		try {
			$this->set_symlinks( 1, array( slug( 'offer' ) ) );
			$this->fail( 'The exception was swallowed.' );
		} catch ( \RuntimeException $error ) {
			$this->assertSame( 'CDN 503', $error->getMessage() );
		}

		$this->assertSame( '', Index\get_table_error() );
		$this->assertServes( 1, '/offer/' );
	}

	public function test_asking_for_a_posts_symlinks_again_costs_no_query_until_they_change() {
		$sale  = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$state = fn() => \Symlinks\get_symlinks( $sale )[0]['state'];
		$state();

		$this->assertSame( array(), $this->queries_of( $state ) );

		$this->post( 'page', 'offer' );
		$this->assertSame( 'taken', $state() );
	}
}
