<?php
/**
 * `wp symlinks list`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index\Listing;
use Symlinks\Messages;
use Symlinks\Site;
use Symlinks\Visits;

defined( 'ABSPATH' ) || exit;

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
 * : Only those that have this text in a path, a former path or the post's title, or that answer at this URL.
 *
 * [--field=<field>]
 * : Print one field of each.
 *
 * [--fields=<fields>]
 * : The fields to show, separated by commas.
 *
 * [--format=<format>]
 * : The format of the output. `ids` gives the ID of each post, once.
 * ---
 * default: table
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 *   - count
 *   - ids
 * ---
 *
 * ## AVAILABLE FIELDS
 *
 * By default: post, title, type, path, redirect, state. A table also has source, if the site has parent fields.
 *
 * On request: post_type, parent, children, url, reason, key, source, last_visit.
 *
 * `source` is the meta key of the field that a symlink comes from. `last_visit` is a day, or empty if no visit was recorded.
 *
 * ## EXAMPLES
 *
 *     # See what is blocked, and by what.
 *     $ wp symlinks list --state=taken,duplicate --fields=post,path,reason
 *
 *     # See which are still in use.
 *     $ wp symlinks list --state=live --fields=path,last_visit
 *
 *     # Print every URL that is served.
 *     $ wp symlinks list --state=live --field=url
 *     https://example.com/spring-sale/
 *
 * @param string[]              $args    None.
 * @param array<string, string> $options As above.
 */
function list_command( array $args, array $options ): void {
	require_capability( Bulk\CAPABILITY );

	$listing  = filtered_listing( $options );
	$fields   = array( 'post', 'title', 'type', 'path', 'redirect', 'state' );
	$optional = array( 'post_type', 'parent', 'children', 'url', 'reason', 'key', 'source', 'last_visit' );

	require_fields( $options, array_merge( $fields, $optional ) );

	if ( 'count' === $options['format'] && Bulk\is_shell() ) {
		echo (int) $listing->count();
		return;
	}

	if ( 'ids' === $options['format'] ) {
		$post_ids = array();
		foreach ( $listing->batches() as $rows ) {
			$post_ids += array_column( Bulk\readable_rows( $rows ), 'post_id', 'post_id' );
		}
		echo esc_html( implode( ' ', $post_ids ) );
		return;
	}

	// Only a table gains the column, because scripts rely on the fields of the other formats.
	if ( 'table' === $options['format'] && Entries\parent_fields() ) {
		$fields[] = 'source';
	}

	display( describe_all( $listing ), $options, $fields );
}

/**
 * The symlinks that the options of `list` and `export` ask for.
 *
 * @param array<string, string> $options
 */
function filtered_listing( array $options ): Listing {
	$listing = new Listing();
	$states  = wp_parse_list( $options['state'] ?? '' );

	foreach ( array_diff( $states, Listing::STATES ) as $unknown ) {
		fail( "Invalid state: $unknown. Choose from " . implode( ', ', Listing::STATES ) . '.' );
	}

	// A type that is no longer registered can have left symlinks behind.
	$post_type = $options['post_type'] ?? null;
	if ( null !== $post_type && ! post_type_exists( $post_type ) && ! $listing->of_post_type( $post_type )->count() ) {
		fail( "Invalid post type: $post_type." );
	}

	$listing = $states ? $listing->in_states( $states ) : $listing;
	$listing = isset( $options['post'] ) ? $listing->of_post( require_post( $options['post'] ) ) : $listing;
	$listing = null === $post_type ? $listing : $listing->of_post_type( $post_type );

	return isset( $options['search'] ) ? Bulk\search_listing( $listing, $options['search'] ) : $listing;
}

/**
 * The fields of each symlink that the caller may read.
 *
 * @return Generator<int, array<string, int|string>>
 */
function describe_all( Listing $listing ): Generator {
	foreach ( $listing->batches() as $rows ) {
		$last_visits = Visits\last_visits( $rows );

		foreach ( Bulk\readable_rows( $rows ) as $row ) {
			$post = get_post( $row->post_id );

			yield array(
				'post'       => $row->post_id,
				'title'      => $post ? Messages\title( $post ) : '',
				'post_type'  => $row->post_type,
				'type'       => $row->type,
				'parent'     => $row->parent_id,
				'children'   => $row->children,
				'path'       => $row->path,
				'url'        => Site\path_to_url( $row->path ),
				'redirect'   => $row->redirect,
				'state'      => $row->state,
				'reason'     => Messages\explain( $row )['message'],
				'key'        => $row->entry_key,
				'source'     => $row->source,
				'last_visit' => $last_visits[ $row->id ],
			);
		}
	}//end foreach
}
