<?php
/**
 * Purges symlinks from WP Rocket.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

function bootstrap_wp_rocket(): void {
	add_action( 'symlinks/purge_urls', __NAMESPACE__ . '\wp_rocket_purge' );
}

/**
 * Deletes the cached copies.
 *
 * @param string[] $urls Full URLs.
 */
function wp_rocket_purge( array $urls ): void {
	// During an autosave, WP Rocket defines rocket_clean_files() but not the functions that it calls.
	if ( function_exists( 'rocket_clean_files' ) && function_exists( 'get_rocket_parse_url' ) ) {
		rocket_clean_files( $urls );
	}
}
