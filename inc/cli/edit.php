<?php
/**
 * `wp symlinks add` and `remove`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Site;
use WP_CLI;
use WP_Post;

use function Symlinks\add_symlink;

defined( 'ABSPATH' ) || exit;

/**
 * Adds a symlink to a post.
 *
 * Fails when real content or another symlink has the path. It never changes a symlink that
 * the post has already, and fails if that has another redirect or lacks the child pages.
 *
 * ## OPTIONS
 *
 * <post>
 * : An ID, or a permalink as a path or a URL.
 *
 * [<slug>]
 * : The path, or what follows the parent's path. Under a parent, the default is the post's own slug.
 *
 * [--parent=<post>]
 * : The post whose path comes first.
 *
 * [--redirect=<status>]
 * : Send visitors on to the permalink, instead of serving the post.
 * ---
 * options:
 *   - 301
 *   - 302
 * ---
 *
 * [--children]
 * : Serve the post's child pages below the symlink too.
 *
 * [--porcelain]
 * : Print only the symlink's URL, or its key while it has none.
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks add 57 courses/fin-200-online
 *     Success: Added courses/fin-200-online to post 57.
 *
 *     $ wp symlinks add /courses/fin-200/ --parent=/programs/mba/
 *     Success: Added programs/mba/fin-200 to post 57.
 *
 * @param string[]              $args    The post, and perhaps the slug.
 * @param array<string, string> $options As above.
 */
function add_command( array $args, array $options ): void {
	if ( ! isset( $args[1] ) && ! isset( $options['parent'] ) ) {
		fail( 'Give a slug, a --parent, or both.' );
	}

	$post_id = require_post( $args[0] );
	$under   = isset( $args[1] ) ? 'parent-slug' : 'parent';
	$given   = array(
		'type'     => isset( $options['parent'] ) ? $under : 'slug',
		'slug'     => $args[1] ?? null,
		'parent'   => isset( $options['parent'] ) ? require_post( $options['parent'] ) : null,
		'redirect' => $options['redirect'] ?? null,
		'children' => $options['children'] ?? null,
	);

	$entry  = Entries\parse_entries( array( $given ) )[0];
	$key    = Entries\entry_key( $entry );
	$before = Entries\get_entries( $post_id );
	$stored = $before[ Bulk\entry_keys( $before )[ $key ] ?? -1 ] ?? null;
	$error  = Bulk\edit_permission_error( $post_id ) ?? Bulk\parent_permission_error( $post_id, $entry );

	// add_symlink() would update the stored entry, but a script that runs again must not change what a symlink does.
	$difference = $stored && ! $error ? Bulk\difference_from_stored( $post_id, $entry, $stored ) : '';
	if ( '' !== $difference ) {
		fail( "Not added: $difference" );
	}

	$symlink = $error ?? add_symlink( $post_id, $stored ?? $entry );

	// If another entry of the post gives the same URL, there is nothing left to do.
	if ( is_wp_error( $symlink ) && 'symlinks_same_path' !== $symlink->get_error_code() ) {
		fail( 'Not added: ' . $symlink->get_error_message() );
	}

	$path = is_wp_error( $symlink ) ? $symlink->get_error_data()['path'] : $symlink['path'];
	$url  = Site\path_to_url( $path );
	$name = '' === $path ? 'a symlink' : $path;
	$post = get_post( $post_id );

	if ( ! empty( $options['porcelain'] ) ) {
		WP_CLI::line( '' === $url ? $key : $url );
	} elseif ( is_wp_error( $symlink ) || $stored ) {
		WP_CLI::success( printable( "Post $post_id already has $name." ) );
	} else {
		$reason = $post && Row::LIVE !== $symlink['state'] ? Messages\explain( Index\preview_rows( $post, array( $entry ) )[0] )['message'] : '';

		WP_CLI::success( printable( rtrim( "Added $name to post $post_id. $reason" ) ) );
	}
}

/**
 * Removes symlinks from a post.
 *
 * Removes nothing if one of the named symlinks does not exist. Symlinks that come from
 * a field cannot be removed here: change the field instead.
 *
 * ## OPTIONS
 *
 * <post>
 * : An ID, or a permalink as a path or a URL.
 *
 * [<symlink>...]
 * : Its path or URL. For a symlink that has no path, give its `key` from `wp symlinks list`.
 *
 * [--all]
 * : Remove all of the post's symlinks, except those that come from a field.
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks remove 57 programs/mba/fin-200
 *     Success: Removed 1 symlink from post 57.
 *
 *     # Remove those whose parent is gone.
 *     $ wp symlinks remove 57 $(wp symlinks list --post=57 --state=orphaned --field=key)
 *
 * @param string[]            $args    The post, then the symlinks.
 * @param array<string, bool> $options As above.
 */
function remove_command( array $args, array $options ): void {
	$post  = get_post( require_post( $args[0] ) );
	$names = array_slice( $args, 1 );

	if ( empty( $options['all'] ) === empty( $names ) ) {
		fail( 'Name the symlinks to remove, or pass --all.' );
	}

	if ( ! $post || ! Bulk\can_edit( $post->ID ) ) {
		fail( 'This user may not change this post’s symlinks.' );
	}

	$removed = Bulk\remove_entries( $post->ID, fn( array $stored ): array => $names ? named_positions( $post, $stored, $names ) : array_keys( $stored ) );

	if ( is_wp_error( $removed ) ) {
		fail( 'The symlinks could not be removed.' );
	}

	foreach ( $names ? array() : array_unique( array_column( Index\get_symlinks( $post ), 'source' ) ) as $key ) {
		WP_CLI::warning( printable( "The symlinks from the field $key stay. Change the field to remove them." ) );
	}

	WP_CLI::success( 'Removed ' . counted( count( $removed ), 'symlink' ) . " from post $post->ID." );
}

/**
 * The positions of the entries that arguments name. The command ends if an argument names none.
 *
 * @param list<Entry> $stored The post's entries.
 * @param string[]    $names  Paths, URLs or keys.
 * @return list<int>
 */
function named_positions( WP_Post $post, array $stored, array $names ): array {
	$positions = array();

	foreach ( $names as $name ) {
		$found = Bulk\find_positions( $post, $stored, $name );

		if ( is_wp_error( $found ) ) {
			fail( 'symlinks_not_found' === $found->get_error_code() ? "Post $post->ID has no symlink $name" : "$name: " . $found->get_error_message() );
		}
		array_push( $positions, ...$found );
	}

	return $positions;
}
