<?php
/**
 * Loads the Symlinks panel in the post editor and the site editor.
 *
 * @package Symlinks
 */

namespace Symlinks\Sidebar;

use Symlinks\Admin\Editor_Assets;

/**
 * Adds this file's hooks.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue' );
}

/**
 * Enqueues the panel. It decides for itself which posts it shows on, because
 * both editors can switch to another post without loading a page.
 *
 * @internal
 */
function enqueue(): void {
	$screen = get_current_screen();

	// The widget editors fire the same hook, and break if `wp-editor` is loaded.
	if ( ! $screen || ! in_array( $screen->base, array( 'post', 'site-editor' ), true ) ) {
		return;
	}

	require_once __DIR__ . '/admin/editor-assets.php';
	Editor_Assets\enqueue( 'symlinks-sidebar', 'index' );
}
