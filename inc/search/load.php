<?php
/**
 * Finds posts for the pickers.
 *
 * @internal
 */

namespace Symlinks\Search;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/search.php';
