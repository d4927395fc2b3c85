<?php
/**
 * Loads the Symlinks panel in the post editor and the site editor.
 *
 * @internal
 */

namespace Symlinks\Sidebar;

use Symlinks\Admin\Editor_Assets;

function bootstrap(): void {
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue' );
}

/**
 * Enqueues the panel. It decides for itself which posts it shows on, because
 * both editors can switch to another post without loading a page.
 */
function enqueue(): void {
	$screen = get_current_screen();

	// The widget editors fire the same hook, and break if `wp-editor` is loaded.
	if ( ! $screen || ! in_array( $screen->base, array( 'post', 'site-editor' ), true ) ) {
		return;
	}

	Editor_Assets\enqueue( 'symlinks-sidebar', 'index' );
}
