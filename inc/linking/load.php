<?php
/**
 * Links, unlinks and arranges the posts under a parent, for the Linked here panel and the list of posts.
 *
 * @internal
 */

namespace Symlinks\Linking;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../bulk/load.php';
require_once __DIR__ . '/../search/load.php';
require_once __DIR__ . '/access.php';
require_once __DIR__ . '/candidates.php';
require_once __DIR__ . '/class-report.php';
require_once __DIR__ . '/link.php';
require_once __DIR__ . '/list.php';
require_once __DIR__ . '/order.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/undo.php';
require_once __DIR__ . '/unlink.php';
