<?php
/**
 * Purges symlinks from LiteSpeed Cache. By itself it misses the paths that come or move without a save of their post.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Past this many URLs in one request, all pages are purged. Each adds 43 bytes to a response header, and nginx allows 4 kB for all headers. */
const LITESPEED_MAX_URLS = 50;

function bootstrap_litespeed(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\litespeed_purge' );
}

/** @param string[] $urls */
function litespeed_purge( array $urls ): void {
	static $seen = array();

	$site_id = get_current_blog_id();

	if ( count( $seen[ $site_id ] ?? array() ) <= LITESPEED_MAX_URLS ) {
		$seen[ $site_id ] = ( $seen[ $site_id ] ?? array() ) + array_flip( $urls );
	}

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- These are LiteSpeed's API.
	if ( count( $seen[ $site_id ] ) > LITESPEED_MAX_URLS ) {
		do_action( 'litespeed_purge', '*' );
		return;
	}

	// Else each URL brings an admin notice.
	if ( ! defined( 'LITESPEED_PURGE_SILENT' ) ) {
		define( 'LITESPEED_PURGE_SILENT', true );
	}

	// It knows a page by its decoded path, and misreads a full URL with a port.
	foreach ( $urls as $url ) {
		do_action( 'litespeed_purge_url', urldecode( wp_make_link_relative( $url ) ) );
	}
	// phpcs:enable
}
