<?php
/**
 * Runs when the plugin is deleted.
 *
 * @package Symlinks
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/inc/core.php';
require_once __DIR__ . '/inc/indexer.php';

Symlinks\Lifecycle\uninstall();
