<?php
/**
 * The request that PHP is running: whether it has loaded the whole site, which site it is on, and how it ends.
 *
 * @internal
 */

namespace Symlinks\Site;

use Closure;

defined( 'ABSPATH' ) || exit;

/**
 * Whether this request may lack some of the site's post types, rules or permalink filters.
 * The next request that has them all then checks its work again.
 */
function is_partly_loaded(): bool {
	return ! did_action( 'wp_loaded' ) || is_missing_code();
}

/** Whether the site's theme or a plugin is not loaded: after switch_to_blog(), in recovery mode, under `wp --skip-themes`, or when a plugin disables others. */
function is_missing_code(): bool {
	static $answers = array();

	if ( ( is_multisite() && ms_is_switched() ) || wp_is_recovery_mode() || wp_installing() ) {
		return true;
	}

	// Some sites always disable a plugin on the front end. Treat admin requests as complete, or the flush would never run.
	if ( is_admin() && ! wp_doing_ajax() && ! is_customize_preview() ) {
		return false;
	}

	$files = plugin_and_theme_files();

	return $answers[ implode( "\n", $files ) ] ??= ! are_files_included( $files );
}

/** @param string[] $files Files that do not exist are ignored. */
function are_files_included( array $files ): bool {
	// realpath() alone is not enough, because PHP's cache remembers a deleted file for minutes.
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
 * An option as it is stored, ignoring any filter that changes it in this request.
 *
 * @return mixed
 */
function unfiltered_option( string $name ) {
	$options = wp_load_alloptions();

	return isset( $options[ $name ] ) ? maybe_unserialize( $options[ $name ] ) : get_option( $name );
}

/**
 * Runs code on a site of the network, unless that site has been deleted.
 *
 * @param callable(): void $run
 */
function on_site( int $site_id, callable $run ): void {
	if ( get_current_blog_id() === $site_id ) {
		$run();
	} elseif ( get_site( $site_id ) ) {
		switch_to_blog( $site_id );
		$run();
		restore_current_blog();
	}
}

/** Whether the server can send the response while PHP goes on. */
function can_finish_response(): bool {
	return function_exists( 'fastcgi_finish_request' ) || function_exists( 'litespeed_finish_request' );
}

/** Sends the response, so that the visitor does not wait for what PHP does next. Other servers than these two keep the connection open. */
function finish_response(): void {
	if ( function_exists( 'fastcgi_finish_request' ) ) {
		fastcgi_finish_request();
	} elseif ( function_exists( 'litespeed_finish_request' ) ) {
		litespeed_finish_request();
	} else {
		flush();
	}
}

/**
 * A callback for a hook, whose file is loaded only when the hook fires. Most page views never need it.
 *
 * @param callable(): void $load          Loads the function.
 * @param string           $function_name With its namespace.
 */
function lazy_callback( callable $load, string $function_name ): Closure {
	return function ( ...$args ) use ( $load, $function_name ) {
		$load();

		// @phpstan-ignore callable.nonCallable (It has only just been loaded.)
		return $function_name( ...$args );
	};
}
