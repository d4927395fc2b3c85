<?php
/**
 * Import and export, for the screen and WP-CLI.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../bulk/load.php';
require_once __DIR__ . '/cells.php';
require_once __DIR__ . '/class-chains.php';
require_once __DIR__ . '/class-file-import.php';
require_once __DIR__ . '/class-format.php';
require_once __DIR__ . '/class-import-row.php';
require_once __DIR__ . '/class-reader.php';
require_once __DIR__ . '/class-row-buffer.php';
require_once __DIR__ . '/columns.php';
require_once __DIR__ . '/detection.php';
require_once __DIR__ . '/encoding.php';
require_once __DIR__ . '/export.php';
require_once __DIR__ . '/hosts.php';
require_once __DIR__ . '/htaccess.php';
require_once __DIR__ . '/import.php';
require_once __DIR__ . '/layouts.php';
require_once __DIR__ . '/missing-targets.php';
require_once __DIR__ . '/netlify.php';
require_once __DIR__ . '/nginx.php';
require_once __DIR__ . '/notices.php';
require_once __DIR__ . '/post-names.php';
require_once __DIR__ . '/records.php';
require_once __DIR__ . '/rest-schema.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/restore.php';
require_once __DIR__ . '/rules.php';
require_once __DIR__ . '/targets.php';
