<?php
/**
 * Adds or updates one symlink, for add_symlink(), REST and WP-CLI. The checks are those of a batch.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Adds one entry to a post, or updates `redirect` and `children` if the post has the entry. It checks no permission.
 *
 * @param array<mixed> $submitted An entry, or an item of get_symlinks().
 * @return Entry|WP_Error The entry, normalised. An error's data has an HTTP status.
 */
function add_entry( int $post_id, array $submitted ) {
	$read_only = array( 'path', 'url', 'state', 'source', 'post', 'last_visit' );
	$entries   = Entries\prepare_entries( array( array_diff_key( $submitted, array_flip( $read_only ) ) ) );

	if ( is_wp_error( $entries ) ) {
		return new WP_Error( 'symlinks_unusable', $entries->get_error_message(), array( 'status' => 400 ) );
	}

	$entry = $entries[0];
	$error = with_index( fn() => entry_error( $post_id, $entry ) );
	$saved = $error ?? Entries\update_entries( $post_id, fn( array $stored ): array => Entries\with_entries( with_options_of( $stored, $entry ), $entries ) );

	return is_wp_error( $saved ) ? $saved : $entry;
}

/**
 * Why add_entry() cannot store an entry; null if it can.
 *
 * @param Entry $entry
 */
function entry_error( int $post_id, array $entry ): ?WP_Error {
	$addition = Addition::of( 0, $post_id, $entry );
	$rows     = plan_additions( array( $addition ) );

	if ( ! $rows ) {
		return new WP_Error( 'symlinks_unusable', $addition->reason, array( 'status' => 400 ) );
	}

	// An entry that the post has can be updated in any state.
	if ( ! isset( entry_keys( Index\read_entries( array( $post_id ) )[ $post_id ] ?? array() )[ $rows[0]->entry_key ] ) ) {
		skip_conflicts( array( $addition ), $rows, true );
	}

	$data = array(
		'status' => 409,
		'path'   => $addition->path,
	);

	if ( Addition::PRESENT === $addition->result ) {
		return new WP_Error( 'symlinks_same_path', __( 'Another symlink of this post has this path', 'symlinks' ), $data );
	}

	return Addition::ADD === $addition->result ? null : new WP_Error( 'symlinks_clash', $addition->reason, $data );
}

/**
 * A list in which the entry that matches a given one has that entry's `redirect` and `children`.
 *
 * @param list<Entry> $stored
 * @param Entry       $entry
 * @return list<Entry>
 */
function with_options_of( array $stored, array $entry ): array {
	$position = entry_keys( $stored )[ Entries\entry_key( $entry ) ] ?? null;

	if ( null !== $position ) {
		$options = array(
			'redirect' => $entry['redirect'] ?? null,
			'children' => $entry['children'] ?? null,
		);

		array_splice( $stored, $position, 1, Entries\parse_entries( array( array_replace( $stored[ $position ], $options ) ) ) );
	}

	return $stored;
}
