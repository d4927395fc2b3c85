<?php
/**
 * Contact Form 7: a form that is posted to a symlink is sent once.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;

defined( 'ABSPATH' ) || exit;

function bootstrap_contact_form_7(): void {
	add_action( 'parse_request', __NAMESPACE__ . '\contact_form_7_submit_once', PHP_INT_MIN );
}

/** Without JavaScript, the plugin sends the form on `parse_request`. It did so in the first parse, and a second call is a fatal error. */
function contact_form_7_submit_once(): void {
	if ( Routing\request()->is_parsing_again ?? false ) {
		remove_action( 'parse_request', 'wpcf7_control_init', 20 );
	}
}
