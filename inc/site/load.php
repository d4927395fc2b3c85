<?php
/**
 * Questions to WordPress: paths, URLs, posts and rewrite rules.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/cache.php';
require_once __DIR__ . '/class-flags.php';
require_once __DIR__ . '/database.php';
require_once __DIR__ . '/loading.php';
require_once __DIR__ . '/paths.php';
require_once __DIR__ . '/posts.php';
require_once __DIR__ . '/rules.php';
require_once __DIR__ . '/spelling.php';
require_once __DIR__ . '/trees.php';
require_once __DIR__ . '/typed.php';
