<?php
/**
 * Saves a user's edit of a post's symlinks, for REST and for the classic editor.
 *
 * An edit is `{ before, after }`: the list that the editor loaded, and that list with the user's changes. Only the
 * difference is applied to the stored list. An edit without `before` replaces the stored list.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Messages;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/** The name of the REST parameter, and of the form field, that holds an edit. */
const EDIT_FIELD = 'symlinks_edit';

/**
 * @param mixed $edit As the current user submitted it, unslashed.
 * @return list<Entry>|WP_Error The stored list.
 */
function save_edit( int $post_id, $edit ) {
	return Entries\update_entries( $post_id, fn( array $stored ) => apply_edit( $post_id, $edit, $stored ) );
}

/**
 * The list that an edit results in, if the edit is valid and the current user may make it. Nothing is written.
 *
 * @param int         $post_id 0 for a post that is about to be created.
 * @param mixed       $edit
 * @param list<Entry> $stored
 * @return list<Entry>|WP_Error
 */
function apply_edit( int $post_id, $edit, array $stored ) {
	$entries = edited_entries( $edit, $stored );

	if ( is_wp_error( $entries ) || $entries === $stored ) {
		return $entries;
	}

	$forbidden = array( 'status' => rest_authorization_required_code() );

	if ( $post_id && ! current_user_can( 'edit_post_meta', $post_id, Entries\KEY ) ) {
		return new WP_Error( 'rest_cannot_update', __( 'You are not allowed to change the symlinks of this post.', 'symlinks' ), $forbidden );
	}

	$parent_id = current( Entries\refused_parents( $entries, $stored ) );
	if ( $parent_id ) {
		/* translators: %s: A post's title in quotation marks, or "another post". */
		$message = sprintf( __( 'You are not allowed to add a symlink under %s.', 'symlinks' ), Messages\quoted_title( $parent_id ) );

		return new WP_Error( 'symlinks_cannot_link_under', $message, $forbidden );
	}

	return $entries;
}

/**
 * Validates an edit, normalises its slugs, and applies it to a list.
 *
 * @param mixed       $edit
 * @param list<Entry> $stored
 * @return list<Entry>|WP_Error
 */
function edited_entries( $edit, array $stored ) {
	if ( is_array( $edit ) && array( 'after' ) === array_keys( $edit ) ) {
		return Entries\prepare_entries( $edit['after'] );
	}

	if ( ! is_array( $edit ) || ! wp_is_numeric_array( $edit['before'] ?? null ) || ! wp_is_numeric_array( $edit['after'] ?? null ) ) {
		return new WP_Error( 'symlinks_invalid_edit', __( 'The list of symlinks could not be read.', 'symlinks' ), array( 'status' => 400 ) );
	}

	// Entries that the user did not touch stay as they are, so untidy old ones cannot block the save.
	$changed  = array_filter( $edit['after'], fn( $entry ): bool => ! in_array( $entry, $edit['before'], true ) );
	$prepared = Entries\prepare_entries( array_values( $changed ) );

	if ( is_wp_error( $prepared ) ) {
		return $prepared;
	}

	$after = array_replace( $edit['after'], (array) array_combine( array_keys( $changed ), $prepared ) );

	return merge_entries( Entries\parse_entries( $edit['before'] ), Entries\parse_entries( $after ), $stored );
}
