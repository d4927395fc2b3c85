<?php
/**
 * Tools > Symlinks in the menu.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;

defined( 'ABSPATH' ) || exit;

/** The user option for the length of a page. */
const PER_PAGE = 'symlinks_per_page';

function bootstrap(): void {
	add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
	add_filter( 'set_screen_option_' . PER_PAGE, __NAMESPACE__ . '\save_per_page', 10, 3 );
}

/**
 * @param mixed $skip
 * @param mixed $option
 * @param mixed $value
 * @return mixed
 */
function save_per_page( $skip, $option, $value ) {
	return $value >= 1 && $value <= 999 ? (int) $value : $skip;
}

function add_page(): void {
	$title = __( 'Symlinks', 'symlinks' );
	$hook  = add_management_page( $title, $title, Bulk\CAPABILITY, 'symlinks', __NAMESPACE__ . '\render' );

	if ( $hook ) {
		add_action( "load-$hook", __NAMESPACE__ . '\open' );
	}
}
