<?php
/**
 * Purges symlinks from the cache that Nginx Helper manages: each URL once, when the request ends.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** At most this many URLs are purged one by one in a request, since each is by default an HTTP request. Past them, all pages are. */
const NGINX_HELPER_MAX_URLS = 100;

function bootstrap_nginx_helper(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\nginx_helper_enqueue' );
}

/**
 * @param string[]|null $urls Full URLs to add for the current site; null empties the queue.
 * @return array<int, array<string, int>> The queue until now: for each site, its URLs as keys.
 */
function nginx_helper_queue( ?array $urls ): array {
	static $queue = array();

	$before  = $queue;
	$site_id = get_current_blog_id();

	if ( null === $urls ) {
		$queue = array();
	} else {
		$queue[ $site_id ] = array_slice( ( $queue[ $site_id ] ?? array() ) + array_flip( $urls ), 0, NGINX_HELPER_MAX_URLS + 1 );
	}

	return $before;
}

/** @param string[] $urls */
function nginx_helper_enqueue( array $urls ): void {
	// Its purger does not look at this setting.
	if ( ! empty( $GLOBALS['nginx_helper_admin']->options['enable_purge'] ) ) {
		nginx_helper_queue( $urls );
		add_action( 'shutdown', __NAMESPACE__ . '\nginx_helper_purge_queue', PHP_INT_MAX );
	}
}

function nginx_helper_purge_queue(): void {
	foreach ( nginx_helper_queue( null ) as $site_id => $urls ) {
		// It sends a purge to the current site's host.
		$is_switched = is_multisite() && switch_to_blog( $site_id );

		nginx_helper_purge( array_keys( $urls ) );

		if ( $is_switched ) {
			restore_current_blog();
		}
	}
}

/** @param string[] $urls */
function nginx_helper_purge( array $urls ): void {
	$purge_url = array( $GLOBALS['nginx_purger'] ?? null, 'purge_url' );
	$purge_all = array( $GLOBALS['nginx_purger'] ?? null, 'purge_all' );

	// Also past the limit: purging all works only where PHP may write to the cache. False spares three requests for feeds.
	if ( is_callable( $purge_url ) ) {
		array_map( fn( string $url ) => $purge_url( $url, false ), array_slice( $urls, 0, NGINX_HELPER_MAX_URLS ) );
	}

	if ( count( $urls ) > NGINX_HELPER_MAX_URLS && is_callable( $purge_all ) ) {
		$purge_all();
	}
}
