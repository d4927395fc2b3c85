<?php
/**
 * Loads the half of the core that serves symlinks, which every request needs. The other is indexer.php.
 *
 * @package Symlinks
 */

namespace Symlinks;

require_once __DIR__ . '/entries.php';
require_once __DIR__ . '/functions.php';
require_once __DIR__ . '/meta.php';
require_once __DIR__ . '/paths.php';
require_once __DIR__ . '/rewrites.php';
require_once __DIR__ . '/spelling.php';
require_once __DIR__ . '/standby.php';
require_once __DIR__ . '/context-permalinks/links.php';
require_once __DIR__ . '/index/class-row.php';
require_once __DIR__ . '/index/options.php';
require_once __DIR__ . '/index/rows.php';
require_once __DIR__ . '/index/sections.php';
require_once __DIR__ . '/index/table-sql.php';
require_once __DIR__ . '/index/table.php';
require_once __DIR__ . '/routing/class-route.php';
require_once __DIR__ . '/routing/page-links.php';
require_once __DIR__ . '/routing/redirects.php';
require_once __DIR__ . '/routing/request.php';
require_once __DIR__ . '/routing/resolve.php';
require_once __DIR__ . '/routing/tails.php';
require_once __DIR__ . '/routing/url-to-postid.php';

/**
 * Hooks what serves symlinks.
 *
 * @internal
 */
function bootstrap_core(): void {
	Meta\bootstrap();
	bootstrap_rewrites();
	Routing\bootstrap();
	Routing\Redirects\bootstrap();
	Routing\Page_Links\bootstrap();
	Routing\Url_To_Postid\bootstrap();
	Context_Permalinks\bootstrap();
	Standby\bootstrap();
}
