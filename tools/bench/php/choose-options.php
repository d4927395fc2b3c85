<?php
/**
 * Lets a request choose a copy of the options table: with the plugin, without it, or with the plain approach.
 * The copies share every post, so the three can be timed in turns on one server.
 *
 * It is installed as `object-cache.php`, the one file that runs after the table names are set and before
 * options are read. It defines no cache, so core's own is used.
 */

// phpcs:disable WordPress.Security.ValidatedSanitizedInput -- The value is compared with a fixed list.
if ( in_array( $_SERVER['HTTP_X_BENCH_SETUP'] ?? '', array( 'on', 'off', 'plain' ), true ) ) {
	$GLOBALS['wpdb']->options .= '_' . $_SERVER['HTTP_X_BENCH_SETUP'];
}
