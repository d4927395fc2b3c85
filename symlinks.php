<?php
/**
 * Plugin Name:       Symlinks
 * Description:       Gives a post extra URLs, with no redirect.
 * Version:           0.0.0
 * Requires at least: 6.8
 * Requires PHP:      7.4
 * Author:            Symlinks contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       symlinks
 * Domain Path:       /languages
 *
 * @package Symlinks
 */

namespace Symlinks;

defined( 'ABSPATH' ) || exit;

/** @internal */
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/inc/load.php';

bootstrap();
