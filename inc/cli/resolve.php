<?php
/**
 * `wp symlinks resolve`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use WP_CLI\Formatter;

defined( 'ABSPATH' ) || exit;

/**
 * Shows which post a symlink leads to, or which child page below it.
 *
 * Fails when the path is not a live symlink, a former path of one, or a URL under a term.
 *
 * ## OPTIONS
 *
 * <path>
 * : A path or a URL.
 *
 * [--field=<field>]
 * : Print one field.
 *
 * [--fields=<fields>]
 * : The fields to show, separated by commas: id, type, parent, link, redirect, term, and on request children.
 *
 * [--format=<format>]
 * : The format of the output.
 * ---
 * default: table
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks resolve /spring-sale/ --field=link
 *     https://example.com/hello-world/
 *
 * @param string[]              $args
 * @param array<string, string> $options As above.
 */
function resolve_command( array $args, array $options ): void {
	$route = Bulk\find_route( $args[0] );

	if ( ! $route || ! Bulk\can_read( $route->post_id ) ) {
		fail( "No symlink answers at $args[0]" );
	}

	$answer  = Bulk\describe_route( $route );
	$fields  = array_keys( $answer );
	$asked   = require_fields( $options, array_merge( $fields, array( 'children' ) ) );
	$answer += in_array( 'children', $asked, true ) ? array( 'children' => $route->row->children ) : array();

	( new Formatter( $options, $fields ) )->display_item( $answer );
}
