<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

/**
 * Calls the importer's hooks, and writes meta, in the order that it does.
 */
final class ImporterTest extends TestCase {
	/** A post of this site, which has the ID that the file's parent had on the other. */
	private $decoy;

	protected function setUp(): void {
		parent::setUp();

		$this->decoy = $this->post( 'page', 'decoy' );
		add_action( 'symlinks/rows_changed', fn() => $this->assertNotContains( "$this->decoy", array_column( $this->index(), 'parent_id' ) ) );
	}

	/** Named as the importer's method, whose argument tells us the file. */
	private function import_start( $file ) {
		do_action( 'import_start' );
	}

	/** Imports pages, each given as its old ID, slug and meta. Returns their IDs here. */
	private function import( $pages, $site = 'https://example.test', $finishes = true ) {
		$this->import_start( $this->file( wp_normalize_path( tempnam( get_temp_dir(), 'wxr' ) ), $site ? "<channel><wp:base_blog_url>$site</wp:base_blog_url>" : '' ) );
		$ids = array();

		foreach ( $pages as list( $old_id, $slug, $meta ) ) {
			$id    = get_page_by_path( $slug )->ID ?? $this->post( 'page', $slug );
			$rows  = array_map( fn( $key, $value ) => compact( 'key' ) + array( 'value' => maybe_serialize( $value ) ), array_keys( $meta ), $meta );
			$ids[] = $id;

			foreach ( apply_filters( 'wp_import_post_meta', $rows, $id, array( 'post_id' => $old_id ) ) as $row ) {
				add_post_meta( $id, $row['key'], wp_slash( maybe_unserialize( $row['value'] ) ) );
			}
		}

		if ( $finishes ) {
			do_action( 'import_end' );
		}

		return $ids;
	}

	private function child( $more = array() ) {
		return array( 9001, 'fin', $more + array( 'symlinks' => array( under( $this->decoy ), slug( 'plain' ) ) ) );
	}

	private function its_parent() {
		return array( $this->decoy, 'mba', array() );
	}

	public function test_a_parent_later_in_the_file_is_remapped_and_a_second_import_changes_nothing() {
		foreach ( array( 'first', 'second' ) as $round ) {
			list( $fin, $mba ) = $this->import( array( $this->child(), $this->its_parent() ) );

			$this->assertSame( array( array( under( $mba ), slug( 'plain' ) ) ), get_post_meta( $fin, 'symlinks' ), $round );
			$this->assertCount( 1, get_post_meta( $fin, '_symlinks_imported_as' ) );
			$this->assertServes( $fin, '/mba/fin/' );
		}
		$this->assertFalse( metadata_exists( 'post', $fin, '_symlinks_waiting_for_import' ) );
	}

	public function test_an_entry_waits_for_its_parent_from_the_same_site() {
		list( $fin ) = $this->import( array( $this->child() ) );
		$this->assertStates( array( 'incomplete', 'live' ), $fin );

		$this->import( array( array( $this->decoy, 'stranger', array() ) ), 'https://example.test/second' );
		$this->import( array( array( $this->decoy, 'nameless', array() ) ), '' );
		$this->assertStates( array( 'incomplete', 'live' ), $fin );

		$this->import( array( $this->its_parent() ), 'http://example.test' );
		$this->assertServes( $fin, '/mba/fin/' );
	}

	public function test_a_parent_from_an_earlier_file_is_found() {
		$this->import( array( $this->its_parent() ) );

		$this->assertServes( $this->import( array( $this->child() ) )[0], '/mba/fin/' );
	}

	public function test_an_import_that_died_is_finished_by_running_it_again() {
		list( $fin ) = $this->import( array( $this->child() ), 'https://example.test', false );
		$this->assertStates( array( 'incomplete', 'live' ), $fin );

		$this->import( array( $this->child(), $this->its_parent() ) );
		$this->assertServes( $fin, '/mba/fin/' );
	}

	public function test_an_entry_that_was_edited_while_it_waited_is_left_alone() {
		list( $fin ) = $this->import( array( $this->child() ) );
		$entries     = array( under( $this->post( 'page', 'chosen' ) ) );
		$this->set_symlinks( $fin, $entries );

		$this->import( array( $this->child(), $this->its_parent() ) );
		$this->assertSame( array( $entries ), get_post_meta( $fin, 'symlinks' ) );
	}

	public function test_former_paths_come_along_and_our_other_meta_does_not() {
		$meta = array(
			'colour'                 => 'red',
			'_symlinks_claims'       => array( '9001:abc' => 1.0 ),
			'_symlinks_is_parent'    => '1',
			'_symlinks_imported_as'  => 'elsewhere:1',
			'_symlinks_former_paths' => array( array( 'path' => 'old/fin' ) + array( 'entry' => Entries\entry_key( under( $this->decoy ) ) ) ),
		);

		list( $fin ) = $this->import( array( $this->child( $meta ), $this->its_parent() ) );

		$this->assertRedirects( '/mba/fin/', '/old/fin/' );
		$this->assertEqualsCanonicalizing( array( 'colour', 'symlinks', '_symlinks_imported_as', '_symlinks_former_paths' ), array_keys( get_post_meta( $fin ) ) );
		$this->assertNotContains( 'elsewhere:1', get_post_meta( $fin, '_symlinks_imported_as' ) );
	}

	public function test_untidy_meta_is_remapped_or_kept_as_it_is() {
		$untidy = array(
			3 => (object) under( "$this->decoy" ),
			7 => slug( 'plain' ) + array( 'parent' => $this->decoy ),
		);

		list( $fin, $typed, $mba ) = $this->import( array( $this->child( array( 'symlinks' => $untidy ) ), array( 9002, 'typed', array( 'symlinks' => 'by hand' ) ), $this->its_parent() ) );

		$this->assertSame( array( under( $mba ), slug( 'plain' ) ), get_post_meta( $fin, 'symlinks', true ) );
		$this->assertSame( 'by hand', get_post_meta( $typed, 'symlinks', true ) );
	}
}
