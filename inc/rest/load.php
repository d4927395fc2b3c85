<?php
/**
 * The public REST routes and the abilities. The routes for the plugin's own screens are in their folders, and are registered here.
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
require_once __DIR__ . '/abilities.php';
require_once __DIR__ . '/class-symlinks-controller.php';
require_once __DIR__ . '/permissions.php';
require_once __DIR__ . '/resolve.php';
require_once __DIR__ . '/schemas.php';

function bootstrap(): void {
	( new Find_Post_By_REST_Controller() )->register_routes();
	Csv\register_routes();
	Linking\register_routes();
	Editor\bootstrap_rest();
	Search\register_routes();
	( new Symlinks_Controller() )->register_routes();
	register_resolve_route();
}
