<?php
/**
 * Purges symlinks from Cache Enabler.
 *
 * @internal
 */

namespace Symlinks\Integrations\Cache_Enabler;

function bootstrap(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\purge' );
}

/**
 * Deletes the cached copies.
 *
 * @param string[] $urls Full URLs.
 */
function purge( array $urls ): void {
	foreach ( $urls as $url ) {
		do_action( 'cache_enabler_clear_page_cache_by_url', $url ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Firing it is Cache Enabler's API.
	}
}
