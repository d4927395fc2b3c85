<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\rebuild_index;

/**
 * Requests that lack part of the site, and databases and caches that refuse or lag.
 */
final class HostingTest extends TestCase {
	private const REFUSE_CREATE = "add_filter( 'query', fn( \$sql ) => preg_replace( '/^CREATE TABLE.*/s', 'SELECT 1 FROM denied', \$sql ) );";

	private function rename( $post_id, $slug ) {
		return "wp_update_post( array( 'ID' => $post_id, 'post_name' => '$slug' ) );";
	}

	public function test_a_request_without_a_plugin_leaves_the_flush_and_the_index_to_one_with_it() {
		$this->file( WP_PLUGIN_DIR . '/recipes.php', "<?php add_action( 'init', fn() => register_post_type( 'recipe', array( 'public' => true ) ) );" );
		$this->mu_plugin( "isset( \$_GET['lean'] ) && add_filter( 'option_active_plugins', fn( \$all ) => array_diff( \$all, array( 'recipes.php' ) ) );" );
		$this->observe( "isset( \$_GET['lean'] ) && wp_update_post( array( 'ID' => (int) \$_GET['lean'], 'post_title' => 'Soup' ) );" );
		update_option( 'active_plugins', array_merge( get_option( 'active_plugins' ), array( 'recipes.php' ) ) );
		$soup = (int) ( new Process( "flush_rewrite_rules( false ); echo wp_insert_post( array( 'post_type' => 'recipe', 'post_title' => 'soup', 'post_status' => 'publish', 'meta_input' => array( 'symlinks' => array( array( 'type' => 'slug', 'slug' => 'lunch' ) ) ) ) );" ) )->finish();

		$this->visit( "/?lean=$soup" );

		$this->assertSame( array( '1', 'live' ), array( get_option( 'symlinks_flush_rewrite_rules' ), $this->index()[0]['state'] ) );
		$this->assertServes( $soup, '/recipe/soup/' );
		$this->assertServes( $soup, '/lunch/' );
		$this->assertSame( '0', get_option( 'symlinks_flush_rewrite_rules' ) );
	}

	public function test_a_plugin_whose_file_was_deleted_does_not_hold_the_flush_back() {
		$plugin = $this->file( WP_PLUGIN_DIR . '/gone.php', '<?php' );
		update_option( 'active_plugins', array_merge( get_option( 'active_plugins' ), array( 'gone.php' ) ) );
		$this->visit( '/' );
		unlink( $plugin );

		$this->assertServes( $this->post( 'post', 'sale', array( slug( 'offer' ) ) ), '/offer/' );
		$this->assertSame( '0', get_option( 'symlinks_flush_rewrite_rules' ) );
	}

	public function test_our_flush_keeps_a_rule_that_was_added_in_one_request_alone() {
		$this->in_admin( "add_rewrite_rule( '^pay/?$', 'index.php?page_id=2', 'top' ); flush_rewrite_rules( false );" );

		$this->assertServes( $this->post( 'post', 'sale', array( slug( 'offer' ) ) ), '/offer/' );
		$this->assertServes( 2, '/pay/' );
	}

	public function test_a_table_that_cannot_be_made_is_reported_and_retried_at_no_cost_to_pages() {
		$this->expect_database_errors();
		$sale   = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$denied = $this->file( WPMU_PLUGIN_DIR . '/denied.php', '<?php ' . self::REFUSE_CREATE );
		$notice = fn( $user ) => ( new Process( "wp_set_current_user( $user ); Symlinks\\load_admin(); Symlinks\\Admin\\render_table_notice();" ) )->finish();
		Index\drop_tables();
		$this->visit( '/nothing/' );

		foreach ( array( '/sample-page/', '/offer/' ) as $url ) {
			$this->assertSame( array(), $this->visit( $url )->queries_matching( '/symlinks/' ), $url );
		}
		$this->assertMatchesRegularExpression( '/notice-error.*wp_symlinks_index.*denied.*Ask your host/s', $notice( 1 ) );
		$this->assertSame( '', $notice( $this->user( 'editor' ) ) );
		$this->assertSame( 'critical', ( new Process( "Symlinks\\load_admin(); echo Symlinks\\Admin\\test_index()['status'];" ) )->finish() );
		$this->assertGreaterThan( time() + 600, wp_next_scheduled( 'symlinks_continue_indexing' ) );

		unlink( $denied );
		update_option( 'symlinks_backlog', (string) ( time() - 1 ) );
		$this->assertNotFound( '/offer/' );
		$this->run_cron();

		$this->assertServes( $sale, '/offer/' );
		$this->assertSame( '', $notice( 1 ) );
	}

	public function test_saving_the_permalink_settings_retries_at_once() {
		$this->expect_database_errors();
		$sale   = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$denied = $this->file( WPMU_PLUGIN_DIR . '/denied.php', '<?php ' . self::REFUSE_CREATE );
		Index\drop_tables();
		$this->visit( '/nothing/' );
		unlink( $denied );

		$this->in_admin( 'flush_rewrite_rules( false );' );

		$this->assertServes( $sale, '/offer/' );
	}

	public function test_a_parent_that_a_slow_reader_puts_back_into_the_cache_is_not_believed() {
		$about = $this->post( 'page', 'about' );
		$team  = $this->post( 'page', 'team', null, array( 'post_parent' => $about ) );
		$ann   = $this->post( 'course', 'ann', array( under( $team ) ) );

		foreach ( array( array( $team, 'people', '/about/people/ann/' ), array( $about, 'company', '/company/people/ann/' ) ) as list( $post_id, $slug, $url ) ) {
			$this->in_admin(
				"\$old = (object) get_object_vars( get_post( $post_id ) );
				add_action( 'clean_post_cache', fn() => wp_cache_add( $post_id, \$old, 'posts' ), -1 );" . $this->rename( $post_id, $slug )
			);
			$this->assertServes( $ann, $url );
		}
	}

	/**
	 * @group mariadb
	 * @testWith ["posts"]
	 *           ["postmeta"]
	 *           ["symlinks_index"]
	 */
	public function test_what_a_lagging_replica_hid_is_made_up_for_by_the_second_check( $table ) {
		global $wpdb;

		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'course', 'ann', array( under( $team ) ) );
		$bob  = $this->post( 'course', 'bob' );
		$this->visit( '/' );

		$wpdb->query( "CREATE TABLE lagging AS SELECT * FROM wp_$table" );

		$this->in_admin(
			"add_filter( 'query', fn( \$sql ) => preg_match( '/^\s*SELECT/', \$sql ) ? preg_replace( '/FROM wp_$table\\b/', 'FROM lagging wp_$table', \$sql ) : \$sql );
			add_filter( 'wp_revisions_to_keep', '__return_zero' );
			update_post_meta( $bob, 'symlinks', array( array( 'type' => 'parent', 'parent' => $team ) ) );" . $this->rename( $team, 'people' )
		);
		$wpdb->query( 'DROP TABLE lagging' );
		$this->assertNotEquals( array( 'people/ann', 'people/bob' ), array_column( wp_list_filter( $this->index(), array( 'state' => 'live' ) ), 'path' ) );

		$this->run_cron();

		$this->assertServes( $ann, '/people/ann/' );
		$this->assertServes( $bob, '/people/bob/' );
		$this->assertRedirects( '/people/ann/', '/team/ann/' );
	}

	/** Runs requests whose SELECTs see the database as it was before them, and so none of their own writes. */
	private function behind_a_splitter( callable $requests ) {
		global $wpdb;

		$tables = array( 'posts', 'postmeta', 'options', 'symlinks_index', 'symlinks_queue' );
		$names  = implode( '|', $tables );
		$file   = $this->file( WPMU_PLUGIN_DIR . '/splitter.php', "<?php add_filter( 'query', fn( \$sql ) => preg_match( '/^\s*SELECT/', \$sql ) ? preg_replace( '/\bwp_($names)\b/', 'lagging_\$1', \$sql ) : \$sql );" );
		array_map( fn( $table ) => $wpdb->query( "CREATE TABLE lagging_$table AS SELECT * FROM wp_$table" ), $tables );

		try {
			$requests();
		} finally {
			unlink( $file );
			array_map( fn( $table ) => $wpdb->query( "DROP TABLE lagging_$table" ), $tables );
		}
	}

	/** @group mariadb */
	public function test_second_checks_that_cannot_read_their_own_writes_still_come_to_the_right_end() {
		global $wpdb;

		$team   = $this->post( 'page', 'team' );
		$ann    = $this->post( 'course', 'ann', array( under( $team ) ) );
		$holder = $this->post( 'course', 'holder', array( slug( 'wanted' ) ) );
		$next   = $this->post( 'course', 'next', array( slug( 'wanted' ), slug( 'news' ) ) );
		$blog   = $this->post( 'page', 'blog', null, array( 'post_date' => '2020-03-04 12:00:00' ) );
		$this->visit( '/' );

		$this->behind_a_splitter(
			fn() => $this->in_admin(
				"add_filter( 'wp_revisions_to_keep', '__return_zero' );
				update_post_meta( $holder, 'symlinks', array() );" . $this->rename( $team, 'people' ) . $this->rename( $blog, 'news' )
			)
		);
		$runs = 0;
		while ( $this->queue() ) {
			$this->assertLessThan( 8, ++$runs );
			$this->assertNotFalse( wp_next_scheduled( 'symlinks_continue_indexing' ) );

			$this->let_a_minute_pass();
			$this->behind_a_splitter( fn() => $this->run_cron() );
		}

		$this->assertEquals(
			array(
				'team/ann'   => 'former',
				'people/ann' => 'live',
				'wanted'     => 'live',
				'news'       => 'taken',
			),
			array_column( $this->index(), 'state', 'path' )
		);
		$this->assertServes( $ann, '/people/ann/' );
		$this->assertServes( $next, '/wanted/' );
	}

	/** @group mariadb */
	public function test_a_request_does_not_repeat_a_batch_whose_records_a_replica_still_shows() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		Index\query( 'UPDATE {queue} SET due = 0' );
		update_option( 'symlinks_backlog', '1' );

		$this->behind_a_splitter( fn() => $this->assertCount( 1, $this->visit( '/sample-page/' )->queries_matching( '/^DELETE FROM wp_symlinks_queue/' ) ) );
	}

	public function test_a_second_check_whose_event_was_lost_is_made_by_cores_daily_one() {
		$this->in_admin( "update_post_meta( 2, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'offer' ) ) );" );
		Index\query( 'DELETE FROM {table}' );
		wp_clear_scheduled_hook( 'symlinks_continue_indexing' );

		$this->in_admin( "do_action( 'wp_scheduled_delete' );" );

		$this->assertServes( 2, '/offer/' );
	}

	public function test_saving_a_post_repairs_what_a_crash_kept_out_of_the_index() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		Index\query( 'DELETE FROM {table}' );

		$this->update( $sale, array() );

		$this->assertServes( $sale, '/offer/' );
	}

	public function test_a_row_that_the_database_refuses_holds_up_no_other() {
		$this->expect_database_errors();
		$posts = $this->many_posts( 'unit', 3, fn( $number ) => array( slug( "go/$number" ) ) );
		Index\query( 'DELETE FROM {table}' );
		add_filter( 'query', fn( $sql ) => preg_match( '#^REPLACE.*go/2#s', $sql ) ? 'SELECT 1 FROM refused' : $sql );

		rebuild_index();

		$this->assertSame( array( 'go/1', 'go/3' ), array_column( $this->index(), 'path' ) );
		$this->assertFalse( Index\is_behind() );
		$this->assertServes( $posts[2], '/go/3/' );
	}

	/** @group mariadb */
	public function test_an_emoji_works_in_a_three_byte_database() {
		global $wpdb;

		$convert = fn( $charset ) => array_map( fn( $table ) => $wpdb->query( "ALTER TABLE $table CONVERT TO $charset" ), array( Index\table_name(), $wpdb->postmeta ) );
		$fire    = $this->post( 'page', '%f0%9f%94%a5' );
		$fin     = $this->post( 'course', 'fin' );
		$convert( 'CHARACTER SET utf8mb3' );

		try {
			$this->in_admin(
				"update_post_meta( $fin, 'symlinks', array( array( 'type' => 'parent', 'parent' => $fire ), array( 'type' => 'slug', 'slug' => '💰' ) ) );"
				. $this->rename( $fire, '%f0%9f%8c%8a' )
				. 'Symlinks\rebuild_index();'
			);

			$this->assertServes( $fin, '/%F0%9F%92%B0/' );
			$this->assertRedirects( '/%F0%9F%8C%8A/fin/', '/%F0%9F%94%A5/fin/' );
			$this->assertSame( array( '🌊/fin', '💰' ), array_column( \Symlinks\get_symlinks( $fin ), 'path' ) );
		} finally {
			$convert( str_replace( 'DEFAULT ', '', $wpdb->get_charset_collate() ) );
		}
	}

	/**
	 * @testWith ["page", {}, false]
	 *           ["page", {}, true]
	 *           ["post", {"tags_input": ["news"]}, false]
	 *           ["post", {"tags_input": ["news"]}, true]
	 */
	public function test_a_write_with_no_part_in_any_symlink_costs_three_queries_at_most( $type, $fields, $has_page_cache ) {
		if ( $has_page_cache ) {
			add_action( 'symlinks/purge_urls', '__return_null' );
		}
		$this->post( 'course', 'fin', array( under( 2 ), slug( gmdate( 'Y/m' ) . '/old' ) ) );
		$parent = $this->post( $type, 'parent', array(), $fields );
		$ours   = 0;
		add_filter(
			'query',
			function ( $sql ) use ( &$ours ) {
				$ours += (int) (bool) preg_grep( '#/inc/(index|queue|watch|ownership)/#', array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS, 6 ), 'file' ) );
				return $sql;
			}
		);

		$writes = array(
			'add'    => fn() => $this->post( $type, 'child', null, array( 'post_parent' => $parent ) + $fields ),
			'edit'   => fn() => $this->update( $parent, array( 'post_content' => 'New' ) ),
			'rename' => fn() => $this->update( $parent, array( 'post_name' => 'renamed' ) ),
			'trash'  => fn() => wp_trash_post( $parent ),
			'delete' => fn() => wp_delete_post( get_page_by_path( 'renamed__trashed/child', OBJECT, $type )->ID, true ),
		);
		foreach ( $writes as $name => $write ) {
			$ours = 0;
			$write();

			$this->assertContains( $ours, array( 1, 2, 3 ), $name );
		}
	}
}
