<?php
/**
 * Answers requests at symlinks.
 *
 * @internal
 */

namespace Symlinks\Routing;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-request.php';
require_once __DIR__ . '/class-route.php';
require_once __DIR__ . '/follow.php';
require_once __DIR__ . '/found.php';
require_once __DIR__ . '/headers.php';
require_once __DIR__ . '/lookup.php';
require_once __DIR__ . '/page-links.php';
require_once __DIR__ . '/query-string.php';
require_once __DIR__ . '/query-vars.php';
require_once __DIR__ . '/redirects.php';
require_once __DIR__ . '/request.php';
require_once __DIR__ . '/resolve.php';

function bootstrap(): void {
	bootstrap_request();
	bootstrap_redirects();
	bootstrap_page_links();
	bootstrap_query_vars();
	bootstrap_headers();
}
