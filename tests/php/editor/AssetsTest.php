<?php

namespace Symlinks\Tests;

use const Symlinks\PLUGIN_FILE;

final class AssetsTest extends TestCase {
	/**
	 * @testWith ["post", true, ["symlinks-sidebar"]]
	 *           ["site-editor", true, ["symlinks-sidebar"]]
	 *           ["course", false, ["symlinks-meta-box"]]
	 *           ["widgets", true, []]
	 *           ["ledger", false, []]
	 *           ["attachment", false, ["symlinks-meta-box"]]
	 *           ["edit-post", false, []]
	 */
	public function test_a_screen_loads_only_the_bundle_that_it_uses( $screen, $is_block_editor, $handles ) {
		$process = new Process(
			sprintf(
				'require ABSPATH . "wp-admin/includes/admin.php";
				set_current_screen( "%s" );
				get_current_screen()->is_block_editor( %s );
				Symlinks\load_admin();
				Symlinks\Editor\enqueue_meta_box();
				get_current_screen()->is_block_editor() && Symlinks\enqueue_sidebar();
				echo wp_json_encode( wp_scripts()->queue );',
				$screen,
				wp_json_encode( $is_block_editor )
			)
		);

		$this->assertSame( wp_json_encode( $handles ), $process->finish() );
	}

	public function test_the_editors_hook_on_the_front_end_loads_no_panel() {
		$process = new Process( 'Symlinks\load_admin(); Symlinks\enqueue_sidebar(); echo wp_json_encode( wp_scripts()->queue );' );

		$this->assertSame( '[]', $process->finish() );
	}

	/**
	 * @testWith ["index"]
	 *           ["meta-box"]
	 */
	public function test_a_bundle_is_under_30_kb_gzipped( $entry ) {
		$size = fn( $ending ) => strlen( gzencode( file_get_contents( dirname( PLUGIN_FILE ) . "/build/$entry.$ending" ) ) );

		$this->assertLessThan( 30000, $size( 'js' ) + $size( 'css' ) );
	}
}
