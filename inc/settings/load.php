<?php
/**
 * The two options for automatic symlinks, in REST and under Settings > Permalinks.
 *
 * @internal
 */

namespace Symlinks\Settings;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/options.php';

function bootstrap(): void {
	add_action( 'admin_init', __NAMESPACE__ . '\register_options' );
	add_action( 'load-options-permalink.php', __NAMESPACE__ . '\load_screen' );
}

function load_screen(): void {
	require_once __DIR__ . '/../output/load.php';
	require_once __DIR__ . '/fields.php';
	require_once __DIR__ . '/form.php';
	require_once __DIR__ . '/section.php';

	save_form();
	add_section();
}
