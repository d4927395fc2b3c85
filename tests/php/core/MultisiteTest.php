<?php

namespace Symlinks\Tests;

use function Symlinks\get_symlinks;
use function Symlinks\rebuild_index;

/**
 * @group multisite
 */
final class MultisiteTest extends TestCase {
	private function add_site( $folder, $structure = '/%postname%/' ) {
		$site_id = wp_insert_site(
			array(
				'domain'  => get_site()->domain,
				'path'    => "/$folder/",
				'user_id' => 1,
			)
		);
		update_blog_option( $site_id, 'permalink_structure', $structure );
		update_blog_option( $site_id, 'rewrite_rules', '' );
		$this->visit( "/$folder/sample-page/" );

		return $site_id;
	}

	public function test_each_site_has_its_own_table_and_paths() {
		$site_id = $this->add_site( 'second' );
		$first   = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		switch_to_blog( $site_id );
		$second = $this->post( 'course', 'fin', array( slug( 'offer' ) ) );
		restore_current_blog();

		$this->assertServes( $first, '/offer/' );
		$this->assertServes( $second, '/second/offer/' );
		$this->assertTrue( $this->has_table( $site_id ) );

		wp_delete_site( $site_id );
		$this->assertFalse( $this->has_table( $site_id ) );
		$this->assertServes( $first, '/offer/' );
	}

	public function test_a_switched_request_follows_the_other_sites_permalinks() {
		$site_id = $this->add_site( 'second', '/news/%postname%' );
		$rules   = get_blog_option( $site_id, 'rewrite_rules' );

		switch_to_blog( $site_id );
		$page = $this->post( 'page', 'fees', array( under( $this->post( 'post', 'trip' ) ), slug( 'sample-page' ) ) );
		rebuild_index();

		$this->assertStates( array( 'live', 'taken' ), $page );
		$this->assertSame( home_url( '/news/trip/fees' ), get_symlinks( $page )[0]['url'] );
		$this->assertSame( $page, url_to_postid( home_url( '/news/trip/fees' ) ) );
		$this->assertSame( $rules, get_option( 'rewrite_rules' ) );
		restore_current_blog();

		$this->assertServes( $page, '/second/news/trip/fees' );
		$this->assertSame( array(), $this->index() );
	}

	public function test_a_type_that_only_the_other_site_has_is_indexed_by_that_site() {
		$site_id = $this->add_site( 'second' );
		$this->mu_plugin( "add_action( 'init', fn() => is_main_site() || register_post_type( 'event', array( 'public' => true ) ) );" );

		switch_to_blog( $site_id );
		$page = $this->post( 'page', 'fees', array( under( $this->post( 'event', 'fair' ) ) ) );
		restore_current_blog();

		$this->assertServes( $page, '/second/event/fair/fees/' );
	}

	public function test_a_sites_folder_is_taken_on_the_main_site_for_as_long_as_it_is_there() {
		$sale = $this->post( 'post', 'sale', array( slug( 'second' ), slug( 'second/offer' ), slug( 'seconds' ) ) );

		$site_id = $this->add_site( 'second' );
		$this->assertStates( array( 'taken', 'taken', 'live' ), $sale );

		wp_delete_site( $site_id );
		$this->assertServes( $sale, '/second/offer/' );
	}

	public function test_a_site_is_followed_when_it_moves_and_not_when_it_publishes() {
		$sale    = $this->post( 'post', 'sale', array( slug( 'second' ), slug( 'third' ) ) );
		$site_id = $this->add_site( 'second' );

		wp_update_site( $site_id, array( 'path' => '/third/' ) );
		$this->assertStates( array( 'live', 'taken' ), $sale );

		$queue = $this->queue();
		$this->in_admin( "switch_to_blog( $site_id ); wpmu_update_blogs_date();" );
		$this->assertSame( $queue, $this->queue() );
	}

	public function test_network_activation_deactivation_and_uninstalling_reach_every_site() {
		$site_id = $this->add_site( 'second' );
		switch_to_blog( $site_id );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		restore_current_blog();
		$this->assertServes( $sale, '/second/offer/' );

		$this->in_admin( 'deactivate_plugins( $plugin );' );
		$this->assertNotFound( '/second/offer/' );

		$this->in_admin( 'uninstall_plugin( $plugin );' );
		$this->assertFalse( $this->has_table( $site_id ) );

		$this->in_admin( "activate_plugin( \$plugin, '', true );" );
		$this->assertTrue( $this->has_table( $site_id ) );
		$this->assertServes( $sale, '/second/offer/' );
	}

	public function test_a_site_without_the_plugin_is_left_alone() {
		$this->in_admin( 'deactivate_plugins( $plugin );' );
		$this->in_admin( 'activate_plugin( $plugin );' );
		$site_id = $this->add_site( 'second' );

		switch_to_blog( $site_id );
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		rebuild_index();
		restore_current_blog();

		$this->assertFalse( $this->has_table( $site_id ) );
		$this->assertNotFound( '/second/offer/' );
	}
}
