<?php
/**
 * `wp symlinks add` and `remove`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;
use WP_CLI;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

/**
 * Adds a symlink to a post.
 *
 * Fails when real content or another symlink has the path.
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

	$under = isset( $args[1] ) ? 'parent-slug' : 'parent';
	$entry = array(
		'type'     => isset( $options['parent'] ) ? $under : 'slug',
		'slug'     => $args[1] ?? null,
		'parent'   => isset( $options['parent'] ) ? require_post( $options['parent'] ) : null,
		'redirect' => $options['redirect'] ?? null,
		'children' => $options['children'] ?? null,
	);

	$addition = Addition::of( 1, require_post( $args[0] ), Entries\parse_entries( array( $entry ) )[0] );
	Bulk\validate_additions( array( $addition ) );
	Bulk\save_additions( array( $addition ) );

	if ( ! in_array( $addition->result, array( Addition::ADD, Addition::PRESENT ), true ) ) {
		fail( "Not added: $addition->reason" );
	}

	if ( Addition::ADD === $addition->result ) {
		request_flush();
	}

	$post = get_post( $addition->post );
	$url  = $post ? Site\path_to_url( Index\plan_rows( $post, array( $addition->entry ) )[0]->path ) : '';
	$name = '' === $addition->path ? 'a symlink' : $addition->path;

	if ( ! empty( $options['porcelain'] ) ) {
		WP_CLI::line( '' === $url ? Entries\entry_key( $addition->entry ) : $url );
	} elseif ( Addition::PRESENT === $addition->result ) {
		WP_CLI::success( printable( "Post $addition->post already has $name." ) );
	} else {
		WP_CLI::success( printable( rtrim( "Added $name to post $addition->post. $addition->reason" ) ) );
	}
}

/**
 * Removes symlinks from a post.
 *
 * Removes none unless the post has all that are named.
 *
 * ## OPTIONS
 *
 * <post>
 * : An ID, or a permalink as a path or a URL.
 *
 * [<symlink>...]
 * : Its path or URL. One that has no path goes by its `key` in `wp symlinks list`.
 *
 * [--all]
 * : Remove all of the post's symlinks.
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

	$rows   = Index\plan_rows( $post, Entries\get_entries( $post->ID ) );
	$chosen = $names ? array() : $rows;

	foreach ( $names as $name ) {
		$hash  = Site\hash_path( Site\normalize_typed( $name ) ?? '/' );
		$named = array_filter( $rows, fn( Row $row ): bool => $hash === $row->path_hash || $name === $row->entry_key );

		$chosen += $named ? $named : fail( "Post $post->ID has no symlink $name" );
	}

	if ( Bulk\remove_by_tokens( array_map( 'Symlinks\Bulk\removal_token', $chosen ) ) < count( $chosen ) ) {
		fail( 'The symlinks could not be removed.' );
	}

	WP_CLI::success( 'Removed ' . counted( count( $chosen ), 'symlink' ) . " from post $post->ID." );
}
