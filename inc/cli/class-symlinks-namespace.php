<?php
/**
 * The help text of `wp symlinks` itself.
 *
 * @internal
 */

namespace Symlinks\Cli;

use WP_CLI\Dispatcher\CommandNamespace;

defined( 'ABSPATH' ) || exit;

/**
 * Manages symlinks: the extra URLs of posts.
 *
 * A post is named by its ID, or by its permalink as a path or a URL. With `--user`,
 * a command does only what that user may do.
 *
 * ## EXAMPLES
 *
 *     # Serve a post at a second URL.
 *     $ wp symlinks add /hello-world/ spring-sale
 *     Success: Added spring-sale to post 1.
 *
 *     # Copy all symlinks to another copy of the site.
 *     $ wp symlinks export | wp --path=../staging symlinks import -
 */
final class Symlinks_Namespace extends CommandNamespace {
}
