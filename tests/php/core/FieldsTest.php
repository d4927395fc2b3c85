<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\get_symlinks;

final class FieldsTest extends TestCase {
	private $mba;
	private $msc;
	private $fin;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
		$this->msc = $this->post( 'page', 'msc' );
		$this->fin = $this->post( 'course', 'fin' );
		update_option( 'symlinks_parent_fields', array( 'programs' ) );
	}

	private function set_field( $value ) {
		$this->in_admin( "update_post_meta( $this->fin, 'programs', " . var_export( $value, true ) . ' );' );
	}

	private function sources() {
		return array_map( fn( $symlink ) => $symlink['source'] ?? '', array_column( get_symlinks( $this->fin ), null, 'path' ) );
	}

	public function test_a_field_holds_one_id_a_list_or_several_rows() {
		foreach ( array( $this->mba, "$this->mba", array( "$this->mba", $this->mba, 'text', 0, array( 5 ), '1.5' ) ) as $value ) {
			$this->set_field( $value );

			$this->assertSame( array( 'mba/fin' => 'programs' ), $this->sources() );
			$this->assertSame( "$this->mba", $this->assertServes( $this->fin, '/mba/fin/' )->parent );
		}

		$this->in_admin( "add_post_meta( $this->fin, 'programs', $this->msc );" );
		$this->assertServes( $this->fin, '/msc/fin/' );
		$this->assertSame( array(), get_post_meta( $this->fin, 'symlinks' ) );
	}

	public function test_own_entries_come_first_and_the_field_does_not_repeat_them() {
		$this->set_symlinks( $this->fin, array( slug( 'money' ), under( $this->msc, null, 302 ) ) );
		$this->set_field( array( $this->mba, $this->msc ) );

		$this->assertSame( array( '', '', 'programs' ), array_values( $this->sources() ) );
		$this->assertRedirects( '/courses/fin/', '/msc/fin/', 302 );
	}

	public function test_an_id_that_leaves_the_field_redirects_to_the_permalink_from_all_its_paths() {
		$this->set_field( array( $this->mba ) );
		$this->update( $this->mba, array( 'post_name' => 'business' ) );
		$this->assertRedirects( '/business/fin/', '/mba/fin/' );

		$this->in_admin( "delete_post_meta( $this->fin, 'programs' );" );
		Index\drop_tables();
		\Symlinks\rebuild_index();

		$this->assertRedirects( '/courses/fin/', '/business/fin/' );
		$this->assertSame( 'Symlinks', $this->visit( '/mba/fin/' )->headers['x-redirect-by'] );

		$this->set_field( $this->mba );
		$this->assertServes( $this->fin, '/business/fin/' );
	}

	/**
	 * @testWith ["update_option( 'symlinks_parent_fields', array() );"]
	 *           ["delete_option( 'symlinks_parent_fields' );"]
	 */
	public function test_taking_a_key_out_of_the_option_leaves_no_redirects( $change ) {
		$this->set_field( array( $this->mba, $this->msc ) );
		$this->set_field( array( $this->mba ) );

		$this->in_admin( $change );
		$this->visit( '/' );
		$this->assertSame( array(), $this->index() );

		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'programs' ) );" );
		$this->assertServes( $this->fin, '/mba/fin/' );
	}

	public function test_deleting_a_field_and_adding_it_again_costs_no_path() {
		$this->set_field( $this->mba );
		$rival = $this->post( 'post', 'rival', array( slug( 'mba/fin' ) ) );

		$this->in_admin(
			"delete_post_meta( $this->fin, 'programs' );
			wp_update_post( array( 'ID' => $this->fin, 'post_title' => 'Finance' ) );
			add_post_meta( $this->fin, 'programs', $this->mba );"
		);

		$this->assertStates( array( 'duplicate' ), $rival );
		$this->assertServes( $this->fin, '/mba/fin/' );
	}

	public function test_moving_an_entry_into_the_field_costs_no_path() {
		$this->set_symlinks( $this->fin, array( under( $this->mba ) ) );
		$this->post( 'course', 'waiting', array( slug( 'mba/fin' ) ) );

		$this->in_admin( "update_post_meta( $this->fin, 'programs', $this->mba ); Symlinks\\remove_symlink( $this->fin, 'mba/fin' );" );

		$this->assertSame( array( 'mba/fin' => 'programs' ), $this->sources() );
		$this->assertServes( $this->fin, '/mba/fin/' );
	}

	public function test_an_id_that_is_in_the_field_only_during_a_request_leaves_nothing() {
		$this->in_admin( "update_post_meta( $this->fin, 'programs', $this->mba ); wp_update_post( array( 'ID' => $this->fin ) ); update_post_meta( $this->fin, 'programs', $this->msc );" );

		$this->assertSame( array( 'msc/fin' ), array_column( Index\rows_of_posts( array( $this->fin ) ), 'path' ) );
	}

	public function test_a_numeric_key_and_an_id_that_is_written_as_a_float_count() {
		update_option( 'symlinks_parent_fields', array( '123' ) );
		$this->visit( '/' );

		$this->in_admin( "add_post_meta( $this->fin, '123', {$this->mba}.0 );" );

		$this->assertServes( $this->fin, '/mba/fin/' );
	}

	public function test_adding_an_empty_field_queues_nothing() {
		$before = $this->queue();

		add_post_meta( $this->msc, 'programs', '' );
		add_post_meta( $this->fin, 'programs', array() );

		$this->assertSame( $before, $this->queue() );
	}

	public function test_listing_or_dropping_a_little_used_key_needs_no_cron_on_a_large_site() {
		global $wpdb;

		$this->many_posts( 'unit', 600, fn( $number ) => array( slug( "short-$number" ) ) );
		$for_each_unit = fn( $key, $value ) => $wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, %s, %s FROM $wpdb->posts WHERE post_name LIKE %s", $key, $value, 'unit%' ) );
		$for_each_unit( 'programs', $this->mba );
		$for_each_unit( 'schools', '' );
		$last = $this->post( 'course', 'last', null, array( 'meta_input' => array( 'schools' => $this->msc ) ) );
		\Symlinks\rebuild_index();

		$this->in_admin( 'update_option( "symlinks_parent_fields", array( "programs", "schools" ) );' );
		$this->assertServes( $last, '/msc/last/' );

		$this->in_admin( 'update_option( "symlinks_parent_fields", array( "programs" ) );' );
		$this->assertArrayNotHasKey( 'x-symlink', $this->visit( '/msc/last/' )->headers );
	}

	public function test_a_field_whose_request_was_killed_is_indexed_by_cron() {
		$this->visit( '/' );
		$this->pause_before( '/AS stop/', "add_post_meta( $this->fin, 'programs', $this->mba ); \$GLOBALS['wpdb']->query( 'SELECT 1 AS stop' );" )->kill();

		$this->run_cron();

		$this->assertServes( $this->fin, '/mba/fin/' );
	}

	public function test_the_audit_agrees_with_the_index() {
		$this->set_field( array( $this->mba, 99999 ) );

		$this->assertStates( array( 'live', 'orphaned' ), $this->fin );
		$this->assertSame( array(), Index\audit_posts( array( $this->fin ) ) );

		Index\query( 'DELETE FROM {table}' );
		$this->assertSame( array( 'missing', 'missing' ), array_column( Index\audit_posts( array( $this->fin ) ), 'fault' ) );
	}

	public function test_deleting_a_post_deletes_the_visits_of_its_field() {
		$this->set_field( $this->mba );
		$this->visit( '/mba/fin/' );
		$this->assertCount( 1, Index\select( 'SELECT post_id FROM {visits}' ) );

		$this->in_admin( "wp_delete_post( $this->fin, true );" );

		$this->assertSame( array(), Index\select( 'SELECT post_id FROM {visits}' ) );
	}
}
