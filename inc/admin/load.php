<?php
/**
 * The editors, the admin screens and the toolbar.
 *
 * @internal
 */

namespace Symlinks\Admin;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../csv/load.php';
require_once __DIR__ . '/../editor/load.php';
require_once __DIR__ . '/../linking/load.php';
require_once __DIR__ . '/linked-here.php';
require_once __DIR__ . '/overview/load.php';
require_once __DIR__ . '/posts-list/load.php';
require_once __DIR__ . '/site-health.php';
require_once __DIR__ . '/table-notice.php';

function bootstrap(): void {
	bootstrap_linked_here();
	Overview\bootstrap();
	Posts_List\bootstrap();
	bootstrap_site_health();
	bootstrap_table_notice();
}
