<?php
/**
 * Purges symlinks from WP Super Cache.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

function bootstrap_super_cache(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\super_cache_purge' );
}

/**
 * Deletes the cached copies.
 *
 * @param string[] $urls Full URLs.
 */
function super_cache_purge( array $urls ): void {
	if ( function_exists( 'wpsc_delete_url_cache' ) ) {
		array_map( fn( string $url ) => wpsc_delete_url_cache( super_cache_as_stored( $url ) ), $urls );
	}
}

/**
 * Spells a URL like the name of its cache folder. WP Super Cache normalises the URL when it stores a page, but not when it deletes one.
 *
 * @param string $url One of this site's URLs.
 */
function super_cache_as_stored( string $url ): string {
	$path = strtolower( substr( $url, strlen( untrailingslashit( home_url() ) ) ) );
	$path = (string) preg_replace_callback( '/%[a-f\d]{2}/', fn( array $found ): string => strtoupper( $found[0] ), $path );

	return get_option( 'home' ) . str_replace( array( '(', ')', "'", '..', 'index.php' ), '', $path );
}
