<?php
/**
 * The REST routes and the meta field.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Csv;
use Symlinks\Editor;
use Symlinks\Find_Post_By_REST_Controller;
use Symlinks\Linking;
use Symlinks\Search;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/../class-find-post-by-rest-controller.php';
require_once __DIR__ . '/../csv/load.php';
require_once __DIR__ . '/../editor/load.php';
require_once __DIR__ . '/../linking/load.php';
require_once __DIR__ . '/resolve.php';

function bootstrap(): void {
	( new Find_Post_By_REST_Controller() )->register_routes();
	Csv\register_routes();
	Linking\register_routes();
	Editor\bootstrap_rest();
	Search\register_routes();
	register_resolve_route();
}
