<?php
/**
 * Loads the file for another plugin while that plugin is active.
 *
 * @internal
 */

namespace Symlinks\Integrations;

defined( 'ABSPATH' ) || exit;

/** Each plugin's file and the name in its bootstrap function, by a function or constant that shows it to be active. */
const PLUGINS = array(
	'aioseo'                         => array( 'all-in-one-seo', 'aioseo' ),
	'bcn_display'                    => array( 'breadcrumb-navxt', 'navxt' ),
	'CACHE_ENABLER_VERSION'          => array( 'cache-enabler', 'cache_enabler' ),
	'DUPLICATE_POST_CURRENT_VERSION' => array( 'duplicate-post', 'duplicate_post' ),
	'LSCWP_V'                        => array( 'litespeed-cache', 'litespeed' ),
	'NGINX_HELPER_BASENAME'          => array( 'nginx-helper', 'nginx_helper' ),
	'PERMALINK_MANAGER_VERSION'      => array( 'permalink-manager', 'permalink_manager' ),
	'POLYLANG_VERSION'               => array( 'polylang', 'polylang' ),
	'RANK_MATH_VERSION'              => array( 'rank-math', 'rank_math' ),
	'SEOPRESS_VERSION'               => array( 'seopress', 'seopress' ),
	'THE_SEO_FRAMEWORK_VERSION'      => array( 'the-seo-framework', 'seo_framework' ),
	'w3tc_flush_url'                 => array( 'w3-total-cache', 'w3_total_cache' ),
	'WC_VERSION'                     => array( 'woocommerce', 'woocommerce' ),
	'WPGRAPHQL_VERSION'              => array( 'wp-graphql', 'wpgraphql' ),
	'rocket_clean_files'             => array( 'wp-rocket', 'wp_rocket' ),
	'wpsc_delete_url_cache'          => array( 'wp-super-cache', 'super_cache' ),
	'WPSEO_VERSION'                  => array( 'yoast-seo', 'yoast' ),
);

function bootstrap(): void {
	add_action( 'import_start', fn() => load( 'importer', 'importer' ) );

	// The request that activates the plugin is past that hook, and builds the index.
	if ( did_action( 'plugins_loaded' ) ) {
		load_active();
	} else {
		add_action( 'plugins_loaded', __NAMESPACE__ . '\load_active' );
	}
}

function load_active(): void {
	foreach ( PLUGINS as $sign => list( $file, $name ) ) {
		if ( defined( $sign ) || function_exists( $sign ) ) {
			load( $file, $name );
		}
	}
}

function load( string $file, string $name ): void {
	require_once __DIR__ . "/$file.php";

	// @phpstan-ignore callable.nonCallable (The file has only just defined it.)
	( __NAMESPACE__ . "\\bootstrap_$name" )();
}
