<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\rebuild_index;

final class RedirectsTest extends TestCase {
	public function test_a_redirecting_entry_leads_to_the_permalink_in_one_hop() {
		$this->post( 'post', 'sale', array( slug( 'old', 301 ), slug( 'soon', 302 ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );

		$this->assertRedirects( '/sale/?a=1&b[]=2', '/OLD?a=1&b[]=2' );
		$this->assertRedirects( '/sale/', '/soon/', 302 );
		$this->assertRedirects( '/sale/2/', '/old/2/' );
	}

	public function test_no_redirect_reveals_a_private_post() {
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'merger', array( slug( 'old', 301 ), under( $team, 'plan' ) ), array( 'post_status' => 'private' ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$this->assertNotFound( '/old/' );
		$this->assertNotFound( '/team/plan/' );
		$this->assertSame( $this->visit( '/nothing/feed/' )->status, $this->visit( '/old/feed/' )->status );
		$this->assertStringNotContainsString( 'merger', $this->visit( '/old/feed/' )->body );
		$this->assertRedirects( '/merger/', '/old/', 301, array( 'user' => 1 ) );
		$this->assertRedirects( '/people/plan/', '/team/plan/', 301, array( 'user' => 1 ) );
	}

	public function test_each_former_path_leads_to_the_present_one_even_after_the_table_is_lost() {
		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'post', 'ann', array( under( $team ), under( $team, 'old', 302 ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->update( $ann, array( 'post_name' => 'anna' ) );
		$this->set_symlinks( $ann, array( slug( 'first' ), under( $team, 'old', 302 ), under( $team ) ) );

		Index\drop_tables();
		rebuild_index();

		$this->assertRedirects( '/people/anna/', '/team/ann' );
		$this->assertRedirects( '/people/anna/?a=1', '/People/ann/?a=1' );
		$this->assertRedirects( '/people/anna/feed/', '/team/ann/feed/' );
		$this->assertRedirects( '/anna/', '/team/old/', 302 );
	}

	public function test_a_symlink_can_move_back() {
		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'post', 'ann', array( under( $team, 'lead' ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->update( $team, array( 'post_name' => 'team' ) );

		$this->assertServes( $ann, '/team/lead/' );
		$this->assertRedirects( '/team/lead/', '/people/lead/' );
	}

	public function test_a_former_path_gives_way_and_follows_whoever_left_it_last() {
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'ann', array( under( $team, 'lead' ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$new_team = $this->post( 'page', 'team' );
		$lead     = $this->post( 'page', 'lead', null, array( 'post_parent' => $new_team ) );
		$this->assertRedirects( '/team/lead/', '/team/lead' );
		$this->update( $lead, array( 'post_status' => 'private' ) );
		$this->assertNotFound( '/team/lead/' );

		wp_delete_post( $lead, true );
		$this->assertRedirects( '/people/lead/', '/team/lead/' );

		$this->assertServes( $this->post( 'post', 'bob', array( under( $new_team, 'lead' ) ) ), '/team/lead/' );
		$this->update( $new_team, array( 'post_name' => 'crew' ) );
		$this->assertRedirects( '/crew/lead/', '/team/lead/' );
	}

	public function test_a_former_path_beats_cores_guess_at_the_post() {
		$this->set_permalinks( '/%category%/%postname%/' );
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'ann', array( under( $team ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$this->assertRedirects( '/people/ann/', '/team/ann/' );
	}

	public function test_a_former_path_leads_to_the_permalink_while_the_present_one_is_blocked() {
		$this->post( 'post', 'bob', array( slug( 'people/lead' ) ) );
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'ann', array( under( $team, 'lead' ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$this->assertRedirects( '/ann/', '/team/lead/' );
	}

	public function test_editing_an_entry_or_withdrawing_the_post_retires_its_paths() {
		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'post', 'ann', array( under( $team, 'lead' ), under( $team, 'chair' ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$this->set_symlinks( $ann, array( under( $team, 'boss' ), under( $team, 'chair' ) ) );
		$this->assertNotFound( '/people/lead/' );
		$this->assertNotFound( '/team/lead/' );

		$this->update( $ann, array( 'post_status' => 'draft' ) );
		$this->assertNotFound( '/team/chair/' );
	}

	public function test_the_oldest_former_paths_go_when_a_post_has_too_many() {
		$team = $this->post( 'page', 'first' );
		$ann  = $this->post( 'post', 'ann', array_map( fn( $number ) => under( $team, "x$number" ), range( 1, 300 ) ) );
		$this->update( $team, array( 'post_name' => 'second' ) );
		$this->update( $team, array( 'post_name' => 'third' ) );

		$this->assertCount( 500, get_post_meta( $ann, Index\FORMER_PATHS_KEY, true ) );
		$this->assertNotFound( '/first/x100/' );
		$this->assertRedirects( '/third/x101/', '/first/x101/' );
		$this->assertRedirects( '/third/x1/', '/second/x1/' );
	}

	/** @group single-site */
	public function test_www_is_put_right_on_the_symlink() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->mu_plugin( "add_filter( 'option_home', fn() => 'http://www.symlinks.test', 99 );" );

		$this->assertRedirects( 'http://www.symlinks.test/offer/?a=1', '/offer/?a=1', 301, array( 'host' => 'symlinks.test' ) );
	}

	public function test_former_paths_outlast_a_draft_plain_permalinks_and_an_edit_that_keeps_the_url() {
		$trip = $this->post( 'post', 'trip' );
		$bus  = $this->post( 'course', 'bus', array( under( $trip ) ) );

		$this->update( $bus, array( 'post_status' => 'draft' ) );
		$this->update( $bus, array( 'post_name' => 'coach' ) );
		$this->update( $bus, array( 'post_status' => 'publish' ) );
		$this->set_symlinks( $bus, array( under( $trip, 'coach' ) ) );
		$this->assertRedirects( '/trip/coach/', '/trip/bus/' );

		$this->set_permalinks( '/blog/%postname%/' );
		$this->set_permalinks( '' );
		$this->set_permalinks( '/news/%postname%/' );
		$this->assertRedirects( '/news/trip/coach/', '/blog/trip/coach/' );
	}

	public function test_a_redirect_never_leads_to_itself() {
		$sale = $this->post( 'post', 'sale', array( slug( 'old', 301 ) ) );
		$this->mu_plugin( "add_filter( 'post_link', fn() => home_url( '/old/' ) );" );

		$this->assertServes( $sale, '/old/' );
	}

	public function test_no_redirect_hands_on_a_var_that_would_show_something_else() {
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'sale', array( slug( 'old', 301 ), slug( 'a/b/item.aspx', 301 ), under( $team ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$query = '?p=1&id=7&page_id=2&s=x&course=fin&cat[]=1&%70=1&cpage=1&utm_source=a%20b';

		$this->assertRedirects( '/sale/?id=7&cpage=1&utm_source=a%20b', "/old/$query" );
		$this->assertRedirects( '/sale/', '/a/b/item.aspx?page_id=2' );
		$this->assertRedirects( '/people/sale/', '/team/sale/?page_id=2' );
	}

	public function test_a_copy_of_all_meta_inherits_no_former_path() {
		global $wpdb;

		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'post', 'ann', array( under( $team, 'lead' ) ) );
		$copy = $this->post( 'post', 'copy' );
		$this->update( $team, array( 'post_name' => 'people' ) );

		$wpdb->query( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) SELECT $copy, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = $ann" );
		wp_delete_post( $ann, true );
		rebuild_index();

		$this->assertServes( $copy, '/people/lead/' );
		$this->assertNotFound( '/team/lead/' );
	}

	public function test_a_path_that_left_a_field_leads_to_the_permalink() {
		$this->observe( 'return Symlinks\Routing\current_symlink();' );
		$mba = $this->post( 'page', 'mba' );
		$fin = $this->post( 'course', 'fin' );
		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'programs' ) ); update_post_meta( $fin, 'programs', array( 2, $mba ) );" );
		$this->visit( '/' );

		$visit = $this->assertServes( $fin, '/mba/fin/' );
		$this->assertEquals( \Symlinks\get_symlinks( $fin )[1] + array( 'post' => $fin ), $visit->seen );

		$this->in_admin( "update_post_meta( $fin, 'programs', 2 );" );
		$this->assertRedirects( '/courses/fin/?a=1', '/mba/fin/?a=1' );
		$this->assertSame( 'Symlinks', $this->visit( '/mba/fin/' )->headers['x-redirect-by'] );
	}
}
