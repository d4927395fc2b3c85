<?php
/**
 * Keeps a visitor in a section. Only a page that is a parent or is at a symlink loads this.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing\Route;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/block-menus.php';
require_once __DIR__ . '/class-members.php';
require_once __DIR__ . '/class-section.php';
require_once __DIR__ . '/classic-menus.php';
require_once __DIR__ . '/real-permalinks.php';
require_once __DIR__ . '/theme.php';

function start_visit( int $viewed_id, bool $is_parent, ?Route $route ): void {
	$has_parent = $route && $route->row->parent_id;

	if ( $is_parent || $has_parent || ( $route && $route->row->children ) ) {
		start_context_permalinks( new Section( $route->post_id ?? $viewed_id, $is_parent, $route ) );
		bootstrap_real_permalinks();
	}

	if ( $has_parent ) {
		bootstrap_block_menus();
		bootstrap_classic_menus();
		bootstrap_theme();
	}

	if ( $route ) {
		start_way_back();
	}
}
