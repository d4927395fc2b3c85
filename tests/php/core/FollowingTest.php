<?php

namespace Symlinks\Tests;

use function Symlinks\get_symlinks;

final class FollowingTest extends TestCase {
	public function test_symlinks_follow_every_change_of_an_ancestor() {
		$about = $this->post( 'page', 'about' );
		$team  = $this->post( 'page', 'team', null, array( 'post_parent' => $about ) );
		$leads = $this->post( 'page', 'leads', null, array( 'post_parent' => $team ) );
		$ann   = $this->post( 'course', 'ann', array( under( $leads ) ) );

		$this->update( $about, array( 'post_name' => 'company' ) );
		$this->assertServes( $ann, '/company/team/leads/ann/' );

		$this->update( $about, array( 'post_parent' => $this->post( 'page', 'top' ) ) );
		$this->assertServes( $ann, '/top/company/team/leads/ann/' );

		wp_delete_post( $about, true );
		$this->assertServes( $ann, '/top/team/leads/ann/' );

		$this->update( $ann, array( 'post_name' => 'anna' ) );
		$this->assertServes( $ann, '/top/team/leads/anna/' );
	}

	public function test_a_draft_among_the_descendants_does_not_hide_a_rename_by_sql() {
		$about = $this->post( 'page', 'about' );
		$below = array( 'post_parent' => $about );
		$this->post( 'course', 'bob', array( under( $this->post( 'page', 'plans', null, $below + array( 'post_status' => 'draft' ) ) ) ) );
		$ann = $this->post( 'course', 'ann', array( under( $this->post( 'page', 'team', null, $below ) ) ) );

		$this->in_admin( "\$GLOBALS['wpdb']->update( 'wp_posts', array( 'post_name' => 'company' ), array( 'ID' => $about ) ); clean_post_cache( $about );" );

		$this->assertServes( $ann, '/company/team/ann/' );
	}

	public function test_a_few_hundred_symlinks_move_without_cron_although_their_posts_have_others() {
		$others = array_map( fn( $slug ) => under( $this->post( 'page', $slug ) ), array( 'ba', 'bsc', 'ma', 'msc', 'mba' ) );
		$this->many_posts( 'fin', 300, fn() => array_merge( array( under( 2 ) ), $others ) );

		$this->update( 2, array( 'post_name' => 'about' ) );
		$this->visit( '/' );

		$this->assertCount( 300, preg_grep( '#^about/#', array_column( $this->index(), 'path' ) ) );
	}

	public function test_symlinks_follow_the_status_and_type_of_parent_and_post() {
		$trip = $this->post( 'post', 'trip' );
		$bus  = $this->post( 'course', 'bus', array( under( $trip, 'ride' ) ) );

		wp_trash_post( $trip );
		$this->assertStates( array( 'orphaned' ), $bus );
		$this->assertNotFound( '/ride/' );

		wp_untrash_post( $trip );
		$this->update( $trip, array( 'post_status' => 'publish' ) );
		$this->assertServes( $bus, '/trip/ride/' );
		$this->assertNotFound( '/trip__trashed/ride/' );

		set_post_type( $trip, 'guide' );
		set_post_type( $bus, 'page' );
		$this->assertServes( $bus, '/guide/trip/ride/' );

		set_post_type( $bus, 'ledger' );
		$this->assertStates( array( 'unpublished' ), $bus );
	}

	public function test_symlinks_follow_a_category_a_date_and_an_author_in_the_permalink() {
		$this->set_permalinks( '/%author%/%year%/%category%/%postname%/' );
		$world = wp_create_category( 'World' );
		$asia  = wp_create_category( 'Asia', $world );
		$trip  = $this->post( 'post', 'trip', null, array( 'post_date' => '2019-03-05 10:00:00' ) );
		$bus   = $this->post( 'course', 'bus', array( under( $trip ) ) );

		wp_set_post_categories( $trip, array( $asia ) );
		$this->assertServes( $bus, '/administrator/2019/world/asia/trip/bus/' );

		wp_update_term( $world, 'category', array( 'slug' => 'earth' ) );
		$this->assertServes( $bus, '/administrator/2019/earth/asia/trip/bus/' );

		wp_delete_category( $world );
		$this->update( $trip, array( 'post_date' => '2020-03-05 10:00:00' ) );
		$this->assertServes( $bus, '/administrator/2020/asia/trip/bus/' );

		wp_remove_object_terms( $trip, $asia, 'category' );
		wp_update_user(
			array(
				'ID'            => 1,
				'user_nicename' => 'ann',
			)
		);
		$this->assertServes( $bus, '/ann/2020/uncategorized/trip/bus/' );
	}

	public function test_symlinks_follow_the_front_page() {
		$home   = $this->post( 'page', 'home', array( slug( 'welcome' ) ) );
		$course = $this->post( 'course', 'fin', array( under( $home ) ) );

		update_option( 'page_on_front', $home );
		update_option( 'show_on_front', 'page' );
		$this->assertServes( $home, '/welcome/' );
		$this->assertSame( (string) $home, $this->assertServes( $course, '/fin/' )->parent );

		update_option( 'page_on_front', $this->post( 'page', 'start' ) );
		$this->assertServes( $course, '/home/fin/' );
	}

	/**
	 * @testWith ["/blog/%postname%", "/blog/trip/bus", "/offer"]
	 *           ["/%post_id%/%postname%.html", "/ID/trip.html/bus", "/offer"]
	 *           ["/index.php/%postname%/", "/index.php/trip/bus/", "/index.php/offer/"]
	 */
	public function test_symlinks_follow_the_permalink_structure( $structure, $under_post, $plain ) {
		$trip = $this->post( 'post', 'trip' );
		$bus  = $this->post( 'course', 'bus', array( under( $trip ), slug( 'offer' ), slug( 'sample-page' ) ) );
		$urls = array( str_replace( 'ID', $trip, $under_post ), $plain );

		$this->set_permalinks( $structure );

		$this->assertSame( array_map( 'home_url', $urls ), array_slice( array_column( get_symlinks( $bus ), 'url' ), 0, 2 ) );
		$this->assertStates( array( 'live', 'live', 'taken' ), $bus );
		foreach ( $urls as $url ) {
			$this->assertServes( $bus, $url );
			$this->assertRedirects( "$url?a=1", ( str_ends_with( $url, '/' ) ? rtrim( $url, '/' ) : "$url/" ) . '?a=1' );
			$this->assertSame( $bus, url_to_postid( home_url( $url ) ) );
		}
	}

	public function test_symlinks_stop_under_plain_permalinks_and_return() {
		$course = $this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ) );

		$this->set_permalinks( '' );
		$this->assertSame( '', get_symlinks( $course )[0]['url'] );
		$this->assertNotSame( $course, $this->visit( '/mba/fin/' )->id );

		$this->set_permalinks( '/%postname%/' );
		$this->assertServes( $course, '/mba/fin/' );
	}

	/** @group single-site */
	public function test_a_site_in_a_subdirectory() {
		$origin = home_url();
		$this->mu_plugin( "add_filter( 'option_home', fn() => '$origin/shop', 99 );" );
		add_filter( 'option_home', fn() => "$origin/shop", 99 );

		$course = $this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ), slug( "$origin/shop/offer/" ), slug( 'shopping' ), slug( "$origin/shopping/" ) ) );

		$this->assertStates( array( 'live', 'live', 'live', 'incomplete' ), $course );
		foreach ( array( '/shop/mba/fin/', '/shop/offer/', '/shop/shopping/' ) as $url ) {
			$this->assertServes( $course, $url );
		}
		$this->assertRedirects( '/shop/offer/', '/shop/offer' );

		$nested = $this->post( 'post', 'nested', array( slug( 'shop/offer' ) ) );
		$this->assertSame( $nested, $this->rest( 'GET', '/symlinks/v1/resolve', array( 'path' => 'shop/offer' ) )->get_data()['id'] );
	}

	/** @group single-site */
	public function test_core_in_a_folder_of_its_own() {
		add_filter( 'option_siteurl', fn() => home_url( basename( ABSPATH ) ), 99 );
		$this->file( dirname( ABSPATH ) . '/ads.txt', '' );

		$paths = array( basename( ABSPATH ), basename( ABSPATH ) . '/wp-admin/x', basename( ABSPATH ) . '/xmlrpc.php', 'ads.txt', 'offer' );

		$this->assertStates( array( 'taken', 'taken', 'taken', 'taken', 'live' ), $this->post( 'post', 'sale', array_map( __NAMESPACE__ . '\slug', $paths ) ) );
	}

	public function test_saving_the_permalink_settings_repairs_what_sql_changed() {
		global $wpdb;

		$gone = $this->post( 'post', 'gone', array( slug( 'old' ) ) );
		$sale = $this->post( 'post', 'sale' );
		$wpdb->update(
			$wpdb->postmeta,
			array(
				'post_id'    => $sale,
				'meta_value' => serialize( array( slug( 'offer' ) ) ),
			),
			array(
				'post_id'  => $gone,
				'meta_key' => 'symlinks',
			)
		);
		$this->assertNotFound( '/offer/' );

		( new Process( 'flush_rewrite_rules();' ) )->finish();

		$this->assertServes( $sale, '/offer/' );
		$this->assertNotFound( '/old/' );
	}

	public function test_a_write_before_init_or_on_it_is_indexed_by_the_next_request() {
		$course = $this->post( 'course', 'fin' );

		foreach ( array( 'plugins_loaded', 'init' ) as $hook ) {
			$this->mu_plugin( "isset( \$_GET['$hook'] ) && add_action( '$hook', fn() => update_post_meta( $course, 'symlinks', array( array( 'type' => 'slug', 'slug' => '$hook' ) ) ), 1 );" );
			$this->visit( "/?$hook" );
			$this->assertServes( $course, "/$hook/" );
		}
	}

	public function test_a_term_that_is_written_before_init_is_followed() {
		$course = $this->post( 'course', 'fin', array( slug( 'category/news' ) ) );
		$this->mu_plugin( "isset( \$_GET['add'] ) && add_action( 'plugins_loaded', fn() => wp_insert_term( 'News', 'category' ) );" );
		$this->mu_plugin( "isset( \$_GET['edit'] ) && add_action( 'plugins_loaded', fn() => wp_update_term( (int) \$_GET['edit'], 'category', array( 'slug' => 'old' ) ) );" );

		$this->assertServes( 2, '/sample-page/?add' );
		$this->assertStates( array( 'taken' ), $course );

		$this->assertServes( 2, '/sample-page/?edit=' . get_cat_ID( 'News' ) );
		$this->assertServes( $course, '/category/news/' );
	}

	public function test_an_ancestor_that_a_plugin_renames_by_sql_is_followed() {
		global $wpdb;

		$about = $this->post( 'page', 'about' );
		$ann   = $this->post( 'course', 'ann', array( under( $this->post( 'page', 'team', null, array( 'post_parent' => $about ) ) ) ) );

		$wpdb->update( $wpdb->posts, array( 'post_name' => 'company' ), array( 'ID' => $about ) );
		clean_post_cache( $about );

		$this->assertServes( $ann, '/company/team/ann/' );
	}

	/**
	 * @testWith ["register_post_type( 'course', array( 'public' => false ) )"]
	 *           ["unregister_post_type( 'course' )"]
	 */
	public function test_a_type_that_stops_being_public_is_not_served_even_without_a_flush( $change ) {
		$course = $this->post( 'course', 'fin', array( slug( 'money' ) ) );
		$this->visit( '/' );
		$this->mu_plugin( "add_action( 'init', fn() => $change, 20 );" );
		$this->observe( "return Symlinks\\get_symlinks( $course )[0]['state'];" );

		$this->assertNotFound( '/money/' );
		$this->assertSame( 'unpublished', $this->visit( '/' )->seen );
		$this->assertSame( 404, $this->visit( '/wp-json/symlinks/v1/resolve?path=money', array( 'user' => 1 ) )->status );
	}

	public function test_a_spell_of_plain_permalinks_invents_no_former_path_and_loses_none() {
		$guide  = $this->post( 'guide', 'mba' );
		$course = $this->post( 'course', 'fin', array( under( $guide ) ) );

		$this->set_permalinks( '' );
		$this->update( $guide, array( 'post_name' => 'business' ) );
		$this->set_permalinks( '/%postname%/' );

		$this->assertSame( array( 'guide/mba/fin' ), array_column( get_post_meta( $course, '_symlinks_former_paths', true ), 'path' ) );
		$this->assertRedirects( '/guide/business/fin/', '/guide/mba/fin/' );
	}
}
