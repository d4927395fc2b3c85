<?php
/**
 * Tools > Symlinks.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/cells.php';
require_once __DIR__ . '/menu.php';
require_once __DIR__ . '/removal.php';
require_once __DIR__ . '/request.php';
require_once __DIR__ . '/screen.php';
require_once __DIR__ . '/visits.php';
