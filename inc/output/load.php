<?php
/**
 * Printing scripts and HTML, for every screen.
 *
 * @internal
 */

namespace Symlinks\Output;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/html.php';
