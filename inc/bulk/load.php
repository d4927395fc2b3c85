<?php
/**
 * Loads what the overview, CSV, WP-CLI and Site Health share.
 *
 * @package Symlinks
 */

namespace Symlinks\Bulk;

require_once __DIR__ . '/../index/audit.php';
require_once __DIR__ . '/../index/class-listing.php';
require_once __DIR__ . '/../messages.php';

require_once __DIR__ . '/access.php';
require_once __DIR__ . '/add.php';
require_once __DIR__ . '/class-addition.php';
require_once __DIR__ . '/class-ledger.php';
require_once __DIR__ . '/judge.php';
require_once __DIR__ . '/references.php';
require_once __DIR__ . '/remove.php';

require_once __DIR__ . '/../csv/cells.php';
require_once __DIR__ . '/../csv/class-file-import.php';
require_once __DIR__ . '/../csv/class-reader.php';
require_once __DIR__ . '/../csv/encoding.php';
require_once __DIR__ . '/../csv/export.php';
require_once __DIR__ . '/../csv/header.php';
require_once __DIR__ . '/../csv/import.php';
require_once __DIR__ . '/../csv/layouts.php';
