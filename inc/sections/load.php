<?php
/**
 * What a theme sees of a parent and the posts under it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/context-permalinks.php';
require_once __DIR__ . '/core-breadcrumbs.php';
require_once __DIR__ . '/listing.php';
require_once __DIR__ . '/parent-link.php';
require_once __DIR__ . '/query-loop.php';
require_once __DIR__ . '/trail.php';
require_once __DIR__ . '/view.php';
require_once __DIR__ . '/way-back.php';

function bootstrap(): void {
	bootstrap_core_breadcrumbs();
	bootstrap_listing();
	bootstrap_parent_link();
	bootstrap_query_loop();
	bootstrap_way_back();

	add_action( 'wp', __NAMESPACE__ . '\load_visit' );

	// Before the editor's `meta` field is built from the registered keys.
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest', 5 );
}

function load_visit(): void {
	current_section( null );

	$viewed_id = viewed_post_id();
	$is_parent = may_be_parent( $viewed_id );
	$route     = Routing\current_route();

	if ( ! $is_parent && ! $route ) {
		return;
	}

	if ( ! is_admin() && ! is_feed() && ! get_query_var( 'sitemap' ) && Site\has_pretty_permalinks() ) {
		require_once __DIR__ . '/visit.php';
		start_visit( $viewed_id, $is_parent, $route );
	}
}

function load_rest(): void {
	require_once __DIR__ . '/loop-preview.php';
	require_once __DIR__ . '/rest.php';
	register_preview_route();
	bootstrap_rest();
}
