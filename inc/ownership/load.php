<?php
/**
 * Predicts what is really at a path, without running a request. The answer is the same for every user.
 *
 * @internal
 */

namespace Symlinks\Ownership;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/reserved.php';
require_once __DIR__ . '/owners.php';

/**
 * Describes what is at a path.
 *
 * An owner's `type` is `post`, `term`, `author`, `archive`, `feed`, `sitemap`, `rest`, `admin`,
 * `file`, `reserved`, `site` or `rule`. Its `id` is that of the post, term, user or site, else 0.
 *
 * @return Owner
 */
function owner( string $type, int $id = 0 ): array {
	return compact( 'type', 'id' );
}
