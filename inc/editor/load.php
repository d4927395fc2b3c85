<?php
/**
 * Editing one post’s symlinks: the panel’s routes, the classic editor’s box and the toolbar.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

Queue\load_all();

require_once __DIR__ . '/../messages/load.php';
require_once __DIR__ . '/../output/load.php';
require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/check.php';
require_once __DIR__ . '/class-live-entries.php';
require_once __DIR__ . '/edits.php';
require_once __DIR__ . '/media.php';
require_once __DIR__ . '/merge.php';
require_once __DIR__ . '/meta-box.php';
require_once __DIR__ . '/meta-field.php';
require_once __DIR__ . '/meta-response.php';
require_once __DIR__ . '/post-slugs.php';
require_once __DIR__ . '/toolbar.php';
require_once __DIR__ . '/unsaved-post.php';
require_once __DIR__ . '/warnings.php';

function bootstrap_admin(): void {
	bootstrap_media();
	bootstrap_meta_box();
	bootstrap_toolbar();
}

function bootstrap_rest(): void {
	register_check_route();
	bootstrap_meta_field();
	bootstrap_meta_response();
}
