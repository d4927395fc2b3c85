<?php
/**
 * Linking posts under a parent from outside their own editors: the Linked here panel and the posts list.
 *
 * @internal
 */

namespace Symlinks\Linking;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../bulk/load.php';
require_once __DIR__ . '/../search/load.php';
require_once __DIR__ . '/candidates.php';
require_once __DIR__ . '/class-report.php';
require_once __DIR__ . '/link.php';
require_once __DIR__ . '/refusals.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/rest-lists.php';
require_once __DIR__ . '/undo.php';
require_once __DIR__ . '/unlink.php';
