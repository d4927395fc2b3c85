<?php
/**
 * Predicts what is really at a path.
 *
 * @internal
 */

namespace Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-files.php';
require_once __DIR__ . '/class-router.php';
require_once __DIR__ . '/class-slugs.php';
require_once __DIR__ . '/content.php';
require_once __DIR__ . '/owners.php';
require_once __DIR__ . '/reserved.php';
