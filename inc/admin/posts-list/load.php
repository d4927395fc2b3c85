<?php
/**
 * What the plugin adds to the lists of posts.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/bulk-action.php';
require_once __DIR__ . '/class-page.php';
require_once __DIR__ . '/column.php';
require_once __DIR__ . '/filter.php';
require_once __DIR__ . '/screen.php';
