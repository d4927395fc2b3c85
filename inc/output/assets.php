<?php
/**
 * Enqueues the bundles in build/.
 *
 * @internal
 */

namespace Symlinks\Output;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/**
 * Enqueues a script with its settings, translations and styles.
 *
 * @param non-empty-string     $handle   Handle for the script and its styles.
 * @param string               $entry    Name of the bundle.
 * @param string               $variable The global in which the script finds its settings.
 * @param array<string, mixed> $settings What it needs to know about the site.
 */
function enqueue_bundle( string $handle, string $entry, string $variable, array $settings ): void {
	$asset = require dirname( PLUGIN_FILE ) . "/build/$entry.asset.php";

	wp_enqueue_script( $handle, plugins_url( "build/$entry.js", PLUGIN_FILE ), $asset['dependencies'], $asset['version'], true );
	wp_add_inline_script( $handle, "window.$variable = " . wp_json_encode( $settings, JSON_HEX_TAG ) . ';', 'before' );
	wp_set_script_translations( $handle, 'symlinks' );

	wp_enqueue_style( $handle, plugins_url( "build/$entry.css", PLUGIN_FILE ), array( 'wp-components' ), $asset['version'] );
	wp_style_add_data( $handle, 'rtl', 'replace' );
}
