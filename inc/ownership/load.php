<?php
/**
 * Predicts what is really at a path, without running a request. The answer is the same for every user.
 *
 * @internal
 */

namespace Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/reserved.php';
require_once __DIR__ . '/owners.php';
