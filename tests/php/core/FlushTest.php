<?php

namespace Symlinks\Tests;

final class FlushTest extends TestCase {
	private function flag() {
		wp_cache_flush();

		return (int) get_option( 'symlinks_flush_rewrite_rules' );
	}

	private function stored_rules() {
		return preg_grep( '/do_not_redirect/', get_option( 'rewrite_rules' ) );
	}

	private function store_up_to( $max ) {
		$this->mu_plugin( "add_filter( 'symlinks/max_stored_rules', fn() => $max, 99 );" );
	}

	public function test_a_change_raises_the_flag_and_the_next_request_stores_the_rule() {
		$this->store_up_to( 200 );
		$sale = $this->post( 'post', 'sale', array( slug( 'big-offer' ) ) );
		$this->assertSame( 1, $this->flag() );

		$this->assertServes( $sale, '/big-offer/' );

		$this->assertSame( 0, $this->flag() );
		$this->assertSame( array( 'big-offer/?$' ), array_keys( $this->stored_rules() ) );
	}

	public function test_our_soft_flush_leaves_a_later_hard_one_hard() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		$flush = new Process( 'add_filter( "flush_rewrite_rules_hard", fn() => print "hard" ); flush_rewrite_rules();' );

		$this->assertSame( 'hard', $flush->finish() );
		$this->assertSame( 0, $this->flag() );
	}

	public function test_a_save_that_alters_no_symlink_leaves_the_flag_down() {
		$mba  = $this->post( 'page', 'mba' );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ), under( $mba ), slug( 'mba' ) ) );
		$this->visit( '/' );

		$this->update( $sale, array( 'post_title' => 'New' ) );
		$this->update( $mba, array( 'post_content' => 'New' ) );
		$this->update( $this->post( 'post', 'other' ), array( 'post_name' => 'renamed' ) );
		$this->set_symlinks( $sale, array( slug( '/Offer/' ), under( $mba ), slug( 'mba' ) ) );

		$this->assertSame( 0, $this->flag() );
	}

	/**
	 * @testWith [200, 0]
	 *           [2, 0]
	 *           [1, 1]
	 *           [0, 1]
	 */
	public function test_an_ordinary_request_writes_nothing_and_asks_at_most_once( $max_stored, $queries ) {
		$this->store_up_to( $max_stored );
		$this->post( 'post', 'sale', array( slug( 'offer' ), under( $this->post( 'page', 'mba' ) ) ) );
		$this->observe( 'return get_permalink( 1 );' );
		$this->visit( '/' );

		$this->assertCount( $queries ? 0 : 2, $this->stored_rules() );
		$counts = array_fill_keys( array( '/offer/', '/OFFER/' ), $queries ) + array_fill_keys( array( '/sale/', '/sample-page/', '/category/uncategorized/' ), 0 );
		// In a section, the observer's link to another post loads the siblings.
		$counts['/mba/sale/'] = $queries + 1;
		foreach ( $counts as $url => $count ) {
			$visit = $this->visit( $url );

			$this->assertCount( $count, $visit->queries_matching( '/symlinks/' ), $url );
			$this->assertSame( array(), $visit->queries_matching( '/^\s*(INSERT|UPDATE|DELETE|REPLACE).*(symlinks|rewrite_rules)/is' ), $url );
		}
		$this->assertCount( 1, $this->visit( '/mba/nothing/' )->queries_matching( '/symlinks/' ) );
	}

	public function test_symlinks_serve_after_a_flush_that_ran_without_the_plugin() {
		global $wpdb;

		$this->store_up_to( 200 );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );

		$wpdb->update( $wpdb->options, array( 'option_value' => serialize( array_diff_key( get_option( 'rewrite_rules' ), $this->stored_rules() ) ) ), array( 'option_name' => 'rewrite_rules' ) );
		$this->assertServes( $sale, '/offer/' );

		delete_option( 'rewrite_rules' );
		$this->assertServes( $sale, '/offer/' );
	}

	/**
	 * @testWith ["add_action( 'init', fn() => flush_rewrite_rules( false ) );"]
	 *           ["add_action( 'wp', fn() => flush_rewrite_rules( false ) );"]
	 *           ["add_filter( 'option_rewrite_rules', fn( $rules ) => array( 'map.xml$' => 'index.php?map=1' ) + (array) $rules );"]
	 */
	public function test_a_flush_that_changes_no_other_rule_starts_no_rebuild( $plugin ) {
		$this->mu_plugin( $plugin );
		$this->visit( '/' );
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		$this->assertSame( array(), $this->visit( '/offer/' )->queries_matching( '/symlinks_queue/' ) );
	}

	public function test_under_plain_permalinks_a_request_costs_no_query() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->set_permalinks( '' );
		$this->visit( '/?p=1' );

		$this->assertSame( array(), $this->visit( '/?p=1' )->queries_matching( '/symlinks/' ) );
	}

	public function test_a_save_during_a_flush_is_not_lost() {
		$this->store_up_to( 200 );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		// This process still believes that the flag is up when the other one has lowered it and read the index.
		$this->assertSame( 1, $this->flag() );
		$this->mu_plugin( "'cli' === PHP_SAPI && add_filter( 'pre_update_option_rewrite_rules', function ( \$rules ) { echo \"flushing\n\"; fgets( STDIN ); return \$rules; } );" );
		$flush = new Process( '' );
		$this->assertSame( 'flushing', $flush->read_line() );
		$this->set_symlinks( $sale, array( slug( 'deal' ) ) );
		$flush->finish();

		$this->assertServes( $sale, '/deal/' );
		$this->assertNotFound( '/offer/' );
		$this->assertSame( array( 'deal/?$' ), array_keys( $this->stored_rules() ) );
	}

	public function test_a_plugin_that_flushes_on_admin_init_starts_no_rebuild() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );

		$this->in_admin( "remove_all_actions( 'admin_init' ); add_action( 'admin_init', fn() => flush_rewrite_rules( false ) ); do_action( 'admin_init' );" );
		$this->assertNotContains( 'rebuild', $this->queue() );

		$this->in_admin( 'flush_rewrite_rules( false );' );
		$this->assertContains( 'rebuild', $this->queue() );
	}

	public function test_rules_that_a_blocked_flush_left_behind_are_not_trusted() {
		$this->store_up_to( 200 );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ), slug( 'gone' ) ) );
		$this->visit( '/' );
		$this->mu_plugin( "add_filter( 'pre_update_option_rewrite_rules', fn( \$new, \$old ) => \$old, 99, 2 );" );

		$this->set_symlinks( $sale, array() );
		$this->set_symlinks( 1, array( slug( 'offer' ) ) );
		$this->visit( '/' );

		$this->assertSame( array( 0, 2 ), array( $this->flag(), count( $this->stored_rules() ) ) );
		$this->assertServes( 1, '/offer/' );
		$this->assertNotFound( '/gone/' );
	}

	public function test_rules_that_a_slow_request_puts_back_into_a_persistent_cache_are_not_trusted() {
		$this->store_up_to( 200 );
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->file( WP_CONTENT_DIR . '/object-cache.php', file_get_contents( dirname( __DIR__ ) . '/support/object-cache.php' ) );
		$this->file( WP_CONTENT_DIR . '/object-cache.data', '' );
		$this->visit( '/' );
		$this->assertSame( array(), $this->visit( '/offer/' )->queries_matching( '/symlinks_index/' ) );

		$this->in_admin( "\$old = wp_load_alloptions(); delete_post_meta( get_page_by_path( 'sale', OBJECT, 'post' )->ID, 'symlinks' ); wp_cache_set( 'alloptions', \$old, 'options' );" );

		$this->assertNotFound( '/offer/' );
	}
}
