<?php
/**
 * The REST routes and the meta field.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Find_Post_By_REST_Controller;

require_once __DIR__ . '/../class-find-post-by-rest-controller.php';
require_once __DIR__ . '/../csv/load.php';
require_once __DIR__ . '/../linking/load.php';
require_once __DIR__ . '/check.php';
require_once __DIR__ . '/import.php';
require_once __DIR__ . '/linked.php';
require_once __DIR__ . '/linked-lists.php';
require_once __DIR__ . '/meta-field.php';
require_once __DIR__ . '/old-slugs.php';
require_once __DIR__ . '/parent-search.php';
require_once __DIR__ . '/parents.php';
require_once __DIR__ . '/resolve.php';

function bootstrap(): void {
	( new Find_Post_By_REST_Controller() )->register_routes();
	Check\register_routes();
	Import\register_routes();
	Linked\register_routes();
	Meta_Field\bootstrap();
	Parents\register_routes();
	Resolve\register_routes();
}
