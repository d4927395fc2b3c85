<?php
/**
 * Tools > Symlinks in the menu. The rest of the screen is loaded only when it is opened.
 *
 * @package Symlinks
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk\Access;

require_once __DIR__ . '/../../bulk/access.php';

/**
 * The user option for the length of a page.
 *
 * @internal
 */
const PER_PAGE = 'symlinks_per_page';

/**
 * Hooks the screen.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
	add_filter( 'set_screen_option_' . PER_PAGE, fn( $skip, $option, $value ) => $value >= 1 && $value <= 999 ? (int) $value : $skip, 10, 3 );
}

/**
 * Adds the page.
 *
 * @internal
 */
function add_page(): void {
	$hook = add_management_page( __( 'Symlinks', 'symlinks' ), __( 'Symlinks', 'symlinks' ), Access\CAPABILITY, 'symlinks', __NAMESPACE__ . '\render' );

	if ( $hook ) {
		add_action( "load-$hook", __NAMESPACE__ . '\load' );
	}
}

/**
 * Loads the screen and opens it, before anything is printed.
 *
 * @internal
 */
function load(): void {
	require_once __DIR__ . '/screen.php';

	open();
}
