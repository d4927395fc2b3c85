<?php
/**
 * Loads the file for another plugin while that plugin is active.
 *
 * @internal
 */

namespace Symlinks\Integrations;

/** Each plugin's file and namespace, by a function or constant that shows it to be active. */
const PLUGINS = array(
	'aioseo'                         => array( 'all-in-one-seo', 'All_In_One_SEO' ),
	'bcn_display'                    => array( 'breadcrumb-navxt', 'Breadcrumb_NavXT' ),
	'CACHE_ENABLER_VERSION'          => array( 'cache-enabler', 'Cache_Enabler' ),
	'DUPLICATE_POST_CURRENT_VERSION' => array( 'duplicate-post', 'Duplicate_Post' ),
	'LSCWP_V'                        => array( 'litespeed-cache', 'LiteSpeed_Cache' ),
	'NGINX_HELPER_BASENAME'          => array( 'nginx-helper', 'Nginx_Helper' ),
	'PERMALINK_MANAGER_VERSION'      => array( 'permalink-manager', 'Permalink_Manager' ),
	'POLYLANG_VERSION'               => array( 'polylang', 'Polylang' ),
	'RANK_MATH_VERSION'              => array( 'rank-math', 'Rank_Math' ),
	'SEOPRESS_VERSION'               => array( 'seopress', 'SEOPress' ),
	'THE_SEO_FRAMEWORK_VERSION'      => array( 'the-seo-framework', 'The_SEO_Framework' ),
	'w3tc_flush_url'                 => array( 'w3-total-cache', 'W3_Total_Cache' ),
	'WC_VERSION'                     => array( 'woocommerce', 'WooCommerce' ),
	'WPGRAPHQL_VERSION'              => array( 'wp-graphql', 'WPGraphQL' ),
	'rocket_clean_files'             => array( 'wp-rocket', 'WP_Rocket' ),
	'wpsc_delete_url_cache'          => array( 'wp-super-cache', 'WP_Super_Cache' ),
	'WPSEO_VERSION'                  => array( 'yoast-seo', 'Yoast_SEO' ),
);

function bootstrap(): void {
	add_action( 'import_start', fn() => load( 'importer', 'Importer' ) );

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
	( __NAMESPACE__ . "\\$name\\bootstrap" )();
}
