<?php

namespace Symlinks\Tests;

final class IdleTest extends TestCase {
	private function loaded( $path ) {
		$this->observe( 'return array_values( array_map( "basename", preg_grep( "#/inc/integrations/#", get_included_files() ) ) );' );

		return $this->visit( $path )->seen;
	}

	public function test_with_no_neighbour_a_request_loads_the_loader_alone() {
		$this->post( 'course', 'fin', array( under( $this->post( 'page', 'mba' ) ) ) );

		foreach ( array( '/', '/mba/', '/mba/fin/' ) as $path ) {
			$this->assertSame( array( 'load.php' ), $this->loaded( $path ), $path );
		}
	}

	public function test_neighbours_that_have_none_of_their_hooks_or_classes_do_no_harm() {
		foreach ( array_keys( \Symlinks\Integrations\PLUGINS ) as $sign ) {
			$this->mu_plugin( strtoupper( $sign ) === $sign ? "define( '$sign', '1' );" : "function $sign() {}" );
		}
		$mba = $this->post( 'page', 'mba' );
		$fin = $this->post( 'course', 'fin', array( under( $mba ) ) );

		$this->assertSame( '', ( new Process( "wp_update_post( array( 'ID' => $mba, 'post_name' => 'emba' ) );" ) )->finish() );
		$this->assertServes( $fin, '/emba/fin/' );
		$this->assertSame( array(), array_diff( array_map( fn( $plugin ) => "$plugin[0].php", \Symlinks\Integrations\PLUGINS ), $this->loaded( '/emba/fin/' ) ) );
	}

	public function test_a_neighbour_brings_its_own_file_and_no_other() {
		$this->mu_plugin( 'define( "CACHE_ENABLER_VERSION", "1" );' );

		$this->assertSame( array( 'load.php', 'cache-enabler.php' ), $this->loaded( '/' ) );
	}
}
