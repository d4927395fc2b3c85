<?php
/**
 * `wp symlinks export`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/**
 * Writes symlinks to standard output as CSV.
 *
 * The columns are post, type, slug, parent, redirect, url, state, children, former_paths,
 * post_type_and_slug and parent_type_and_slug. The file can be imported on a site with other IDs.
 * Symlinks that come from a field or a term are left out.
 *
 * ## OPTIONS
 *
 * [--post=<post>]
 * : Only those of this post: an ID, or a permalink as a path or a URL.
 *
 * [--post_type=<post-type>]
 * : Only those of posts of this type.
 *
 * [--state=<state>]
 * : Only those in these states, separated by commas: live, incomplete, orphaned, unpublished, taken, duplicate.
 *
 * [--search=<text>]
 * : Only those whose path or post title contains this text.
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks export > symlinks.csv
 *
 *     $ wp symlinks export --post_type=page --state=live > pages.csv
 *
 * @param string[]              $args    None.
 * @param array<string, string> $options As above.
 */
function export_command( array $args, array $options ): void {
	require_capability( Bulk\CAPABILITY );

	foreach ( Csv\export_pieces( filtered_listing( $options ) ) as $piece ) {
		echo $piece; // phpcs:ignore WordPress.Security.EscapeOutput -- CSV.
	}
}
