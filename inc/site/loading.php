<?php
/**
 * Whether this request has the whole site.
 *
 * @internal
 */

namespace Symlinks\Loading;

/**
 * Whether this request may lack the site's post types and permalink structures:
 * before `wp_loaded`, or after switch_to_blog(). What it works out is checked again by the site's next request.
 */
function is_partial(): bool {
	return ! did_action( 'wp_loaded' ) || ( is_multisite() && ms_is_switched() );
}
