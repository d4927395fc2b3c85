<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use Symlinks\Queue;

final class FaultsTest extends TestCase {
	private function claim_offer( $post_id ) {
		return "update_post_meta( $post_id, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'offer' ) ) );";
	}

	private function states() {
		return array_count_values( array_column( $this->index(), 'state' ) );
	}

	/**
	 * @testWith ["/^REPLACE INTO wp_symlinks_index/", "/^REPLACE INTO wp_symlinks_index/"]
	 *           ["/SET state/", "/SET state/"]
	 *           ["/^REPLACE INTO wp_symlinks_index/", "/SET state/"]
	 *           ["/SET state/", "/^REPLACE INTO wp_symlinks_index/"]
	 */
	public function test_two_saves_racing_for_one_path_leave_one_holder( $first_stop, $second_stop ) {
		$posts = array( $this->post( 'post', 'one' ), $this->post( 'post', 'two' ) );

		$first  = $this->pause_before( $first_stop, $this->claim_offer( $posts[0] ) );
		$second = $this->pause_before( $second_stop, $this->claim_offer( $posts[1] ) );
		$this->assertSame( '', $second->finish() . $first->finish() );

		$this->assertEquals(
			array(
				'live'      => 1,
				'duplicate' => 1,
			),
			$this->states()
		);
		$this->assertServes( (int) array_column( $this->index(), 'post_id', 'state' )['live'], '/offer/' );
	}

	/** @group mariadb */
	public function test_many_saves_at_the_same_moment_leave_one_holder() {
		$posts = array_map( fn( $number ) => $this->post( 'post', "rival-$number" ), range( 1, 6 ) );
		$saves = array_map( fn( $post_id ) => $this->pause_before( '/^INSERT INTO .?wp_postmeta/', $this->claim_offer( $post_id ) ), $posts );

		array_map( fn( $save ) => $save->resume(), $saves );
		array_map( fn( $save ) => $save->finish(), $saves );

		$this->assertEquals(
			array(
				'live'      => 1,
				'duplicate' => 5,
			),
			$this->states()
		);
	}

	public function test_a_page_that_is_published_during_a_save_keeps_its_url() {
		$sale = $this->post( 'post', 'sale' );

		$save = $this->pause_before( '/SET state/', $this->claim_offer( $sale ) );
		$page = $this->post( 'page', 'offer' );
		$save->finish();

		$this->assertServes( $page, '/offer/' );
		$this->assertStates( array( 'taken' ), $sale );
	}

	public function test_a_save_and_a_rename_during_a_rebuild_are_not_lost() {
		$mba  = $this->post( 'page', 'mba' );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$news = $this->post( 'post', 'news', array( under( $mba ) ) );
		Index\query( 'DELETE FROM {table}' );

		$rebuild = $this->pause_before( '/^REPLACE INTO wp_symlinks_index/', 'Symlinks\rebuild_index();' );
		$this->set_symlinks( $sale, array( slug( 'deal' ) ) );
		$this->update( $mba, array( 'post_name' => 'business' ) );
		$this->assertSame( '', $rebuild->finish() );

		$this->assertServes( $sale, '/deal/' );
		$this->assertNotFound( '/offer/' );
		$this->assertServes( $news, '/business/news/' );
	}

	public function test_a_killed_rebuild_resumes_while_urls_keep_serving() {
		global $wpdb;

		$posts = $this->many_posts( 'unit', 30, fn( $unit ) => array_map( fn( $number ) => slug( "old/$unit/$number" ), range( 1, 100 ) ) );
		$wpdb->query( "UPDATE $wpdb->postmeta SET meta_value = REPLACE( meta_value, 'old/', 'new/' ) WHERE meta_key = 'symlinks'" );

		$rebuild = $this->pause_before( '/^SELECT meta_id.*former/', 'Symlinks\rebuild_index();', 2 );
		$rebuild->kill();
		$this->assertContains( 'rebuild', $this->queue() );

		$this->assertServes( $posts[0], '/new/1/1/' );
		$this->assertServes( $posts[29], '/old/30/100/' );

		$this->run_cron();

		$this->assertFalse( Index\is_behind() );
		$this->assertServes( $posts[29], '/new/30/100/' );
		$this->assertSame( array( 'live' => 3000 ), $this->states() );
	}

	public function test_a_few_hundred_symlinks_move_at_once_and_cron_finishes_more() {
		$small = $this->post( 'page', 'small' );
		$large = $this->post( 'page', 'large' );
		$posts = $this->many_posts( 'unit', 40, fn( $unit ) => array_map( fn( $number ) => under( $unit > 5 ? $large : $small, "$unit-$number" ), range( 1, 100 ) ) );

		$this->update( $small, array( 'post_name' => 'tiny' ) );
		$this->assertFalse( Index\is_behind() );
		$this->assertServes( $posts[4], '/tiny/5-100/' );

		$this->update( $large, array( 'post_name' => 'huge' ) );
		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_HOOK ) );

		$this->assertSame( array(), $this->visit( '/sample-page/' )->queries_matching( '/REPLACE|former/' ) );
		$waiting = Index\select( "SELECT post_id, path FROM {table} WHERE state = 'live' AND path LIKE 'large/%' LIMIT 1" )[0];
		$this->assertServes( (int) $waiting['post_id'], "/{$waiting['path']}/" );

		do_action( Queue\CRON_HOOK );

		$this->assertFalse( Index\is_behind() );
		$this->assertSame( array( 'later' ), array_values( array_unique( $this->queue() ) ) );
		$this->assertRedirects( str_replace( 'large', 'huge', "/{$waiting['path']}/" ), "/{$waiting['path']}/" );
		$this->assertEquals(
			array(
				'live'   => 4000,
				'former' => 4000,
			),
			$this->states()
		);
	}

	public function test_real_content_wins_while_the_index_is_behind() {
		global $wpdb;

		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );
		$wpdb->update( $wpdb->posts, array( 'post_name' => 'offer' ), array( 'ID' => 2 ) );
		Index\write_option( Index\BACKLOG, (string) ( time() + 600 ) );

		$this->assertServes( 2, '/offer/' );
	}

	public function test_a_waiting_symlink_that_a_crash_left_behind_goes_live_at_the_next_request() {
		$older  = $this->post( 'post', 'older' );
		$holder = $this->post( 'post', 'holder', array( slug( 'offer' ) ) );
		$this->set_symlinks( $older, array( slug( 'offer' ) ) );

		$this->pause_before( '/SET state/', "delete_post_meta( $holder, 'symlinks' );" )->kill();

		$this->assertServes( $older, '/offer/' );
	}

	public function test_a_dropped_table_is_made_again_by_whatever_needs_it() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );

		Index\drop_tables();
		$this->assertServes( 2, '/sample-page/' );
		$this->assertServes( $sale, '/offer/' );

		Index\drop_tables();
		$news = $this->post( 'post', 'news', array( slug( 'latest' ) ) );
		$this->assertSame( array( 'live' => 2 ), $this->states() );

		Index\drop_tables();
		$this->assertServes( $news, '/latest/' );
	}

	public function test_a_table_that_cannot_be_used_takes_down_no_page_and_loses_no_save() {
		$this->expect_database_errors();
		$sale   = $this->post( 'post', 'sale' );
		$broken = $this->file( WPMU_PLUGIN_DIR . '/broken.php', "<?php add_filter( 'query', fn( \$sql ) => str_replace( 'path_hash', 'no_such_column', \$sql ) );" );

		( new Process( $this->claim_offer( $sale ) ) )->finish();
		$this->assertServes( 2, '/sample-page/' );

		unlink( $broken );
		$this->run_cron();
		$this->assertServes( $sale, '/offer/' );
	}

	public function test_with_a_persistent_cache_a_path_that_gave_404_serves_as_soon_as_it_is_added() {
		$sale = $this->post( 'post', 'sale' );
		$this->file( WP_CONTENT_DIR . '/object-cache.php', file_get_contents( dirname( __DIR__ ) . '/support/object-cache.php' ) );
		$this->file( WP_CONTENT_DIR . '/object-cache.data', '' );

		$this->assertNotFound( '/offer/' );
		$this->assertSame( array(), $this->visit( '/offer/' )->queries_matching( '/autoload IN/' ) );
		$this->assertSame( 'persistent', ( new Process( $this->claim_offer( $sale ) . " echo wp_using_ext_object_cache() ? 'persistent' : '';" ) )->finish() );
		$this->assertServes( $sale, '/offer/' );
		$this->assertSame( array(), $this->visit( '/offer/' )->queries_matching( '/FROM \w+_posts WHERE ID =/' ) );

		( new Process( "delete_post_meta( $sale, 'symlinks' );" ) )->finish();
		$this->assertNotFound( '/offer/' );
	}
}
