<?php
/**
 * The editors, the admin screens and the toolbar.
 *
 * @internal
 */

namespace Symlinks\Admin;

require_once __DIR__ . '/../csv/load.php';
require_once __DIR__ . '/../linking/load.php';
require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/editor-assets.php';
require_once __DIR__ . '/html.php';
require_once __DIR__ . '/linked-here.php';
require_once __DIR__ . '/meta-box.php';
require_once __DIR__ . '/overview/cells.php';
require_once __DIR__ . '/overview/menu.php';
require_once __DIR__ . '/overview/removal.php';
require_once __DIR__ . '/overview/request.php';
require_once __DIR__ . '/overview/screen.php';
require_once __DIR__ . '/posts-list/bulk-action.php';
require_once __DIR__ . '/posts-list/class-page.php';
require_once __DIR__ . '/posts-list/column.php';
require_once __DIR__ . '/posts-list/filter.php';
require_once __DIR__ . '/posts-list/screen.php';
require_once __DIR__ . '/site-health.php';
require_once __DIR__ . '/toolbar.php';

function bootstrap(): void {
	Linked_Here\bootstrap();
	Meta_Box\bootstrap();
	Overview\bootstrap();
	Posts_List\bootstrap();
	Site_Health\bootstrap();
	Toolbar\bootstrap();
}
