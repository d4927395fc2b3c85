<?php

namespace Symlinks\Tests;

use Symlinks\Index\Audit;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Sections;
use Symlinks\Index\Table;

use function Symlinks\rebuild_index;

use const Symlinks\PLUGIN_FILE;

final class SectionsTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->mu_plugin( "add_filter( 'symlinks/max_stored_rules', '__return_zero' );" );
	}

	private function look_ups( $path ) {
		return count( $this->visit( $path )->queries_matching( '/symlinks_index/' ) );
	}

	public function test_only_a_section_with_symlinks_costs_a_query() {
		$this->post( 'post', 'sale', array( slug( 'Cafés/offer' ) ) );
		$this->visit( '/' );

		$this->assertSame( array( 1, 1, 1 ), array_map( array( $this, 'look_ups' ), array( '/caf%C3%A9s/offer/', '/CAFE%CC%81S/offer/', '/caf%C3%A9s/nothing/' ) ) );
		$this->assertSame( array( 0, 0, 0 ), array_map( array( $this, 'look_ups' ), array( '/sample-page/', '/sale/', '/nothing/' ) ) );
	}

	public function test_it_knows_every_section_and_few_others() {
		$paths = fn( $word ) => array_map( fn( $number ) => "$word-$number/unit", range( 1, 1000 ) );
		$this->visit( '/' );

		Sections\add( $paths( 'program' ) );

		$this->assertSame( $paths( 'program' ), array_filter( $paths( 'program' ), 'Symlinks\Index\Sections\may_have' ) );
		$this->assertLessThan( 10, count( array_filter( $paths( 'page' ), 'Symlinks\Index\Sections\may_have' ) ) );
	}

	public function test_a_section_that_another_request_adds_meanwhile_is_kept() {
		$other   = $this->post( 'post', 'other' );
		$has_run = false;
		add_filter(
			'query',
			function ( $sql ) use ( $other, &$has_run ) {
				if ( ! $has_run && preg_match( '/^UPDATE.*symlinks_sections/', $sql ) ) {
					$has_run = true;
					$this->in_admin( "update_post_meta( $other, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'theirs' ) ) );" );
				}
				return $sql;
			}
		);

		$sale = $this->post( 'post', 'sale', array( slug( 'ours' ) ) );

		$this->assertTrue( $has_run );
		$this->assertServes( $sale, '/ours/' );
		$this->assertServes( $other, '/theirs/' );
	}

	public function test_a_read_that_fails_once_loses_no_section() {
		$has_failed = false;
		add_filter(
			'query',
			function ( $sql ) use ( &$has_failed ) {
				$fails      = ! $has_failed && preg_match( '/^SELECT.*symlinks_sections/', $sql );
				$has_failed = $has_failed || $fails;
				return $fails ? 'SELECT 1 FROM no_such_table' : $sql;
			}
		);

		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );

		$this->assertTrue( $has_failed );
		$this->assertServes( $sale, '/offer/' );
	}

	public function test_a_new_section_is_seen_when_the_option_is_not_autoloaded() {
		$this->visit( '/' );
		wp_set_option_autoload( 'symlinks_sections', false );
		$this->assertFalse( Sections\may_have( 'offer' ) );

		$this->set_symlinks( 1, array( slug( 'offer' ) ) );

		$this->assertTrue( Sections\may_have( 'offer' ) );
	}

	/**
	 * @testWith [null]
	 *           ["cut short"]
	 */
	public function test_symlinks_serve_without_the_filter_and_a_rebuild_brings_it_back( $value ) {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->assertTrue( null === $value ? delete_option( 'symlinks_sections' ) : update_option( 'symlinks_sections', $value ) );
		$later = $this->post( 'post', 'later', array( slug( 'deal' ) ) );

		$this->assertServes( $sale, '/offer/' );
		$this->assertServes( $later, '/deal/' );

		rebuild_index();

		$this->assertServes( $sale, '/offer/' );
		$this->assertServes( $later, '/deal/' );
		$this->assertSame( 0, $this->look_ups( '/sample-page/' ) );
	}

	public function test_symlinks_serve_while_a_new_filter_is_being_filled() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		delete_option( 'symlinks_sections' );

		Rebuild\schedule();
		// Another request has the turn.
		update_option( 'symlinks_backlog', (string) ( time() + 600 ) );

		$this->assertServes( $sale, '/offer/' );
		$this->assertTrue( Table\is_behind() );
	}

	public function test_a_filter_from_an_older_backup_is_found_out_and_mended() {
		require_once dirname( PLUGIN_FILE ) . '/inc/index/audit.php';
		$backup = get_option( 'symlinks_sections' );
		$sale   = $this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );
		update_option( 'symlinks_sections', $backup );

		$this->assertSame( array( 'section' ), array_column( Audit\faults( array( $sale ) ), 'fault' ) );

		rebuild_index();

		$this->assertServes( $sale, '/offer/' );
	}
}
