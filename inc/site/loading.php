<?php
/**
 * Whether this request has the whole site.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Whether this request may lack some of the site's post types, rules or permalink filters.
 * What it works out is then checked again by the next request that has them all.
 */
function is_partly_loaded(): bool {
	return ! did_action( 'wp_loaded' ) || is_missing_code();
}

/** As after switch_to_blog(), in recovery mode, under `wp --skip-themes`, or where a plugin leaves others out. */
function is_missing_code(): bool {
	static $answers = array();

	if ( ( is_multisite() && ms_is_switched() ) || wp_is_recovery_mode() || wp_installing() ) {
		return true;
	}

	// A site may keep a plugin out for good, and some request has to count.
	if ( is_admin() && ! wp_doing_ajax() && ! is_customize_preview() ) {
		return false;
	}

	$files = plugin_and_theme_files();

	return $answers[ implode( "\n", $files ) ] ??= ! are_files_included( $files );
}

/** @param string[] $files Those that do not exist are passed over. */
function are_files_included( array $files ): bool {
	// realpath() alone will not do: PHP's cache remembers a deleted file for minutes.
	$existing = array_map( 'realpath', array_filter( $files, 'file_exists' ) );

	return ! array_diff( $existing, get_included_files() );
}

/** @return string[] The files that load the site's plugins and theme. Some may not exist. */
function plugin_and_theme_files(): array {
	$plugins = (array) unfiltered_option( 'active_plugins' );
	$themes  = array( unfiltered_option( 'template' ), unfiltered_option( 'stylesheet' ) );

	if ( is_multisite() ) {
		$plugins = array_merge( $plugins, array_keys( (array) get_site_option( 'active_sitewide_plugins', array() ) ) );
	}

	return array_merge(
		array_map( fn( $plugin ): string => WP_PLUGIN_DIR . "/$plugin", array_filter( $plugins ) ),
		array_map( fn( $theme ): string => get_theme_root( $theme ) . "/$theme/functions.php", $themes )
	);
}

/**
 * An option as it is stored, whatever a filter makes of it in this request.
 *
 * @return mixed
 */
function unfiltered_option( string $name ) {
	$options = wp_load_alloptions();

	return isset( $options[ $name ] ) ? maybe_unserialize( $options[ $name ] ) : get_option( $name );
}
