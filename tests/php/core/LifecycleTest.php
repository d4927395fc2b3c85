<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use Symlinks\Queue;

final class LifecycleTest extends TestCase {
	public function test_deactivation_removes_the_rules_and_activation_indexes_the_meta_that_is_there() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->assertServes( $sale, '/offer/' );

		$this->in_admin( 'deactivate_plugins( $plugin );' );
		$this->assertNotFound( '/offer/' );
		$this->assertSame( array(), preg_grep( '/do_not_redirect/', get_option( 'rewrite_rules' ) ) );
		$this->assertSame( array( slug( 'offer' ) ), get_post_meta( $sale, 'symlinks', true ) );

		$this->in_admin( "update_post_meta( $sale, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'deal' ) ) ); activate_plugin( \$plugin, '', is_multisite() );" );
		$this->assertServes( $sale, '/deal/' );
		$this->assertNotFound( '/offer/' );
	}

	public function test_the_rules_of_a_plugin_that_served_the_meta_before_take_nothing() {
		$this->in_admin( 'deactivate_plugins( $plugin );' );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		update_option( 'rewrite_rules', array( '^offer/?$' => "index.php?p=$sale" ) + get_option( 'rewrite_rules' ) );

		$this->in_admin( "activate_plugin( \$plugin, '', is_multisite() );" );

		$this->assertSame( array( 'live' ), array_column( $this->index(), 'state' ) );
	}

	public function test_uninstalling_removes_all_that_is_derived_and_keeps_the_meta() {
		global $wpdb;

		$mba  = $this->post( 'page', 'mba' );
		$sale = $this->post( 'post', 'sale', array( under( $mba ) ) );
		$this->in_admin( 'deactivate_plugins( $plugin );' );
		wp_schedule_single_event( time() + 600, Queue\CRON_HOOK );

		$this->in_admin( 'uninstall_plugin( $plugin );' );

		$this->assertFalse( $this->has_table() );
		$this->assertFalse( wp_next_scheduled( Queue\CRON_HOOK ) );
		$this->assertSame( array(), $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%symlinks%'" ) );
		$this->assertSame( array( 'symlinks' ), $wpdb->get_col( "SELECT meta_key FROM $wpdb->postmeta WHERE meta_key LIKE '%symlinks%'" ) );

		$this->in_admin( "activate_plugin( \$plugin, '', is_multisite() );" );
		$this->assertServes( $sale, '/mba/sale/' );
	}

	public function test_another_schema_version_upgrades_the_table_and_rebuilds() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		Index\query( "UPDATE {table} SET path_hash = 'of an older kind'" );
		Index\write_option( Index\SCHEMA_VERSION, '0' );

		$this->assertServes( $sale, '/offer/' );
		$this->assertSame( Index\SCHEMA, get_option( Index\SCHEMA_VERSION ) );
	}

	public function test_a_front_end_request_loads_no_admin_or_rest_code() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );
		$this->observe( "return array_values( preg_grep( '#/inc/#', get_included_files() ) );" );

		$files = $this->visit( '/offer/' )->seen;

		$this->assertNotEmpty( preg_grep( '#/inc/routing/#', $files ) );
		$this->assertSame( array(), preg_grep( '#/inc/(admin/|rest/|csv/|cli/|sidebar)#', $files ) );
	}
}
