<?php
/**
 * The wording that the screens, REST and WP-CLI share.
 *
 * @internal
 */

namespace Symlinks\Messages;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/names.php';
require_once __DIR__ . '/states.php';
