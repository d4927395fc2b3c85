<?php
/**
 * Purges symlinks from Cache Enabler.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

function bootstrap_cache_enabler(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\cache_enabler_purge' );
}

/**
 * Deletes the cached copies.
 *
 * @param string[] $urls Full URLs.
 */
function cache_enabler_purge( array $urls ): void {
	foreach ( $urls as $url ) {
		do_action( 'cache_enabler_clear_page_cache_by_url', $url ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Firing it is Cache Enabler's API.
	}
}
