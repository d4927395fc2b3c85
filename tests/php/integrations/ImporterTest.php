<?php

namespace Symlinks\Tests;

use Symlinks\Entries;

/**
 * Calls the importer's hooks, and writes meta, in the order that it does.
 */
final class ImporterTest extends TestCase {
	/** A post of this site, which has the ID that the file's parent had on the other. */
	private $decoy;

	/** The parent of every row that the index had at any moment of the test. */
	private $indexed_parents = array();

	protected function setUp(): void {
		parent::setUp();

		$this->decoy = $this->post( 'page', 'decoy' );

		add_action( 'symlinks/rows_changed', fn( $rows ) => array_push( $this->indexed_parents, ...array_column( $rows, 'parent_id' ) ) );
	}

	protected function assertPostConditions(): void {
		$this->assertNotContains( $this->decoy, $this->indexed_parents, 'An ID from the file was indexed as a parent.' );
	}

	/** Has the name of the importer's method, because the integration finds the file in that method's argument. */
	private function import_start( $file ) {
		do_action( 'import_start' );
	}

	/** Imports pages, each given as its old ID, slug, meta and perhaps content. Returns their IDs here. */
	private function import( $pages, $site = 'https://example.test', $finishes = true ) {
		$this->import_start( $this->file( wp_normalize_path( tempnam( get_temp_dir(), 'wxr' ) ), $site ? "<channel><wp:base_blog_url>$site</wp:base_blog_url>" : '' ) );
		$ids = array();

		foreach ( $pages as $page ) {
			list( $old_id, $slug, $meta ) = $page;

			$id = get_page_by_path( $slug )->ID ?? null;
			if ( ! $id ) {
				$id = $this->post( 'page', $slug, null, array( 'post_content' => $page[3] ?? '' ) );
				do_action( 'wp_import_insert_post', $id );
			}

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
		$this->assertContains( $mba, $this->indexed_parents );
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

	public function test_a_symlink_that_another_request_adds_during_the_import_is_kept() {
		list( $fin ) = $this->import( array( $this->child() ) );

		// The other request writes after the importer has read the list, and before it stores it.
		$other = new Process( "fgets( STDIN ); Symlinks\\add_symlink( $fin, array( 'type' => 'slug', 'slug' => 'meanwhile' ) ); echo \"done\\n\";" );
		$ran   = false;
		add_filter(
			'update_post_metadata',
			function ( $override, $post_id, $key ) use ( $other, &$ran ) {
				if ( 'symlinks' === $key && ! $ran ) {
					$other->resume();
					$ran = $other->read_line();
				}
				return $override;
			},
			10,
			3
		);
		list( $mba ) = $this->import( array( $this->its_parent() ) );
		$other->finish();

		$this->assertSame( 'done', $ran );
		$this->assertSame( array( array( under( $mba ), slug( 'plain' ), slug( 'meanwhile' ) ) ), get_post_meta( $fin, 'symlinks' ) );
	}

	public function test_an_order_gets_its_posts_as_they_arrive_until_somebody_edits_it() {
		$order = fn( $id ) => get_post_meta( $id, 'symlinks_order' );

		list( $mba, $law ) = $this->import( array( array( 9000, 'mba', array( 'symlinks_order' => array( 9003, $this->decoy, '9002', 9004 ) ) ), array( 9002, 'law', array() ) ) );
		$this->assertSame( array( array( $law ) ), $order( $mba ) );

		list( $tax ) = $this->import( array( array( 9003, 'tax', array() ) ) );
		$this->assertSame( array( array( $tax, $law ) ), $order( $mba ) );

		update_post_meta( $mba, 'symlinks_order', array( $law, $tax ) );
		$this->import( array( array( 9004, 'art', array() ), array( 9000, 'mba', array( 'symlinks_order' => array( 9004 ) ) ) ) );
		$this->assertSame( array( array( $law, $tax ) ), $order( $mba ) );
		$this->assertFalse( metadata_exists( 'post', $mba, '_symlinks_waiting_for_import' ) );
	}

	public function test_parent_blocks_get_their_parents_and_match_none_until_then() {
		kses_remove_filters();
		$block   = fn( $ids ) => "<!-- wp:symlinks/parent {\"className\":\"a\\\\b\",\"parents\":[$ids]} --><p>\"parents\":[9002]</p><!-- /wp:symlinks/parent -->";
		$content = fn( $first, $second ) => $block( $first ) . $block( '' ) . '<!-- wp:symlinks/parent /--><!-- wp:other {"parents":[9002]} /-->' . $block( $second ) . "[symlinks_parent field=title parents=\"$second\"]";

		list( $fin, $law ) = $this->import( array( array( 9001, 'fin', array(), $content( $this->decoy, "9002,$this->decoy" ) ), array( 9002, 'law', array() ) ) );
		$this->assertSame( $content( 0, $law ), get_post( $fin )->post_content );

		list( $mba ) = $this->import( array( $this->its_parent() ) );
		$this->assertSame( $content( $mba, "$law,$mba" ), get_post( $fin )->post_content );
		$this->assertFalse( metadata_exists( 'post', $fin, '_symlinks_waiting_for_import' ) );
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
