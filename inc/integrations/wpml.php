<?php
/**
 * WPML: a symlink is not redirected to the permalink.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;

defined( 'ABSPATH' ) || exit;

function bootstrap_wpml(): void {
	add_filter( 'wpml_is_redirected', __NAMESPACE__ . '\wpml_stay_on_symlink' );
}

/**
 * WPML redirects to a post's permalink whenever REQUEST_URI does not begin with that permalink.
 *
 * @param mixed $url Where WPML wants to redirect.
 * @return mixed False cancels the redirect.
 */
function wpml_stay_on_symlink( $url ) {
	return Routing\current_route() ? false : $url;
}
