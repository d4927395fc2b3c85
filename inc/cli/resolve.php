<?php
/**
 * `wp symlinks resolve`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use Symlinks\Routing;
use Symlinks\Site;
use WP_CLI\Formatter;

defined( 'ABSPATH' ) || exit;

/**
 * Shows which post a symlink leads to, or which child page below it.
 *
 * Fails when no live symlink, and no former path of one, answers there.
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
 * : The fields to show, separated by commas: id, type, parent, link, redirect, and on request children.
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
	$path  = Site\link_to_path( $args[0] );
	$route = Routing\resolve( $path ) ?? Routing\resolve_former( $path );

	if ( ! $route || ! Bulk\can_read( $route->post_id ) ) {
		fail( "No symlink answers at $args[0]" );
	}

	$answer = array(
		'id'       => $route->post_id,
		'type'     => $route->row->post_type,
		'parent'   => $route->row->parent_id,
		'link'     => Site\real_permalink( $route->post_id ),
		'redirect' => $route->redirect_status(),
	);

	$fields  = array_keys( $answer );
	$asked   = require_fields( $options, array_merge( $fields, array( 'children' ) ) );
	$answer += in_array( 'children', $asked, true ) ? array( 'children' => $route->row->children ) : array();

	( new Formatter( $options, $fields ) )->display_item( $answer );
}
