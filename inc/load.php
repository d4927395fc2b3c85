<?php
/**
 * Loads the plugin. Each group of files uses only those above it.
 *
 * @internal
 */

namespace Symlinks;

require_once __DIR__ . '/site/charset.php';
require_once __DIR__ . '/site/loading.php';
require_once __DIR__ . '/site/paths.php';
require_once __DIR__ . '/site/posts.php';
require_once __DIR__ . '/site/rules.php';
require_once __DIR__ . '/site/spelling.php';
require_once __DIR__ . '/site/trees.php';

require_once __DIR__ . '/entries/entries.php';
require_once __DIR__ . '/entries/meta.php';

require_once __DIR__ . '/ownership/class-files.php';
require_once __DIR__ . '/ownership/class-router.php';
require_once __DIR__ . '/ownership/class-slugs.php';
require_once __DIR__ . '/ownership/content.php';
require_once __DIR__ . '/ownership/owners.php';
require_once __DIR__ . '/ownership/reserved.php';

require_once __DIR__ . '/index/backlog.php';
require_once __DIR__ . '/index/batches.php';
require_once __DIR__ . '/index/changes.php';
require_once __DIR__ . '/index/claims.php';
require_once __DIR__ . '/index/class-relations.php';
require_once __DIR__ . '/index/class-row.php';
require_once __DIR__ . '/index/former-paths.php';
require_once __DIR__ . '/index/meta-keys.php';
require_once __DIR__ . '/index/options.php';
require_once __DIR__ . '/index/patterns.php';
require_once __DIR__ . '/index/plan.php';
require_once __DIR__ . '/index/rebuild.php';
require_once __DIR__ . '/index/rows.php';
require_once __DIR__ . '/index/sources.php';
require_once __DIR__ . '/index/stale.php';
require_once __DIR__ . '/index/stored-rules.php';
require_once __DIR__ . '/index/sync.php';
require_once __DIR__ . '/index/sync-diff.php';
require_once __DIR__ . '/index/table.php';
require_once __DIR__ . '/index/table-sql.php';
require_once __DIR__ . '/index/turns.php';

require_once __DIR__ . '/rewrites.php';
require_once __DIR__ . '/flush.php';

require_once __DIR__ . '/watch/addresses.php';
require_once __DIR__ . '/watch/authors.php';
require_once __DIR__ . '/watch/follow-up.php';
require_once __DIR__ . '/watch/follow-up-run.php';
require_once __DIR__ . '/watch/meta-writes.php';
require_once __DIR__ . '/watch/moves.php';
require_once __DIR__ . '/watch/post-writes.php';
require_once __DIR__ . '/watch/settings.php';
require_once __DIR__ . '/watch/terms.php';

require_once __DIR__ . '/lifecycle.php';

require_once __DIR__ . '/routing/class-request.php';
require_once __DIR__ . '/routing/class-route.php';
require_once __DIR__ . '/routing/follow.php';
require_once __DIR__ . '/routing/found.php';
require_once __DIR__ . '/routing/headers.php';
require_once __DIR__ . '/routing/lookup.php';
require_once __DIR__ . '/routing/page-links.php';
require_once __DIR__ . '/routing/query-string.php';
require_once __DIR__ . '/routing/query-vars.php';
require_once __DIR__ . '/routing/redirects.php';
require_once __DIR__ . '/routing/request.php';
require_once __DIR__ . '/routing/resolve.php';

require_once __DIR__ . '/purge.php';
require_once __DIR__ . '/sections/load.php';
require_once __DIR__ . '/functions.php';
require_once __DIR__ . '/integrations/load.php';

function bootstrap(): void {
	Meta\bootstrap();
	Index\Turns\bootstrap();
	Watch\Meta_Writes\bootstrap();
	Watch\Post_Writes\bootstrap();
	Watch\Terms\bootstrap();
	Watch\Authors\bootstrap();
	Watch\Follow_Up\bootstrap();
	Watch\Settings\bootstrap();
	bootstrap_rewrites();
	Flush\bootstrap();
	Lifecycle\bootstrap();
	Routing\bootstrap();
	Routing\Redirects\bootstrap();
	Routing\Page_Links\bootstrap();
	Routing\Query_Vars\bootstrap();
	Routing\Headers\bootstrap();
	Purge\bootstrap();
	Sections\bootstrap();
	Integrations\bootstrap();

	// A visitor's page needs none of the rest.
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest' );
	add_action( 'admin_bar_init', __NAMESPACE__ . '\load_admin' );
	add_filter( 'site_status_tests', __NAMESPACE__ . '\load_admin', 0 );

	if ( is_admin() ) {
		load_admin();
	}

	if ( defined( 'WP_CLI' ) && class_exists( 'WP_CLI' ) ) {
		load_cli();
	}
}

function load_rest(): void {
	require_once __DIR__ . '/rest/load.php';
	Rest\bootstrap();
}

/**
 * @param mixed $tests Passed on to Site Health, which runs outside the admin too.
 * @return mixed
 */
function load_admin( $tests = null ) {
	require_once __DIR__ . '/admin/load.php';
	require_once __DIR__ . '/admin/table-notice.php';
	require_once __DIR__ . '/sidebar.php';
	Admin\bootstrap();
	Admin\Table_Notice\bootstrap();
	Sidebar\bootstrap();

	return $tests;
}

function load_cli(): void {
	require_once __DIR__ . '/cli/load.php';
	Cli\bootstrap();
}
