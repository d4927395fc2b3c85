<?php
/**
 * Purges symlinks from W3 Total Cache, and from the proxies and CDNs that it manages.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Past this many URLs in one request, all pages are purged. Its queue takes quadratic time. */
const W3_TOTAL_CACHE_MAX_URLS = 2000;

function bootstrap_w3_total_cache(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\w3_total_cache_purge' );
}

/**
 * Queues the URLs, which it purges when the request ends.
 *
 * @param string[] $urls Full URLs.
 */
function w3_total_cache_purge( array $urls ): void {
	static $counts = array();

	$site_id            = get_current_blog_id();
	$before             = $counts[ $site_id ] ?? 0;
	$counts[ $site_id ] = $before + count( $urls );

	if ( $counts[ $site_id ] <= W3_TOTAL_CACHE_MAX_URLS && function_exists( 'w3tc_flush_url' ) ) {
		array_map( fn( string $url ) => w3tc_flush_url( $url ), $urls );
	} elseif ( $before <= W3_TOTAL_CACHE_MAX_URLS && function_exists( 'w3tc_flush_posts' ) ) {
		w3tc_flush_posts();
	}
}
