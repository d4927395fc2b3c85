<?php
/**
 * Purges symlinks from LiteSpeed Cache. LiteSpeed purges a saved post by its tag, but misses a path that appears or moves
 * without a save of its post, as when the parent is renamed.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Past this many URLs in one request, all pages are purged. Each URL adds 43 bytes to a response header, and nginx allows 4 kB for all headers. */
const LITESPEED_MAX_URLS = 50;

function bootstrap_litespeed(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\litespeed_purge' );
}

/** @param string[] $urls */
function litespeed_purge( array $urls ): void {
	static $buffer;

	$buffer ??= create_purge_buffer( LITESPEED_MAX_URLS );
	$urls     = $buffer->add( $urls );

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- These are LiteSpeed's API.
	if ( $buffer->has_overflowed() ) {
		do_action( 'litespeed_purge', '*' );
		return;
	}

	// Without this constant, LiteSpeed queues an admin notice for each URL.
	if ( ! defined( 'LITESPEED_PURGE_SILENT' ) ) {
		define( 'LITESPEED_PURGE_SILENT', true );
	}

	// LiteSpeed identifies a page by its decoded path, and misreads a full URL that has a port.
	foreach ( $urls as $url ) {
		do_action( 'litespeed_purge_url', urldecode( wp_make_link_relative( $url ) ) );
	}
	// phpcs:enable
}
