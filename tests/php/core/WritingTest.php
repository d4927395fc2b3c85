<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

final class WritingTest extends TestCase {
	private const META_WRITE = '/^\s*(INSERT INTO|UPDATE) .?wp_postmeta/';

	private function add_code( $slug ) {
		return "\$result = Symlinks\\Entries\\update_entries( 1, fn( \$list ) => array_merge( \$list, array( array( 'type' => 'slug', 'slug' => '$slug' ) ) ) ); echo is_wp_error( \$result ) ? 'failed' : '';";
	}

	private function stored_slugs() {
		wp_cache_flush();

		return array_map( fn( $list ) => array_column( $list, 'slug' ), get_post_meta( 1, 'symlinks' ) );
	}

	private function insert_row( $entries ) {
		$GLOBALS['wpdb']->query( $GLOBALS['wpdb']->prepare( "INSERT INTO wp_postmeta ( post_id, meta_key, meta_value ) VALUES ( 1, 'symlinks', %s )", serialize( $entries ) ) );
		wp_cache_flush();
	}

	/**
	 * @testWith [null, []]
	 *           [[], []]
	 *           ["", []]
	 *           [[{"type": "slug", "slug": "old"}], ["old"]]
	 */
	public function test_a_write_that_another_overtakes_is_made_again_on_the_new_list( $stored, $slugs ) {
		if ( null !== $stored ) {
			$this->set_symlinks( 1, $stored );
		}

		$slow = $this->pause_before( self::META_WRITE, $this->add_code( 'slow' ) );
		$this->assertSame( '', ( new Process( $this->add_code( 'quick' ) ) )->finish() . $slow->finish() );

		$this->assertSame( array( array_merge( $slugs, array( 'quick', 'slow' ) ) ), $this->stored_slugs() );
		$this->assertServes( 1, '/slow/' );
	}

	public function test_a_change_of_letter_case_alone_is_noticed() {
		$this->set_symlinks( 1, array( slug( 'old' ) ) );

		$slow = $this->pause_before( self::META_WRITE, $this->add_code( 'slow' ) );
		$this->set_symlinks( 1, array( slug( 'OLD' ) ) );
		$slow->finish();

		$this->assertSame( array( array( 'OLD', 'slow' ) ), $this->stored_slugs() );
	}

	public function test_two_first_writes_that_both_insert_leave_one_row() {
		$slow = $this->pause_before( '/AS hash FROM/', $this->add_code( 'slow' ), 2 );
		$this->insert_row( array( slug( 'quick' ) ) );

		$this->assertSame( '', $slow->finish() );
		$this->assertSame( array( array( 'quick', 'slow' ) ), $this->stored_slugs() );
	}

	public function test_six_writers_at_once_lose_nothing() {
		$slugs   = range( 'a', 'f' );
		$writers = array_map( fn( $slug ) => $this->pause_before( self::META_WRITE, $this->add_code( $slug ) ), $slugs );

		array_map( fn( $writer ) => $writer->resume(), $writers );

		$this->assertSame( '', implode( '', array_map( fn( $writer ) => $writer->finish(), $writers ) ) );
		$this->assertEqualsCanonicalizing( array( $slugs ), $this->stored_slugs() );
	}

	public function test_two_rows_are_read_as_one_list_and_merged_by_a_rebuild() {
		$this->insert_row( array( slug( 'one' ), slug( 'both' ) ) );
		$this->insert_row( array( slug( 'both' ), slug( 'two' ) ) );
		$this->assertStates( array( 'live', 'live', 'live' ), 1 );

		\Symlinks\rebuild_index();

		$this->assertSame( array( array( 'one', 'both', 'two' ) ), $this->stored_slugs() );
		$this->assertServes( 1, '/two/' );
	}

	public function test_cores_hooks_fire_and_a_plugin_can_refuse_the_write() {
		$fired = array();
		foreach ( array( 'add_post_meta', 'added_post_meta', 'update_post_meta', 'updated_post_meta' ) as $hook ) {
			add_action(
				$hook,
				function () use ( &$fired, $hook ) {
					$fired[] = $hook;
				}
			);
		}

		Entries\update_entries( 1, fn() => array( slug( 'one' ) ) );
		Entries\update_entries( 1, fn() => array( slug( "back\\slash 'two'" ) ) );
		add_filter( 'update_post_metadata', '__return_false' );

		$this->assertSame( 'symlinks_not_saved', Entries\update_entries( 1, fn() => array() )->get_error_code() );
		$this->assertSame( array( 'add_post_meta', 'added_post_meta', 'update_post_meta', 'updated_post_meta' ), $fired );
		$this->assertSame( array( array( "back\\slash 'two'" ) ), $this->stored_slugs() );
	}
}
