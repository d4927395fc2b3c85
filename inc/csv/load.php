<?php
/**
 * Import and export, for the screen and the shell alike.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../bulk/load.php';
require_once __DIR__ . '/cells.php';
require_once __DIR__ . '/class-file-import.php';
require_once __DIR__ . '/class-format.php';
require_once __DIR__ . '/class-reader.php';
require_once __DIR__ . '/detection.php';
require_once __DIR__ . '/encoding.php';
require_once __DIR__ . '/export.php';
require_once __DIR__ . '/export-rows.php';
require_once __DIR__ . '/header.php';
require_once __DIR__ . '/hosts.php';
require_once __DIR__ . '/htaccess.php';
require_once __DIR__ . '/import.php';
require_once __DIR__ . '/import-schema.php';
require_once __DIR__ . '/layouts.php';
require_once __DIR__ . '/naming.php';
require_once __DIR__ . '/netlify.php';
require_once __DIR__ . '/notices.php';
require_once __DIR__ . '/records.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/rules.php';
