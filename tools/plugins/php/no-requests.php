<?php
/**
 * Refuses every HTTP request, also those to this machine: cache plugins send purges to ports that are not the test site's.
 */

add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'This site is offline.' ), PHP_INT_MAX );

// Core raises a warning when it cannot get the list of translations.
add_filter( 'translations_api', fn() => array( 'translations' => array() ) );

// AMP refuses to start without this function, which the site's PHP has disabled.
if ( ! function_exists( 'curl_exec' ) ) {
	function curl_exec(): bool { // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- PHP's own name.
		return false;
	}
}
