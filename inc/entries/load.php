<?php
/**
 * What editors wrote: the `symlinks` meta and its entries.
 *
 * @internal
 */

namespace Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/allowed-parents.php';
require_once __DIR__ . '/entries.php';
require_once __DIR__ . '/fields.php';
require_once __DIR__ . '/meta.php';
require_once __DIR__ . '/write.php';
