<?php
/**
 * A persistent object cache for one request at a time: core's own, kept in a file in between.
 */

// Core's functions, but for the one that starts the cache.
// phpcs:ignore Squiz.PHP.Eval -- There is no other way to load all but one function of a file.
eval( '?>' . str_replace( 'function wp_cache_init(', 'function wp_cache_init_empty(', file_get_contents( ABSPATH . WPINC . '/cache.php' ) ) );

function wp_cache_init() {
	$file = WP_CONTENT_DIR . '/object-cache.data';

	wp_cache_init_empty();
	if ( filesize( $file ) ) {
		$GLOBALS['wp_object_cache']->cache = unserialize( file_get_contents( $file ) );
	}

	// Themes are kept out, as in any persistent cache: their classes are not loaded yet.
	register_shutdown_function( fn() => file_put_contents( $file, serialize( array_diff_key( $GLOBALS['wp_object_cache']->cache, array_flip( array( 'themes', 'theme_json' ) ) ) ) ) );
}
