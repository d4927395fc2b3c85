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
			$this->assertSame( array( 'loader.php' ), $this->loaded( $path ), $path );
		}
	}

	public function test_a_neighbour_brings_its_own_file_and_no_other() {
		$this->mu_plugin( 'define( "CACHE_ENABLER_VERSION", "1" );' );

		$this->assertSame( array( 'loader.php', 'cache-enabler.php' ), $this->loaded( '/' ) );
	}

	public function test_with_no_listener_changes_do_not_load_the_purge() {
		$post_id = $this->post( 'course', 'fin', array( slug( 'old' ) ) );

		$this->in_admin(
			"wp_update_post( array( 'ID' => $post_id, 'post_title' => 'New' ) );
			update_post_meta( $post_id, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'new' ) ) );
			echo implode( preg_grep( '#/purge\.php$#', get_included_files() ) );"
		);
		$this->assertServes( $post_id, '/new/' );
	}
}
