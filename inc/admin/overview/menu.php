<?php
/**
 * The ways to Tools > Symlinks, and its screen option.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/** The user option for the length of a page. */
const PER_PAGE = 'symlinks_per_page';

/** More than the number of fields that the list's form has besides its checkboxes. */
const OTHER_FIELDS = 20;

function bootstrap(): void {
	add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
	add_filter( 'set_screen_option_' . PER_PAGE, __NAMESPACE__ . '\save_per_page', 10, 3 );
	add_filter( PER_PAGE, __NAMESPACE__ . '\limit_per_page' );
	add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), __NAMESPACE__ . '\add_plugin_link' );
}

/**
 * PHP drops a form's fields past `max_input_vars`, so a page shows no more rows than can be ticked and sent.
 *
 * @param mixed $per_page
 */
function limit_per_page( $per_page ): int {
	return max( 1, min( (int) $per_page, (int) ini_get( 'max_input_vars' ) - OTHER_FIELDS ) );
}

/**
 * @param mixed $links The plugin's links on the Plugins screen.
 * @return mixed
 */
function add_plugin_link( $links ) {
	$link = link_html( url( array() ), esc_html__( 'Manage Symlinks', 'symlinks' ) );

	return is_array( $links ) && current_user_can( Bulk\CAPABILITY ) ? array( 'overview' => $link ) + $links : $links;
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
