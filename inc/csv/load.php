<?php
/**
 * Import and export, for the screen and the shell alike.
 *
 * @internal
 */

namespace Symlinks\Csv;

require_once __DIR__ . '/../bulk/load.php';
require_once __DIR__ . '/cells.php';
require_once __DIR__ . '/class-file-import.php';
require_once __DIR__ . '/class-reader.php';
require_once __DIR__ . '/encoding.php';
require_once __DIR__ . '/export.php';
require_once __DIR__ . '/header.php';
require_once __DIR__ . '/import.php';
require_once __DIR__ . '/layouts.php';
