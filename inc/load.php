<?php
/**
 * Loads the plugin. Each folder uses only those above it.
 *
 * @internal
 */

namespace Symlinks;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/site/load.php';
require_once __DIR__ . '/entries/load.php';
require_once __DIR__ . '/ownership/load.php';
require_once __DIR__ . '/terms/load.php';
require_once __DIR__ . '/index/load.php';
require_once __DIR__ . '/queue/load.php';
require_once __DIR__ . '/rewrites.php';
require_once __DIR__ . '/flush.php';
require_once __DIR__ . '/watch/load.php';
require_once __DIR__ . '/lifecycle/load.php';
require_once __DIR__ . '/routing/load.php';
require_once __DIR__ . '/purge/load.php';
require_once __DIR__ . '/visits/load.php';
require_once __DIR__ . '/sections/load.php';
require_once __DIR__ . '/template-tags.php';
require_once __DIR__ . '/functions.php';
require_once __DIR__ . '/integrations/load.php';

function bootstrap(): void {
	Entries\bootstrap();
	Queue\bootstrap();
	bootstrap_rewrites();
	bootstrap_flush();
	Watch\bootstrap();
	Lifecycle\bootstrap();
	Routing\bootstrap();
	Purge\bootstrap();
	Visits\bootstrap();
	Sections\bootstrap();
	Integrations\bootstrap();

	// A visitor's page needs none of the rest.
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest' );
	add_action( 'wp_abilities_api_categories_init', __NAMESPACE__ . '\load_abilities' );
	add_action( 'admin_bar_init', __NAMESPACE__ . '\load_admin' );
	add_filter( 'site_status_tests', __NAMESPACE__ . '\load_admin', 0 );

	if ( is_admin() ) {
		load_admin();
	}

	if ( defined( 'WP_CLI' ) && class_exists( 'WP_CLI' ) ) {
		load_cli();
	}
}

function load_rest(): void {
	require_once __DIR__ . '/rest/load.php';
	require_once __DIR__ . '/settings/load.php';
	Rest\bootstrap();
	Settings\register_options();
}

function load_abilities(): void {
	require_once __DIR__ . '/rest/load.php';
	Rest\bootstrap_abilities();
}

/**
 * @param mixed $tests Passed on to Site Health, which runs outside the admin too.
 * @return mixed
 */
function load_admin( $tests = null ) {
	require_once __DIR__ . '/admin/load.php';
	require_once __DIR__ . '/settings/load.php';
	require_once __DIR__ . '/sidebar.php';
	Admin\bootstrap();
	Editor\bootstrap_admin();
	Settings\bootstrap();
	bootstrap_sidebar();

	return $tests;
}

function load_cli(): void {
	require_once __DIR__ . '/cli/load.php';
	Cli\bootstrap();
}
