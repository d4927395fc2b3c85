<?php
/**
 * Loads the WordPress that `npm run test:php` has installed.
 */

if ( ! getenv( 'SYMLINKS_TEST_ROOT' ) ) {
	fwrite( STDERR, "These tests need a site. Run them with: npm run test:php\n" );
	exit( 1 );
}

// PHPUnit includes this file from a function, and WordPress expects to load in the global scope.
global $wpdb, $table_prefix, $blog_id, $site_id, $public, $domain, $path, $current_site, $current_blog,
	$wp_version, $wp_db_version, $wp_local_package, $wp_filter, $wp_rewrite, $wp_query, $wp_the_query, $wp,
	$shortcode_tags, $allowedposttags, $allowedtags, $allowedentitynames, $allowedxmlentitynames,
	$wp_file_descriptions, $pagenow;

require getenv( 'SYMLINKS_TEST_ROOT' ) . 'wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';

// Tests inspect the index and the queue.
Symlinks\Watch\load_all();

require __DIR__ . '/support/load.php';
