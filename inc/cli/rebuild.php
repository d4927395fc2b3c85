<?php
/**
 * `wp symlinks rebuild`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Lifecycle;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Rebuilds the index and the rewrite rules from the meta.
 *
 * URLs keep serving meanwhile. If it is interrupted, the site finishes it.
 *
 * ## OPTIONS
 *
 * [--dry-run]
 * : Say how many rows of the index would be corrected, and change nothing.
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks rebuild
 *     Success: Rebuilt the index of 1204 symlinks.
 *
 * @param string[]            $args    None.
 * @param array<string, bool> $options As above.
 */
function rebuild_command( array $args, array $options ): void {
	require_capability( 'manage_options' );

	if ( ! empty( $options['dry-run'] ) ) {
		$faults = 0;
		foreach ( Index\all_batches() as $post_ids ) {
			$faults += count( Index\audit_posts( $post_ids ) );
		}
		WP_CLI::success( 'Would correct ' . counted( $faults, 'row' ) . ' of the index. Nothing was changed.' );
		return;
	}

	$progress = progress( 'Rebuilding', Index\last_post_id() );
	Lifecycle\rebuild( $progress );
	$progress( PHP_INT_MAX );

	WP_CLI::success( 'Rebuilt the index of ' . counted( ( new Listing() )->count(), 'symlink' ) . '.' );
}
