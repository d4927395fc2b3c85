<?php
/**
 * Keeps a visitor in a section. Only a page that is a parent or is at a symlink loads this.
 *
 * @internal
 */

namespace Symlinks\Sections\Visit;

use Symlinks\Routing\Route;
use Symlinks\Sections\Block_Menus;
use Symlinks\Sections\Classic_Menus;
use Symlinks\Sections\Context_Permalinks;
use Symlinks\Sections\Real_Permalinks;
use Symlinks\Sections\Theme;
use Symlinks\Sections\Way_Back;

require_once __DIR__ . '/block-menus.php';
require_once __DIR__ . '/class-members.php';
require_once __DIR__ . '/class-section.php';
require_once __DIR__ . '/classic-menus.php';
require_once __DIR__ . '/real-permalinks.php';
require_once __DIR__ . '/theme.php';

function start( int $viewed_id, bool $is_parent, ?Route $route ): void {
	$has_parent = $route && $route->row->parent_id;

	if ( $is_parent || $has_parent || ( $route && $route->row->children ) ) {
		Context_Permalinks\start( new Context_Permalinks\Section( $route->post_id ?? $viewed_id, $is_parent, $route ) );
		Real_Permalinks\bootstrap();
	}

	if ( $has_parent ) {
		Block_Menus\bootstrap();
		Classic_Menus\bootstrap();
		Theme\bootstrap();
	}

	if ( $route ) {
		Way_Back\start();
	}
}
