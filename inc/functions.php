<?php
/**
 * The functions for themes and plugins.
 */

namespace Symlinks;

use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * A post's symlinks, in order.
 *
 * @param int|WP_Post|null $post A post or its ID. Default: the current post.
 * @return list<array{type: string, slug?: string, parent?: int, redirect?: int, children?: bool, source?: string, path: string, url: string, state: string}>
 *         Each entry with `path`, `url` and `state` added. `path` and `url` are empty where there is none.
 */
function get_symlinks( $post = null ): array {
	$post = get_post( $post );

	return $post instanceof WP_Post ? Index\get_symlinks( $post ) : array();
}

/**
 * The symlink that answered this request.
 *
 * @return array<string, mixed>|null An item of get_symlinks(), plus `post`: the ID of the post that has it. Null at any other URL.
 */
function get_current_symlink(): ?array {
	return Routing\current_symlink();
}

/**
 * Adds one symlink to a post, and keeps what other requests change meanwhile. It checks no capability.
 *
 * If the post has the entry already, its `redirect` and `children` are replaced by the given ones.
 *
 * @param int|WP_Post|null $post  A post or its ID.
 * @param array<mixed>     $entry `type`, and as needed `slug`, `parent`, `redirect` and `children`.
 * @return array<string, mixed>|WP_Error The symlink as get_symlinks() gives it. After an error, nothing is stored.
 */
function add_symlink( $post, array $entry ) {
	$post  = post_to_change( $post );
	$entry = is_wp_error( $post ) ? $post : Bulk\add_entry( $post->ID, $entry );

	if ( is_wp_error( $post ) || is_wp_error( $entry ) ) {
		return $entry;
	}

	$symlinks = get_symlinks( $post );
	$position = Bulk\entry_keys( $symlinks )[ Entries\entry_key( $entry ) ] ?? null;

	// A plugin can take the write over through `update_post_metadata`, and store nothing.
	return null === $position ? Entries\not_saved_error() : $symlinks[ $position ];
}

/**
 * Removes one symlink from a post, and keeps what other requests change meanwhile. It checks no capability.
 *
 * @param int|WP_Post|null    $post  A post or its ID.
 * @param string|array<mixed> $which The symlink's path or URL, or its entry. If several entries match, the first is removed.
 * @return true|WP_Error
 */
function remove_symlink( $post, $which ) {
	$post = post_to_change( $post );
	if ( is_wp_error( $post ) ) {
		return $post;
	}

	$removed = Bulk\remove_entries(
		$post->ID,
		function ( array $stored ) use ( $post, $which ) {
			$positions = Bulk\find_positions( $post, $stored, $which );

			return is_wp_error( $positions ) ? $positions : array( $positions[0] );
		}
	);

	return is_wp_error( $removed ) ? $removed : true;
}

/**
 * Finds the post for add_symlink() or remove_symlink(), and loads the code that they need.
 *
 * @internal
 *
 * @param int|WP_Post|null $post
 * @return WP_Post|WP_Error
 */
function post_to_change( $post ) {
	if ( ! did_action( 'init' ) ) {
		return new WP_Error( 'symlinks_too_early', 'Symlinks cannot be changed before the init action, because permalinks are not known yet.' );
	}

	require_once __DIR__ . '/bulk/load.php';

	// The caller's copy may be older than the last save. For the 0 of a failed look-up, get_post() would give the current post.
	$post = $post ? get_post( $post instanceof WP_Post ? $post->ID : $post ) : null;

	return $post instanceof WP_Post ? $post : new WP_Error( 'symlinks_no_post', __( 'No such post', 'symlinks' ), array( 'status' => 404 ) );
}

/**
 * Rebuilds all that is derived from the meta, and returns when it is done. URLs keep serving meanwhile.
 *
 * @throws \RuntimeException When the database refuses. The rebuild then goes on in the background.
 */
function rebuild_index(): void {
	Lifecycle\rebuild();
}
