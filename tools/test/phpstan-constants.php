<?php
/**
 * WordPress's constants, which its stubs leave out.
 *
 * phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The names are core's.
 */

define( 'ABSPATH', './' );
define( 'WP_CONTENT_DIR', './wp-content' );
define( 'WP_PLUGIN_DIR', './wp-content/plugins' );

define( 'OBJECT', 'OBJECT' );
define( 'ARRAY_N', 'ARRAY_N' );

define( 'MINUTE_IN_SECONDS', 60 );
define( 'KB_IN_BYTES', 1024 );
define( 'MB_IN_BYTES', 1048576 );

define( 'EP_PERMALINK', 1 );
define( 'EP_PAGES', 4096 );
