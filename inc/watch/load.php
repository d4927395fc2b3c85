<?php
/**
 * Listens for changes that affect symlinks.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/addresses.php';
require_once __DIR__ . '/authors.php';
require_once __DIR__ . '/follow-up.php';
require_once __DIR__ . '/follow-up-run.php';
require_once __DIR__ . '/meta-writes.php';
require_once __DIR__ . '/moves.php';
require_once __DIR__ . '/post-writes.php';
require_once __DIR__ . '/settings.php';
require_once __DIR__ . '/terms.php';

function bootstrap(): void {
	bootstrap_meta();
	bootstrap_posts();
	bootstrap_terms();
	bootstrap_authors();
	bootstrap_follow_up();
	bootstrap_settings();
}

function load_all(): void {
	Queue\load_all();
}
