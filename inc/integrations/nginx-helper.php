<?php
/**
 * Purges symlinks from the cache that Nginx Helper manages: each URL once, when the request ends.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Past this many URLs in one request, all pages are purged, because by default Nginx Helper sends an HTTP request for each URL. */
const NGINX_HELPER_MAX_URLS = 100;

function bootstrap_nginx_helper(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\nginx_helper_enqueue' );
}

/** @param string[] $urls */
function nginx_helper_enqueue( array $urls ): void {
	static $buffer;

	// Nginx Helper's purge_url() does not check the "Enable Purge" setting itself.
	if ( empty( $GLOBALS['nginx_helper_admin']->options['enable_purge'] ) ) {
		return;
	}

	if ( ! $buffer ) {
		$buffer = create_purge_buffer( NGINX_HELPER_MAX_URLS );
		add_action( 'shutdown', fn() => $buffer->flush( __NAMESPACE__ . '\nginx_helper_purge' ), PHP_INT_MAX );
	}
	$buffer->add( $urls );
}

/** @param string[] $urls URLs of the current site, whose host gets the purge requests. */
function nginx_helper_purge( array $urls, bool $has_more ): void {
	$purge_url = array( $GLOBALS['nginx_purger'] ?? null, 'purge_url' );
	$purge_all = array( $GLOBALS['nginx_purger'] ?? null, 'purge_all' );

	// These URLs are purged even when there are more, because purge_all() works only where PHP may write to the cache.
	if ( is_callable( $purge_url ) ) {
		// False saves three more requests for each URL's feeds.
		array_map( fn( string $url ) => $purge_url( $url, false ), $urls );
	}

	if ( $has_more && is_callable( $purge_all ) ) {
		$purge_all();
	}
}
