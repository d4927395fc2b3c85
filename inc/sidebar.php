<?php
/**
 * Loads the Symlinks panel in the post editor and the site editor.
 *
 * @internal
 */

namespace Symlinks;

defined( 'ABSPATH' ) || exit;

function bootstrap_sidebar(): void {
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_sidebar' );
}

/**
 * Enqueues the panel. It decides for itself which posts it shows on, because
 * both editors can switch to another post without loading a page.
 */
function enqueue_sidebar(): void {
	// Some plugins fire this hook on the front end, where the admin's functions are not loaded.
	$screen = function_exists( 'get_current_screen' ) ? get_current_screen() : null;

	// The widget editors fire the same hook, and break if `wp-editor` is loaded.
	if ( ! $screen || ! in_array( $screen->base, array( 'post', 'site-editor' ), true ) ) {
		return;
	}

	Editor\enqueue_editor_bundle( 'symlinks-sidebar', 'index' );
}
