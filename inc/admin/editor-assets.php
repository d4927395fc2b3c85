<?php
/**
 * The script, styles and settings that the sidebar and the meta box share.
 *
 * @package Symlinks
 */

namespace Symlinks\Admin\Editor_Assets;

use Symlinks\Meta;
use Symlinks\Paths;

use const Symlinks\PLUGIN_FILE;

/**
 * Enqueues one of the two editor bundles.
 *
 * @internal
 *
 * @param non-empty-string $handle Handle for the script and its styles.
 * @param string           $entry  Name of the bundle in build/.
 */
function enqueue( string $handle, string $entry ): void {
	$asset = require dirname( PLUGIN_FILE ) . "/build/$entry.asset.php";

	wp_enqueue_script( $handle, plugins_url( "build/$entry.js", PLUGIN_FILE ), $asset['dependencies'], $asset['version'], true );
	wp_add_inline_script( $handle, 'window.symlinksEditor = ' . wp_json_encode( get_editor_settings(), JSON_HEX_TAG ) . ';', 'before' );
	wp_set_script_translations( $handle, 'symlinks' );

	wp_enqueue_style( $handle, plugins_url( "build/$entry.css", PLUGIN_FILE ), array( 'wp-components' ), $asset['version'] );
	wp_style_add_data( $handle, 'rtl', 'replace' );
}

/**
 * Gathers what the scripts need to know about the site. See src/settings.ts.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function get_editor_settings(): array {
	$post_types = array();

	foreach ( array_filter( get_post_types( array(), 'objects' ), 'is_post_type_viewable' ) as $type ) {
		$post_types[] = array(
			'name'        => $type->name,
			'singular'    => $type->labels->singular_name,
			'plural'      => $type->labels->name,
			'hasSymlinks' => Meta\supports( $type->name ),
		);
	}

	return array(
		'postTypes'            => $post_types,
		'maxSymlinks'          => Meta\MAX_SYMLINKS,
		'maxSlugLength'        => Meta\MAX_SLUG_LENGTH,
		'prettyPermalinks'     => Paths\has_pretty_permalinks(),
		'permalinkSettingsUrl' => current_user_can( 'manage_options' ) ? admin_url( 'options-permalink.php' ) : null,
	);
}
