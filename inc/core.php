<?php
/**
 * Loads the core: the meta, the index that is derived from it, and routing.
 *
 * @package Symlinks
 */

namespace Symlinks;

require_once __DIR__ . '/entries.php';
require_once __DIR__ . '/flush.php';
require_once __DIR__ . '/functions.php';
require_once __DIR__ . '/lifecycle.php';
require_once __DIR__ . '/meta.php';
require_once __DIR__ . '/paths.php';
require_once __DIR__ . '/rewrites.php';
require_once __DIR__ . '/spelling.php';

require_once __DIR__ . '/context-permalinks/links.php';

require_once __DIR__ . '/index/backlog.php';
require_once __DIR__ . '/index/batches.php';
require_once __DIR__ . '/index/changes.php';
require_once __DIR__ . '/index/claims.php';
require_once __DIR__ . '/index/class-row.php';
require_once __DIR__ . '/index/former-paths.php';
require_once __DIR__ . '/index/options.php';
require_once __DIR__ . '/index/plan.php';
require_once __DIR__ . '/index/rebuild.php';
require_once __DIR__ . '/index/rows.php';
require_once __DIR__ . '/index/sources.php';
require_once __DIR__ . '/index/stale.php';
require_once __DIR__ . '/index/sync-diff.php';
require_once __DIR__ . '/index/sync.php';
require_once __DIR__ . '/index/table-sql.php';
require_once __DIR__ . '/index/table.php';

require_once __DIR__ . '/ownership/class-content.php';
require_once __DIR__ . '/ownership/class-files.php';
require_once __DIR__ . '/ownership/class-router.php';
require_once __DIR__ . '/ownership/owners.php';
require_once __DIR__ . '/ownership/reserved.php';

require_once __DIR__ . '/routing/class-route.php';
require_once __DIR__ . '/routing/page-links.php';
require_once __DIR__ . '/routing/redirects.php';
require_once __DIR__ . '/routing/request.php';
require_once __DIR__ . '/routing/resolve.php';
require_once __DIR__ . '/routing/tails.php';
require_once __DIR__ . '/routing/url-to-postid.php';

require_once __DIR__ . '/watch/authors.php';
require_once __DIR__ . '/watch/dates.php';
require_once __DIR__ . '/watch/meta-writes.php';
require_once __DIR__ . '/watch/moves.php';
require_once __DIR__ . '/watch/posts.php';
require_once __DIR__ . '/watch/settings.php';
require_once __DIR__ . '/watch/terms.php';

/**
 * Hooks the core.
 *
 * @internal
 */
function bootstrap_core(): void {
	Lifecycle\bootstrap();
	Meta\bootstrap();

	Watch\Meta_Writes\bootstrap();
	Watch\Posts\bootstrap();
	Watch\Moves\bootstrap();
	Watch\Terms\bootstrap();
	Watch\Authors\bootstrap();
	Watch\Dates\bootstrap();
	Watch\Settings\bootstrap();
	Index\Backlog\bootstrap();

	bootstrap_rewrites();
	Flush\bootstrap();

	Routing\bootstrap();
	Routing\Redirects\bootstrap();
	Routing\Page_Links\bootstrap();
	Routing\Url_To_Postid\bootstrap();
	Context_Permalinks\bootstrap();
}
