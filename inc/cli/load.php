<?php
/**
 * Registers `wp symlinks`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use WP_CLI;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../csv/load.php';
require_once __DIR__ . '/arguments.php';
require_once __DIR__ . '/check.php';
require_once __DIR__ . '/class-symlinks-namespace.php';
require_once __DIR__ . '/edit.php';
require_once __DIR__ . '/export.php';
require_once __DIR__ . '/http-check.php';
require_once __DIR__ . '/import.php';
require_once __DIR__ . '/list.php';
require_once __DIR__ . '/output.php';
require_once __DIR__ . '/rebuild.php';
require_once __DIR__ . '/resolve.php';

/** Adds the commands. WP-CLI makes their help, and checks their arguments, from their docblocks. */
function bootstrap(): void {
	WP_CLI::add_command( 'symlinks', Symlinks_Namespace::class );
	WP_CLI::add_hook( 'before_run_command', __NAMESPACE__ . '\check_values' );

	$hooks = array( 'before_invoke' => __NAMESPACE__ . '\catch_failures' );

	foreach ( array( 'list', 'add', 'remove', 'resolve', 'import', 'export', 'rebuild', 'check' ) as $name ) {
		WP_CLI::add_command( "symlinks $name", __NAMESPACE__ . "\\{$name}_command", $hooks );
	}
}
