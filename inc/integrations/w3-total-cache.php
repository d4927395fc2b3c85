<?php
/**
 * Purges symlinks from W3 Total Cache, and from the proxies and CDNs that it manages.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Past this many URLs in one request, all pages are purged, because W3 Total Cache's queue takes quadratic time. */
const W3_TOTAL_CACHE_MAX_URLS = 2000;

function bootstrap_w3_total_cache(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\w3_total_cache_purge' );
}

/**
 * Adds the URLs to W3 Total Cache's queue, which runs when the request ends.
 *
 * @param string[] $urls Full URLs.
 */
function w3_total_cache_purge( array $urls ): void {
	static $buffer;

	$buffer ??= create_purge_buffer( W3_TOTAL_CACHE_MAX_URLS );

	$had_overflowed = $buffer->has_overflowed();
	$urls           = $buffer->add( $urls );

	if ( ! $buffer->has_overflowed() && function_exists( 'w3tc_flush_url' ) ) {
		array_map( fn( string $url ) => w3tc_flush_url( $url ), $urls );
	} elseif ( ! $had_overflowed && function_exists( 'w3tc_flush_posts' ) ) {
		w3tc_flush_posts();
	}
}
