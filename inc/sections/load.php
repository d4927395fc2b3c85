<?php
/**
 * What a theme sees of a parent and the posts under it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Paths;
use Symlinks\Routing;

require_once __DIR__ . '/../index/sections.php';
require_once __DIR__ . '/context-permalinks.php';
require_once __DIR__ . '/core-breadcrumbs.php';
require_once __DIR__ . '/listing.php';
require_once __DIR__ . '/parent-link.php';
require_once __DIR__ . '/query-loop.php';
require_once __DIR__ . '/trail.php';
require_once __DIR__ . '/view.php';
require_once __DIR__ . '/way-back.php';

function bootstrap(): void {
	Core_Breadcrumbs\bootstrap();
	Listing\bootstrap();
	Parent_Link\bootstrap();
	Query_Loop\bootstrap();
	Way_Back\bootstrap();

	add_action( 'wp', __NAMESPACE__ . '\load_visit' );
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest' );
}

function load_visit(): void {
	Context_Permalinks\section( null );

	$viewed_id = View\post_id();
	$is_parent = View\may_be_parent( $viewed_id );
	$route     = Routing\current_route();

	if ( ! $is_parent && ! $route ) {
		return;
	}

	if ( ! is_admin() && ! is_feed() && ! get_query_var( 'sitemap' ) && Paths\has_pretty_permalinks() ) {
		require_once __DIR__ . '/visit.php';
		Visit\start( $viewed_id, $is_parent, $route );
	}
}

function load_rest(): void {
	require_once __DIR__ . '/loop-preview.php';
	require_once __DIR__ . '/rest.php';
	Loop_Preview\register_routes();
	Rest\bootstrap();
}
