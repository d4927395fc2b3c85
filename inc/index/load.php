<?php
/**
 * The index table, which is derived from the meta. A page view loads only the files that read it.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-database-error.php';
require_once __DIR__ . '/class-row.php';
require_once __DIR__ . '/meta-keys.php';
require_once __DIR__ . '/options.php';
require_once __DIR__ . '/publication.php';
require_once __DIR__ . '/reading.php';
require_once __DIR__ . '/rows.php';
require_once __DIR__ . '/sections.php';
require_once __DIR__ . '/stored-rules.php';
require_once __DIR__ . '/table.php';

/** Loads the files that plan, write and list rows. */
function load_all(): void {
	require_once __DIR__ . '/audit.php';
	require_once __DIR__ . '/batches.php';
	require_once __DIR__ . '/claims.php';
	require_once __DIR__ . '/class-listing.php';
	require_once __DIR__ . '/class-open-fields.php';
	require_once __DIR__ . '/dependent-urls.php';
	require_once __DIR__ . '/dependents.php';
	require_once __DIR__ . '/displaced.php';
	require_once __DIR__ . '/former-paths.php';
	require_once __DIR__ . '/linked-posts.php';
	require_once __DIR__ . '/parents.php';
	require_once __DIR__ . '/patterns.php';
	require_once __DIR__ . '/plan.php';
	require_once __DIR__ . '/schema.php';
	require_once __DIR__ . '/sources.php';
	require_once __DIR__ . '/sync.php';
}
