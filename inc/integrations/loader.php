<?php
/**
 * Connects the plugin to themes and to other plugins. An ordinary request loads this file alone.
 *
 * @package Symlinks
 */

namespace Symlinks\Integrations;

use Symlinks\Index\Options;
use Symlinks\Index\Row;
use Symlinks\Standby;

use function Symlinks\get_parent_context;

/**
 * Each neighbour's file and namespace, by a function or constant that shows it to be active.
 *
 * @internal
 */
const NEIGHBOURS = array(
	'CACHE_ENABLER_VERSION'          => array( 'cache-enabler', 'Cache_Enabler' ),
	'DUPLICATE_POST_CURRENT_VERSION' => array( 'duplicate-post', 'Duplicate_Post' ),
	'PERMALINK_MANAGER_VERSION'      => array( 'permalink-manager', 'Permalink_Manager' ),
	'POLYLANG_VERSION'               => array( 'polylang', 'Polylang' ),
	'RANK_MATH_VERSION'              => array( 'rank-math', 'Rank_Math' ),
	'w3tc_flush_url'                 => array( 'w3-total-cache', 'W3_Total_Cache' ),
	'rocket_clean_files'             => array( 'wp-rocket', 'WP_Rocket' ),
	'wpsc_delete_url_cache'          => array( 'wp-super-cache', 'WP_Super_Cache' ),
	'WPSEO_VERSION'                  => array( 'yoast-seo', 'Yoast_SEO' ),
);

/**
 * Hooks the loaders.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'init', __NAMESPACE__ . '\register_block' );
	add_action( 'rest_api_init', lazy( 'parent-link', 'Parent_Link\register' ) );
	add_filter( 'render_block_symlinks/parent-link', lazy( 'parent-link', 'Parent_Link\render_first_use' ), 0, 2 );

	// Early, while the trail is as core made it.
	add_filter( 'block_core_breadcrumbs_items', __NAMESPACE__ . '\filter_core_breadcrumbs', 5 );
	add_action( 'import_start', lazy( 'importer', 'Importer\bootstrap' ) );

	// After the index has followed the change. A post's cache is also cleaned when its comments change.
	add_action( 'clean_post_cache', __NAMESPACE__ . '\purge_post', 20 );
	add_action( 'wp_after_insert_post', __NAMESPACE__ . '\purge_post', 20 );
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\purge_rows' );

	// The request that activates the plugin is past that hook, and builds the index.
	if ( did_action( 'plugins_loaded' ) ) {
		load_neighbours();
	} else {
		add_action( 'plugins_loaded', __NAMESPACE__ . '\load_neighbours' );
	}
}

/**
 * Loads the files of the neighbours that are active.
 *
 * @internal
 */
function load_neighbours(): void {
	foreach ( NEIGHBOURS as $sign => list( $file, $namespace ) ) {
		if ( defined( $sign ) || function_exists( $sign ) ) {
			lazy( $file, "$namespace\\bootstrap" )();
		}
	}
}

/**
 * Has a changed post's symlinks purged, if anything listens.
 *
 * @internal
 *
 * @param int|string $post_id The post.
 */
function purge_post( $post_id ): void {
	if ( has_action( 'symlinks/purge_urls' ) ) {
		lazy( 'purge', 'Purge\post_changed' )( $post_id );
	}
}

/**
 * Has the paths of changed rows purged, if anything listens.
 *
 * @internal
 *
 * @param Row[] $rows The rows.
 */
function purge_rows( array $rows ): void {
	if ( has_action( 'symlinks/purge_urls' ) ) {
		lazy( 'purge', 'Purge\rows_changed' )( $rows );
	}
}

/**
 * Has core's Breadcrumbs block follow a symlink that has a parent.
 *
 * @internal
 *
 * @param mixed $items The block's items.
 * @return mixed
 */
function filter_core_breadcrumbs( $items ) {
	return get_parent_context() ? lazy( 'core-breadcrumbs', 'Core_Breadcrumbs\follow_symlink' )( $items ) : $items;
}

/**
 * Registers the block, but for visitors only on a site that has shown it. Core does work for every
 * registered block on every page, which would be a third of what the plugin costs a request.
 *
 * @internal
 */
function register_block(): void {
	if ( ! wp_using_themes() || get_option( Options\BLOCK_IN_USE ) ) {
		lazy( 'parent-link', 'Parent_Link\register' )();
	}
}

/**
 * A callback that loads its function only when it is called.
 *
 * @internal
 *
 * @param string $file The name of a file in this folder.
 * @param string $name A function in it, relative to this namespace.
 */
function lazy( string $file, string $name ): callable {
	return static function ( ...$args ) use ( $file, $name ) {
		Standby\load_indexer();
		require_once __DIR__ . "/$file.php";

		// @phpstan-ignore callable.nonCallable (The file has only just defined it.)
		return ( __NAMESPACE__ . "\\$name" )( ...$args );
	};
}
