<?php
/**
 * Loads the file for another plugin while that plugin is active, and has the helpers that those files share.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Index;
use Symlinks\Purge;
use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

/** The key is a function or constant that the other plugin defines. The value is our file, and the end of its bootstrap function's name. */
const PLUGINS = array(
	'aioseo'                         => array( 'all-in-one-seo', 'aioseo' ),
	'bcn_display'                    => array( 'breadcrumb-navxt', 'navxt' ),
	'CACHE_ENABLER_VERSION'          => array( 'cache-enabler', 'cache_enabler' ),
	'DUPLICATE_POST_CURRENT_VERSION' => array( 'duplicate-post', 'duplicate_post' ),
	'ICL_SITEPRESS_VERSION'          => array( 'wpml', 'wpml' ),
	'LSCWP_V'                        => array( 'litespeed-cache', 'litespeed' ),
	'NGINX_HELPER_BASENAME'          => array( 'nginx-helper', 'nginx_helper' ),
	'PERMALINK_MANAGER_VERSION'      => array( 'permalink-manager', 'permalink_manager' ),
	'POLYLANG_VERSION'               => array( 'polylang', 'polylang' ),
	'RANK_MATH_VERSION'              => array( 'rank-math', 'rank_math' ),
	'SEOPRESS_VERSION'               => array( 'seopress', 'seopress' ),
	'THE_SEO_FRAMEWORK_VERSION'      => array( 'the-seo-framework', 'seo_framework' ),
	'TRP_PLUGIN_VERSION'             => array( 'translatepress', 'translatepress' ),
	'w3tc_flush_url'                 => array( 'w3-total-cache', 'w3_total_cache' ),
	'WC_VERSION'                     => array( 'woocommerce', 'woocommerce' ),
	'WPCF7_VERSION'                  => array( 'contact-form-7', 'contact_form_7' ),
	'WPGRAPHQL_VERSION'              => array( 'wp-graphql', 'wpgraphql' ),
	'rocket_clean_files'             => array( 'wp-rocket', 'wp_rocket' ),
	'wpsc_delete_url_cache'          => array( 'wp-super-cache', 'super_cache' ),
	'WPSEO_VERSION'                  => array( 'yoast-seo', 'yoast' ),
);

function bootstrap(): void {
	add_action( 'import_start', fn() => load( 'importer', 'importer' ) );

	// In the request that activates Symlinks, `plugins_loaded` has already fired. That request builds the index, so it needs the integrations.
	if ( did_action( 'plugins_loaded' ) ) {
		load_active();
	} else {
		add_action( 'plugins_loaded', __NAMESPACE__ . '\load_active' );
	}
}

function load_active(): void {
	foreach ( PLUGINS as $symbol => list( $file, $name ) ) {
		if ( defined( $symbol ) || function_exists( $symbol ) ) {
			load( $file, $name );
		}
	}
}

function load( string $file, string $name ): void {
	require_once __DIR__ . "/$file.php";

	// @phpstan-ignore callable.nonCallable (The file has only just defined it.)
	( __NAMESPACE__ . "\\bootstrap_$name" )();
}

/**
 * The meta keys that a clone, a translation or an imported post must not get as they are.
 *
 * @return list<string>
 */
function uncopied_meta_keys(): array {
	return array_merge( Index\META_KEYS, array( Sections\ORDER_KEY ) );
}

/**
 * Adds our meta keys to another plugin's list of keys that it does not copy.
 *
 * @param mixed $keys
 * @return array<mixed>
 */
function add_uncopied_meta_keys( $keys ): array {
	return array_merge( (array) $keys, uncopied_meta_keys() );
}

function create_purge_buffer( int $limit ): Purge\Buffer {
	require_once dirname( __DIR__ ) . '/purge/class-buffer.php';

	return new Purge\Buffer( $limit );
}
