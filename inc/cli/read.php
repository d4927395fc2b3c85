<?php
/**
 * `wp symlinks list` and `resolve`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk\Access;
use Symlinks\Index\Listing;
use Symlinks\Messages;
use Symlinks\Paths;
use Symlinks\Routing;
use WP_CLI\Formatter;

/**
 * Lists symlinks.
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
 * [--field=<field>]
 * : Print one field of each.
 *
 * [--fields=<fields>]
 * : The fields to show, separated by commas.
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
 *   - count
 * ---
 *
 * ## AVAILABLE FIELDS
 *
 * By default: post, title, type, path, redirect, state.
 *
 * On request: post_type, parent, url, reason, key.
 *
 * ## EXAMPLES
 *
 *     # See what is blocked, and by what.
 *     $ wp symlinks list --state=taken,duplicate --fields=post,path,reason
 *
 *     # Print every URL that is served.
 *     $ wp symlinks list --state=live --field=url
 *     https://example.com/spring-sale/
 *
 * @param string[]              $args    None.
 * @param array<string, string> $options As above.
 */
function list_command( array $args, array $options ): void {
	require_capability( Access\CAPABILITY );

	$listing = filtered_listing( $options );

	if ( 'count' === $options['format'] && Access\is_shell() ) {
		echo (int) $listing->count();
		return;
	}

	display( describe_all( $listing ), $options, array( 'post', 'title', 'type', 'path', 'redirect', 'state' ), array( 'post_type', 'parent', 'url', 'reason', 'key' ) );
}

/**
 * Shows which post a symlink leads to.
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
 * : The fields to show, separated by commas: id, type, parent, link, redirect.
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
	$path  = Paths\from_address( $args[0] );
	$live  = Routing\resolve( $path );
	$route = $live ?? Routing\resolve_former( $path );

	if ( ! $route || ! Access\can_read( $route->row->post_id ) ) {
		fail( "No symlink answers at $args[0]" );
	}

	$answer = array(
		'id'       => $route->row->post_id,
		'type'     => $route->row->post_type,
		'parent'   => $route->row->parent_id,
		'link'     => (string) get_permalink( $route->row->post_id ),
		'redirect' => $live ? $route->row->redirect : 301,
	);

	( new Formatter( $options, array_keys( $answer ) ) )->display_item( $answer );
}

/**
 * The symlinks that the options of `list` ask for.
 *
 * @param array<string, string> $options
 */
function filtered_listing( array $options ): Listing {
	$listing = new Listing();
	$states  = wp_parse_list( $options['state'] ?? '' );

	foreach ( array_diff( $states, Listing::STATES ) as $unknown ) {
		fail( "Invalid state: $unknown. Choose from " . implode( ', ', Listing::STATES ) . '.' );
	}

	$listing = $states ? $listing->in_states( $states ) : $listing;
	$listing = isset( $options['post'] ) ? $listing->of_post( require_post( $options['post'] ) ) : $listing;
	$listing = isset( $options['post_type'] ) ? $listing->of_post_type( $options['post_type'] ) : $listing;

	return isset( $options['search'] ) ? $listing->matching( $options['search'] ) : $listing;
}

/**
 * The fields of each symlink that the caller may read.
 *
 * @return Generator<int, array<string, int|string>>
 */
function describe_all( Listing $listing ): Generator {
	foreach ( $listing->batches() as $rows ) {
		foreach ( Access\readable_rows( $rows ) as $row ) {
			$post = get_post( $row->post_id );

			yield array(
				'post'      => $row->post_id,
				'title'     => $post ? Messages\title( $post ) : '',
				'post_type' => $row->post_type,
				'type'      => $row->type,
				'parent'    => $row->parent_id,
				'path'      => $row->path,
				'url'       => Paths\to_url( $row->path ),
				'redirect'  => $row->redirect,
				'state'     => $row->state,
				'reason'    => Messages\explain( $row )['message'],
				'key'       => $row->entry_key,
			);
		}
	}
}
