<?php
/**
 * Whether this request has the whole site.
 *
 * @internal
 */

namespace Symlinks\Loading;

/**
 * Whether this request may lack some of the site's post types, rules or permalink filters.
 * What it works out is then checked again by the next request that has them all.
 */
function is_partial(): bool {
	return ! did_action( 'wp_loaded' ) || lacks_code();
}

/** As after switch_to_blog(), in recovery mode, under `wp --skip-themes`, or where a plugin leaves others out. */
function lacks_code(): bool {
	static $answers = array();

	if ( ( is_multisite() && ms_is_switched() ) || wp_is_recovery_mode() || wp_installing() ) {
		return true;
	}

	// A site may keep a plugin out for good, and some request has to count.
	if ( is_admin() && ! wp_doing_ajax() && ! is_customize_preview() ) {
		return false;
	}

	$files = active_files();

	return $answers[ implode( "\n", $files ) ] ??= ! are_included( $files );
}

/** @param string[] $files Those that do not exist are passed over. */
function are_included( array $files ): bool {
	// realpath() alone will not do: PHP's cache remembers a deleted file for minutes.
	$existing = array_map( 'realpath', array_filter( $files, 'file_exists' ) );

	return ! array_diff( $existing, get_included_files() );
}

/** @return string[] The files that load the site's plugins and theme. Some may not exist. */
function active_files(): array {
	$plugins = (array) stored_option( 'active_plugins' );
	$themes  = array( stored_option( 'template' ), stored_option( 'stylesheet' ) );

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
function stored_option( string $name ) {
	$options = wp_load_alloptions();

	return isset( $options[ $name ] ) ? maybe_unserialize( $options[ $name ] ) : get_option( $name );
}
