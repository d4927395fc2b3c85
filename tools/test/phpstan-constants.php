<?php
/**
 * WordPress's constants, which its stubs leave out.
 *
 * phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The names are core's.
 */

define( 'ABSPATH', './' );
define( 'WPINC', 'wp-includes' );
define( 'WP_CONTENT_DIR', './wp-content' );
define( 'WP_PLUGIN_DIR', './wp-content/plugins' );
define( 'WP_DEBUG', true );

define( 'OBJECT', 'OBJECT' );
define( 'OBJECT_K', 'OBJECT_K' );
define( 'ARRAY_A', 'ARRAY_A' );
define( 'ARRAY_N', 'ARRAY_N' );

define( 'MINUTE_IN_SECONDS', 60 );
define( 'HOUR_IN_SECONDS', 3600 );
define( 'DAY_IN_SECONDS', 86400 );
define( 'WEEK_IN_SECONDS', 604800 );
define( 'KB_IN_BYTES', 1024 );
define( 'MB_IN_BYTES', 1048576 );

define( 'EP_NONE', 0 );
define( 'EP_PERMALINK', 1 );
define( 'EP_ROOT', 64 );
define( 'EP_PAGES', 4096 );
define( 'EP_ALL', 8191 );
