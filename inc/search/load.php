<?php
/**
 * The search for posts, and the parent picker's route.
 *
 * @internal
 */

namespace Symlinks\Search;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/posts.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/words.php';
