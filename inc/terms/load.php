<?php
/**
 * Works out the URLs of posts under their terms, such as `/category/gifts/mug/`. Nothing is stored for them.
 *
 * @internal
 */

namespace Symlinks\Terms;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/paths.php';
require_once __DIR__ . '/posts.php';
