<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Visits;

use function Symlinks\rebuild_index;

class LastVisitTest extends TestCase {
	/** The last visit by path. */
	private function last_visits() {
		Index\load_all();
		$rows = ( new Listing() )->page( '', false, 0, 100 );

		return array_combine( array_column( $rows, 'path' ), Visits\last_visits( $rows ) );
	}

	/** Logs each later request's queries on the table. The returned function gives the first word of each since its last call. */
	private function log_queries() {
		$log = $this->file( tempnam( sys_get_temp_dir(), 'symlinks' ), '' );
		$this->mu_plugin(
			"add_filter( 'query', function ( \$sql ) {
				if ( str_contains( \$sql, '" . Index\visits_table() . "' ) ) {
					file_put_contents( '$log', strtok( \$sql, ' ' ) . ( doing_action( 'shutdown' ) ? ' ' : '-before-the-response ' ), FILE_APPEND );
				}
				return \$sql;
			} );"
		);

		return function () use ( $log ) {
			$words = trim( file_get_contents( $log ) );
			file_put_contents( $log, '' );

			return $words;
		};
	}

	public function test_a_page_a_redirect_a_former_path_and_a_tree_count_and_survive_a_rebuild() {
		$team = $this->post( 'page', 'team' );
		$book = $this->post( 'page', 'book', array( slug( 'page' ), slug( 'onward', 301 ), under( $team ), tree( slug( 'guide' ) ), slug( 'unused' ) ) );
		$this->post( 'page', 'rule', null, array( 'post_parent' => $book ) );
		$this->update( $team, array( 'post_name' => 'people' ) );

		array_map( array( $this, 'visit' ), array( '/page/', '/onward/', '/team/book/', '/guide/rule/', '/book/', '/unused/nothing/' ) );
		Index\query( 'DELETE FROM {table}' );
		rebuild_index();

		$this->assertSame( array_fill_keys( array( 'page', 'onward', 'people/book', 'guide' ), wp_date( 'Y-m-d' ) ) + array( 'unused' => '' ), $this->last_visits() );
	}

	public function test_the_day_is_written_after_the_response_once_a_day_and_only_for_stored_symlinks() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ) ) );
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$queries = $this->log_queries();

		$this->visit( '/a/' );
		$this->assertSame( 'SELECT REPLACE', $queries() );

		$this->visit( '/a/' );
		$this->assertSame( 'SELECT', $queries() );

		$this->visit( '/one/' );
		$this->assertServes( $post, wp_make_link_relative( get_term_link( 1 ) ) . 'one/' );
		$this->assertSame( '', $queries() );

		Index\query( "UPDATE {visits} SET last_visit = '2020-01-01'" );
		$this->visit( '/a/' );
		$this->assertSame( array( 'a' => wp_date( 'Y-m-d' ) ), $this->last_visits() );
	}

	public function test_the_day_is_in_the_sites_time_zone() {
		$this->post( 'post', 'one', array( slug( 'east' ), slug( 'west' ) ) );

		// These zones are 25 hours apart, so they never have the same date.
		update_option( 'timezone_string', 'Pacific/Kiritimati' );
		$this->visit( '/east/' );
		update_option( 'timezone_string', 'Pacific/Pago_Pago' );
		$this->visit( '/west/' );

		$this->assertGreaterThan( $this->last_visits()['west'], $this->last_visits()['east'] );
	}

	public function test_deleting_a_post_deletes_its_visits_and_rewriting_its_meta_does_not() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ) ) );
		$this->visit( '/a/' );

		delete_post_meta( $post, 'symlinks' );
		$this->set_symlinks( $post, array( slug( 'a' ) ) );
		$this->assertSame( array( 'a' => wp_date( 'Y-m-d' ) ), $this->last_visits() );

		wp_delete_post( $post, true );
		$this->assertSame( array(), Index\select( 'SELECT post_id FROM {visits}' ) );
	}
}
