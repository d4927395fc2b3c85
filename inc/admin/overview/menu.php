<?php
/**
 * Tools > Symlinks in the menu.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk\Access;

/** The user option for the length of a page. */
const PER_PAGE = 'symlinks_per_page';

function bootstrap(): void {
	add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
	add_filter( 'set_screen_option_' . PER_PAGE, fn( $skip, $option, $value ) => $value >= 1 && $value <= 999 ? (int) $value : $skip, 10, 3 );
}

/** Adds the page. */
function add_page(): void {
	$hook = add_management_page( __( 'Symlinks', 'symlinks' ), __( 'Symlinks', 'symlinks' ), Access\CAPABILITY, 'symlinks', __NAMESPACE__ . '\render' );

	if ( $hook ) {
		add_action( "load-$hook", __NAMESPACE__ . '\open' );
	}
}
