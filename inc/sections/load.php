<?php
/**
 * What a theme sees of a parent and the posts under it.
 *
 * @internal
 */

namespace Symlinks\Sections;

require_once __DIR__ . '/../index/sections.php';
require_once __DIR__ . '/class-section.php';
require_once __DIR__ . '/context-permalinks.php';
require_once __DIR__ . '/core-breadcrumbs.php';
require_once __DIR__ . '/listing.php';
require_once __DIR__ . '/parent-link.php';
require_once __DIR__ . '/trail.php';

function bootstrap(): void {
	Context_Permalinks\bootstrap();
	Core_Breadcrumbs\bootstrap();
	Listing\bootstrap();
	Parent_Link\bootstrap();

	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest' );
}

function load_rest(): void {
	require_once __DIR__ . '/rest.php';
	Rest\bootstrap();
}
