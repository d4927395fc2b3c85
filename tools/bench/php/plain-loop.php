<?php
/**
 * `wp plain-loop <count>`: what a developer would write in place of an import. See csv.ts.
 */

namespace Symlinks\Tools;

use WP_CLI;

WP_CLI::add_command(
	'plain-loop',
	function ( array $args ): void {
		global $wpdb;

		if ( function_exists( 'Symlinks\get_symlinks' ) ) {
			WP_CLI::error( 'The plugin must be off.' );
		}

		$post_ids = $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_type = 'course' ORDER BY ID LIMIT %d", $args[0] ) );
		$written  = 0;

		foreach ( $post_ids as $row => $post_id ) {
			$entry = array(
				'type' => 'slug',
				'slug' => "old/link-$row",
			);

			$written += update_post_meta( (int) $post_id, 'symlinks', array( $entry ) ) ? 1 : 0;

			// The posts would not fit the memory.
			if ( 0 === $row % 500 ) {
				wp_cache_flush_runtime();
			}
		}

		WP_CLI::line( "Wrote $written" );
	}
);
