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

	public function test_a_neighbour_brings_its_own_file_and_no_other() {
		$this->mu_plugin( 'define( "CACHE_ENABLER_VERSION", "1" );' );

		$this->assertSame( array( 'load.php', 'cache-enabler.php' ), $this->loaded( '/' ) );
	}
}
