<?php
/**
 * Loads what is built on the core, each part only in a request that needs it.
 *
 * @package Symlinks
 */

namespace Symlinks\Interfaces;

use Symlinks\Admin;
use Symlinks\Cli;
use Symlinks\Find_Post_By_REST_Controller;
use Symlinks\Rest;
use Symlinks\Sidebar;
use Symlinks\Standby;

/**
 * Hooks the loaders.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest' );
	add_action( 'admin_bar_init', __NAMESPACE__ . '\load_toolbar' );

	// Site Health runs from cron too.
	add_filter( 'site_status_tests', __NAMESPACE__ . '\load_site_health' );

	if ( is_admin() ) {
		load_admin();
	}

	if ( defined( 'WP_CLI' ) && class_exists( 'WP_CLI' ) ) {
		load_cli();
	}
}

/**
 * Registers the REST routes and the meta field.
 *
 * @internal
 */
function load_rest(): void {
	Standby\load_indexer();

	require_once __DIR__ . '/bulk/load.php';
	require_once __DIR__ . '/class-find-post-by-rest-controller.php';
	require_once __DIR__ . '/messages.php';
	require_once __DIR__ . '/rest/check.php';
	require_once __DIR__ . '/rest/import.php';
	require_once __DIR__ . '/rest/meta-field.php';
	require_once __DIR__ . '/rest/parents.php';
	require_once __DIR__ . '/rest/resolve.php';

	( new Find_Post_By_REST_Controller() )->register_routes();
	Rest\Check\register_routes();
	Rest\Import\register_routes();
	Rest\Meta_Field\bootstrap();
	Rest\Parents\register_routes();
	Rest\Resolve\register_routes();
}

/**
 * Adds the toolbar menu.
 *
 * @internal
 */
function load_toolbar(): void {
	require_once __DIR__ . '/admin/toolbar.php';

	Admin\Toolbar\bootstrap();
}

/**
 * Hooks the editors and the admin screens.
 *
 * @internal
 */
function load_admin(): void {
	Standby\load_indexer();

	require_once __DIR__ . '/admin/meta-box.php';
	require_once __DIR__ . '/admin/overview/menu.php';
	require_once __DIR__ . '/messages.php';
	require_once __DIR__ . '/sidebar.php';

	Admin\Meta_Box\bootstrap();
	Admin\Overview\bootstrap();
	Sidebar\bootstrap();
}

/**
 * Adds the tests to Site Health.
 *
 * @internal
 *
 * @param array<string, array<string, mixed>> $tests The tests, by kind and name.
 * @return array<string, array<string, mixed>>
 */
function load_site_health( $tests ) {
	Standby\load_indexer();

	require_once __DIR__ . '/admin/site-health.php';
	require_once __DIR__ . '/bulk/load.php';

	$tests['direct'] = ( $tests['direct'] ?? array() ) + Admin\Site_Health\tests();

	return $tests;
}

/**
 * Adds the WP-CLI commands.
 *
 * @internal
 */
function load_cli(): void {
	Standby\load_indexer();

	require_once __DIR__ . '/bulk/load.php';
	require_once __DIR__ . '/cli/commands.php';

	Cli\bootstrap();
}
