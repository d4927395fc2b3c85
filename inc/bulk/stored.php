<?php
/**
 * Compares additions with what their posts have already.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/**
 * Sets the result of an addition whose path its post has already. Only former paths can still be added to that entry.
 *
 * @param Entry $stored
 */
function compare_with_stored( Addition $addition, array $stored ): void {
	$difference = difference_from_stored( $addition->post, $addition->entry, $stored );

	if ( '' !== $difference ) {
		$addition->skip( $difference );
	} elseif ( missing_former_paths( array( $addition ) ) ) {
		$addition->entry  = $stored;
		$addition->reason = __( 'Only its former paths are new', 'symlinks' );
	} else {
		$addition->skip( __( 'Already there', 'symlinks' ), Addition::PRESENT );
	}
}

/**
 * Says what a stored entry does not do that a new one for the same path would. Empty if there is nothing.
 *
 * @param Entry $entry
 * @param Entry $stored
 */
function difference_from_stored( int $post_id, array $entry, array $stored ): string {
	// A symlink to a file redirects even if its entry does not say so.
	$default  = 'attachment' === get_post_type( $post_id ) ? 302 : 0;
	$redirect = $stored['redirect'] ?? $default;

	if ( ( $entry['redirect'] ?? $default ) !== $redirect ) {
		return $redirect
			/* translators: %d: An HTTP status, 301 or 302. */
			? sprintf( __( 'The post has this path already, but as a redirect (%d)', 'symlinks' ), $redirect )
			: __( 'The post has this path already, but without a redirect', 'symlinks' );
	}

	return isset( $entry['children'] ) && ! isset( $stored['children'] ) ? __( 'The post has this path already, but without its child pages', 'symlinks' ) : '';
}

/**
 * Records for the former paths that the additions' post lacks. They count as the oldest, so they take no path from another post.
 *
 * @param Addition[] $additions All for one post.
 * @return array<string, FormerPath> By the hash of the path.
 */
function missing_former_paths( array $additions ): array {
	$records = array();

	foreach ( $additions as $addition ) {
		foreach ( $addition->former_paths as $path ) {
			$records[] = compact( 'path' ) + array( 'entry' => Entries\entry_key( $addition->entry ) );
		}
	}

	return $records && isset( $addition ) ? array_diff_key( Index\parse_former_paths( $records ), former_paths( $addition->post ) ) : array();
}

/** @return array<string, FormerPath> By the hash of the path. */
function former_paths( int $post_id ): array {
	return Index\read_former_paths( $post_id, get_post_meta( $post_id, Index\FORMER_PATHS_KEY, true ) );
}

/**
 * @param Entry[] $entries
 * @return array<string, int> The position of the first entry with each key.
 */
function entry_keys( array $entries ): array {
	return array_flip( array_unique( array_map( 'Symlinks\Entries\entry_key', $entries ) ) );
}
