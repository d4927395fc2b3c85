<?php
/**
 * Adding, removing and listing symlinks outside the editor: for the public functions, REST, WP-CLI and the admin screens.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

Queue\load_all();

require_once __DIR__ . '/../messages/load.php';
require_once __DIR__ . '/access.php';
require_once __DIR__ . '/add.php';
require_once __DIR__ . '/add-entry.php';
require_once __DIR__ . '/class-addition.php';
require_once __DIR__ . '/class-reservations.php';
require_once __DIR__ . '/references.php';
require_once __DIR__ . '/remove.php';
require_once __DIR__ . '/search.php';
require_once __DIR__ . '/stored.php';
require_once __DIR__ . '/tokens.php';
require_once __DIR__ . '/validation.php';
