<?php

namespace Symlinks\Tests;

use Symlinks\Integrations;

/**
 * Calls Duplicate Post's hooks, and copies meta, in the order that it does.
 */
final class DuplicatePostTest extends TestCase {
	private $mba;
	private $fin;
	private $waiting;

	protected function setUp(): void {
		parent::setUp();
		Integrations\load( 'duplicate-post', 'Duplicate_Post' );

		// The original holds a contested path, is a parent, and has a former path. The post that waits is the older.
		$this->waiting = $this->post( 'page', 'waiting' );
		$this->mba     = $this->post( 'page', 'old' );
		$this->fin     = $this->post( 'course', 'fin', array( under( $this->mba ), slug( 'shared' ) ) );
		$this->set_symlinks( $this->waiting, array( slug( 'shared' ), under( $this->fin ) ) );
		$this->update( $this->mba, array( 'post_name' => 'mba' ) );
		update_post_meta( $this->fin, 'symlinks_order', array( $this->waiting ) );
	}

	private function our_keys( $post_id ) {
		return array_values( preg_grep( '/symlinks/', array_keys( get_post_meta( $post_id ) ) ) );
	}

	private function copy_meta( $from, $to ) {
		foreach ( array_keys( get_post_meta( $from ) ) as $key ) {
			delete_post_meta( $to, $key );
			add_post_meta( $to, $key, wp_slash( get_post_meta( $from, $key, true ) ) );
		}
	}

	private function start_rewrite() {
		$copy = $this->post( 'course', '', null, array( 'post_status' => 'draft' ) );
		$this->copy_meta( $this->fin, $copy );
		update_post_meta( $copy, '_dp_is_rewrite_republish_copy', 1 );

		return $copy;
	}

	private function republish( $copy ) {
		do_action( 'duplicate_post_before_republish', get_post( $copy ), get_post( $this->fin ) );
		delete_post_meta( $copy, '_dp_is_rewrite_republish_copy' );
		$this->copy_meta( $copy, $this->fin );
	}

	public function test_a_clone_gets_none_of_our_meta() {
		$excluded = apply_filters( 'duplicate_post_excludelist_filter', array( '_edit_lock' ) );

		$this->assertCount( 5, $this->our_keys( $this->fin ) );
		$this->assertSame( array(), array_diff( $this->our_keys( $this->fin ), $excluded ) );
		$this->assertContains( '_edit_lock', $excluded );
	}

	public function test_rewrite_and_republish_never_touches_the_originals_paths() {
		$copy = $this->start_rewrite();
		$this->assertSame( array(), $this->our_keys( $copy ) );

		// The block editor sends every meta key.
		$this->set_symlinks( $copy, array() );
		update_post_meta( $copy, 'symlinks_order', array() );
		$before = did_action( 'symlinks/rows_changed' );
		$this->republish( $copy );

		$this->assertSame( $before, did_action( 'symlinks/rows_changed' ) );
		$this->assertSame( array( $this->waiting ), get_post_meta( $this->fin, 'symlinks_order', true ) );
		$this->assertServes( $this->fin, '/shared/' );
		$this->assertRedirects( '/mba/fin/', '/old/fin/' );
	}

	public function test_republishing_stops_when_the_copys_symlinks_cannot_be_stored() {
		$copy = $this->start_rewrite();
		$this->set_symlinks( $copy, array( slug( 'on-copy' ) ) );

		$output = ( new Process(
			"Symlinks\\Integrations\\load( 'duplicate-post', 'duplicate_post' );
			add_filter( 'update_post_metadata', '__return_false' );
			add_filter( 'wp_die_handler', fn() => fn( \$message ) => exit( \$message ) );
			do_action( 'duplicate_post_before_republish', get_post( $copy ), get_post( $this->fin ) );"
		) )->finish();

		$this->assertSame( 'The symlinks could not be saved.', $output );
		$this->assertSame( array( slug( 'on-copy' ) ), get_post_meta( $copy, 'symlinks', true ) );
	}

	public function test_symlinks_added_to_either_post_meanwhile_end_up_on_the_original() {
		$copy = $this->start_rewrite();
		$this->set_symlinks( $copy, array( slug( 'shared' ), slug( 'on-copy' ) ) );
		$this->set_symlinks( $this->fin, array( slug( 'shared' ), slug( 'on-original' ) ) );

		// A scheduled copy is published for a moment.
		wp_publish_post( $copy );
		$this->republish( $copy );

		$this->assertSame( array( slug( 'shared' ), slug( 'on-original' ), slug( 'on-copy' ) ), get_post_meta( $this->fin, 'symlinks', true ) );
		$this->assertStates( array( 'live', 'live', 'live' ), $this->fin );
		$this->assertStates( array( 'duplicate', 'live' ), $this->waiting );
	}
}
