<?php

namespace Symlinks\Tests;

use ReflectionFunction;
use Symlinks\Standby;

use const Symlinks\PLUGIN_FILE;

/**
 * A page view starts without the indexer, and must behave as if it had it.
 */
final class StandbyTest extends TestCase {
	private const IS_LOADED = 'function_exists( "Symlinks\bootstrap_indexer" )';

	/** Runs PHP in a page view that has not loaded the indexer, and returns what it returns. */
	private function in_page_view( $code ) {
		$this->observe( 'if ( isset( $_GET["run"] ) ) { return array( ' . self::IS_LOADED . ", ( function () { $code } )() ); }" );
		$this->visit( '/' );

		list( $was_loaded, $result ) = $this->visit( '/?run' )->seen;
		$this->assertFalse( $was_loaded );

		return $result;
	}

	/** The files that one of the two halves of the core requires. */
	private function files_of( $half ) {
		$folder = dirname( PLUGIN_FILE ) . '/inc';
		preg_match_all( "/require_once __DIR__ \. '(.+)'/", file_get_contents( "$folder/$half.php" ), $found );

		return array_map( fn( $file ) => $folder . $file, $found[1] );
	}

	public function test_serving_does_not_load_it() {
		$this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ) );
		$this->observe( 'return ' . self::IS_LOADED . ';' );

		$this->assertTrue( $this->visit( '/' )->seen, 'The request that flushes' );
		foreach ( array( '/', '/mba/', '/mba/fin/', '/courses/fin/', '/mba/nothing/' ) as $path ) {
			$this->assertFalse( $this->visit( $path )->seen, $path );
		}
	}

	public function test_a_symlink_that_a_page_view_saves_is_served() {
		$this->in_page_view( 'update_post_meta( 1, "symlinks", array( array( "type" => "slug", "slug" => "offer" ) ) );' );

		$this->assertServes( 1, '/offer/' );
	}

	/**
	 * @testWith ["offer", "wp_insert_post( array( 'post_type' => 'page', 'post_title' => 'offer', 'post_status' => 'publish' ) );"]
	 *           ["tag/offer", "wp_insert_term( 'offer', 'post_tag' );"]
	 *           ["author/offer", "wp_insert_user( array( 'user_login' => 'offer', 'user_pass' => 'password' ) );"]
	 */
	public function test_what_a_page_view_publishes_takes_its_path( $path, $code ) {
		$this->set_symlinks( 1, array( slug( $path ) ) );
		$this->assertStates( array( 'live' ), 1 );

		$this->in_page_view( $code );

		$this->assertStates( array( 'taken' ), 1 );
	}

	public function test_a_page_view_can_deactivate_the_plugin() {
		$this->in_page_view( 'require_once ABSPATH . "wp-admin/includes/plugin.php"; deactivate_plugins( "symlinks/symlinks.php" );' );

		$this->assertFalse( get_option( 'symlinks_schema_version' ) );
	}

	/**
	 * @testWith ["editor", true]
	 *           ["author", false]
	 */
	public function test_the_capability_holds_before_the_meta_is_registered( $role, $may_edit ) {
		$this->assertSame( $may_edit, $this->in_page_view( "return user_can( {$this->user( $role )}, 'edit_post_meta', 1, 'symlinks' );" ) );
	}

	public function test_every_hook_of_the_indexer_wakes_it() {
		$hooks = array();
		foreach ( $GLOBALS['wp_filter'] as $name => $hook ) {
			foreach ( array_filter( array_column( array_merge( ...$hook->callbacks ), 'function' ), 'is_string' ) as $callback ) {
				if ( str_starts_with( $callback, 'Symlinks\\' ) && in_array( ( new ReflectionFunction( $callback ) )->getFileName(), $this->files_of( 'indexer' ), true ) ) {
					$hooks[ $name ] = $name;
				}
			}
		}

		// These have work only when it is loaded from the start, or come after a hook that wakes it.
		$exempt = array( 'init', 'wp_loaded', 'symlinks_continue_indexing', 'add_option_rewrite_rules', 'update_option_rewrite_rules' );
		$hooks  = str_replace( '_symlinks/symlinks.php', '_plugin', array_diff( $hooks, $exempt ) );

		$this->assertEqualsCanonicalizing( array_merge( Standby\WRITES, is_multisite() ? Standby\NETWORK_WRITES : array() ), $hooks );
	}

	public function test_the_serving_half_loads_it_before_each_use() {
		$last_name  = fn( $file ) => preg_match( '/^namespace .*?(\w+);/m', file_get_contents( $file ), $found ) ? $found[1] : '';
		$namespaces = implode( '|', array_map( $last_name, $this->files_of( 'indexer' ) ) );
		$uses       = 0;

		foreach ( $this->files_of( 'core' ) as $file ) {
			foreach ( array_slice( explode( 'function ', preg_replace( '/\buse [\w\\\\ ]+;/', '', php_strip_whitespace( $file ) ) ), 1 ) as $function ) {
				if ( preg_match( "/^(.*?)\b(?:$namespaces)\\\\/s", $function, $found ) ) {
					++$uses;
					$this->assertStringContainsString( 'load_indexer()', $found[1], "$file: $function" );
				}
			}
		}

		$this->assertGreaterThan( 0, $uses );
	}
}
