<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\rebuild_index;

/**
 * The files are swapped under a site that a release has written, and no activation hook runs.
 *
 * Each fixture is that release's own table, meta, options and rules. In both, page 101 was renamed from `team` to `people`,
 * post 102 waits for a path of course 103, and the meta of post 110 is not indexed yet.
 */
abstract class UpgradeTestCase extends TestCase {
	protected function setUp(): void {
		global $wpdb;

		parent::setUp();
		$stored = json_decode( file_get_contents( dirname( __DIR__ ) . '/fixtures/' . static::FIXTURE ), true );

		update_option( 'rewrite_rules', $stored['rules'] + get_option( 'rewrite_rules' ) );
		Index\drop_tables();
		$wpdb->query( 'CREATE TABLE ' . Index\table_name() . ' (' . implode( ',', $stored['schema'] ) . ") {$wpdb->get_charset_collate()}" );
		$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE 'symlinks%'" );

		foreach ( array( 'posts', 'postmeta', 'symlinks_index', 'options' ) as $table ) {
			foreach ( $stored[ $table ] as $record ) {
				$this->assertSame( 1, $wpdb->insert( $wpdb->prefix . $table, $record ) );
			}
		}
		wp_cache_flush();
	}

	protected function tearDown(): void {
		Index\drop_tables();
		parent::tearDown();
	}

	/**
	 * @testWith ["/people/fin/", 103, null]
	 *           ["/offer/", 103, null]
	 *           ["/caf%C3%A9/%F0%9F%94%A5/", 103, null]
	 *           ["/people/not-yet-indexed/", 110, null]
	 *           ["/sample-page/", 2, null]
	 *           ["/old/fin.html", 0, "/courses/fin/"]
	 *           ["/team/fin/", 0, "/people/fin/"]
	 */
	public function test_every_url_answers_from_the_first_request( $url, $post_id, $target ) {
		$target ? $this->assertRedirects( $target, $url ) : $this->assertServes( $post_id, $url );
	}

	public function test_states_holders_and_former_paths_outlast_the_upgrade_and_a_lost_table() {
		$this->visit( '/' );
		$this->assertSame( array( Index\SCHEMA, '', false ), array_map( 'get_option', array( 'symlinks_schema_version', 'symlinks_backlog', 'symlinks_sections' ) ) );

		Index\drop_tables();
		rebuild_index();

		$this->assertStates( array( 'live', 'live', 'live', 'live', 'taken' ), 103 );
		$this->assertStates( array( 'duplicate' ), 102 );
		$this->assertRedirects( '/people/fin/', '/team/fin/' );
	}

	public function test_a_copy_made_after_the_upgrade_inherits_no_former_path() {
		$this->visit( '/' );
		$meta = array_map( fn( $values ) => maybe_unserialize( $values[0] ), get_post_meta( 103 ) );
		wp_delete_post( 103, true );

		$this->post( 'course', 'copy', null, array( 'meta_input' => $meta ) );

		$this->assertNotFound( '/team/fin/' );
	}

	public function test_symlinks_keep_serving_where_the_table_cannot_be_altered() {
		$this->expect_database_errors();
		$this->mu_plugin( "add_filter( 'query', fn( \$sql ) => preg_replace( '/^ALTER TABLE.*/s', 'SELECT 1 FROM denied', \$sql ) );" );

		$this->assertServes( 103, '/people/fin/' );
		$this->assertRedirects( '/people/fin/', '/team/fin/' );
		$this->assertStringContainsString( 'denied', get_option( 'symlinks_table_error' ) );
	}
}
