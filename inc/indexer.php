<?php
/**
 * Loads the half of the core that keeps the index in step. standby.php decides when.
 *
 * @package Symlinks
 */

namespace Symlinks;

require_once __DIR__ . '/flush.php';
require_once __DIR__ . '/lifecycle.php';
require_once __DIR__ . '/index/backlog.php';
require_once __DIR__ . '/index/batches.php';
require_once __DIR__ . '/index/changes.php';
require_once __DIR__ . '/index/claims.php';
require_once __DIR__ . '/index/former-paths.php';
require_once __DIR__ . '/index/plan.php';
require_once __DIR__ . '/index/rebuild.php';
require_once __DIR__ . '/index/sources.php';
require_once __DIR__ . '/index/stale.php';
require_once __DIR__ . '/index/sync-diff.php';
require_once __DIR__ . '/index/sync.php';
require_once __DIR__ . '/ownership/class-content.php';
require_once __DIR__ . '/ownership/class-files.php';
require_once __DIR__ . '/ownership/class-router.php';
require_once __DIR__ . '/ownership/owners.php';
require_once __DIR__ . '/ownership/reserved.php';
require_once __DIR__ . '/watch/authors.php';
require_once __DIR__ . '/watch/dates.php';
require_once __DIR__ . '/watch/meta-writes.php';
require_once __DIR__ . '/watch/moves.php';
require_once __DIR__ . '/watch/posts.php';
require_once __DIR__ . '/watch/settings.php';
require_once __DIR__ . '/watch/terms.php';

/**
 * Hooks the indexer.
 *
 * @internal
 */
function bootstrap_indexer(): void {
	Meta\register_everywhere();
	Lifecycle\bootstrap();
	Watch\Meta_Writes\bootstrap();
	Watch\Posts\bootstrap();
	Watch\Moves\bootstrap();
	Watch\Terms\bootstrap();
	Watch\Authors\bootstrap();
	Watch\Dates\bootstrap();
	Watch\Settings\bootstrap();
	Index\Backlog\bootstrap();
	Flush\bootstrap();
}
