<?php
/**
 * Holds a `wp` command to 128 MB, and prints what it cost. See csv.ts.
 */

namespace Symlinks\Tools;

use WP_CLI;

WP_CLI::add_hook(
	'after_wp_load',
	function (): void {
		// phpcs:ignore WordPress.PHP.IniSet -- WP-CLI has just lifted the limit.
		ini_set( 'memory_limit', '128M' );

		$flushes = 0;
		add_action(
			'update_option_symlinks_flush_rewrite_rules',
			function ( $was, $is ) use ( &$flushes ): void {
				$flushes += (int) $is;
			},
			10,
			2
		);

		add_action(
			'shutdown',
			function () use ( &$flushes ): void {
				$queries   = get_num_queries();
				$megabytes = round( memory_get_peak_usage() / MB_IN_BYTES );
				$usage     = getrusage();
				$php_cpu   = round( $usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec'] + ( $usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec'] ) / 1e6, 1 );

				echo '<!--bench-->' . wp_json_encode( compact( 'php_cpu', 'queries', 'megabytes', 'flushes' ) );
			}
		);
	}
);
