<?php
/**
 * Pending work on the index.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/backlog.php';
require_once __DIR__ . '/changes.php';
require_once __DIR__ . '/rebuild.php';
require_once __DIR__ . '/stale.php';
require_once __DIR__ . '/turns.php';

function load_all(): void {
	Index\load_all();
}
