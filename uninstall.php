<?php
/**
 * Runs when the plugin is deleted.
 *
 * @package Symlinks
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/inc/load.php';

Symlinks\Lifecycle\load_all();
Symlinks\Lifecycle\uninstall();
