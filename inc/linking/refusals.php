<?php
/**
 * Why a post cannot be changed from outside its editor.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** Why the user cannot change a post's symlinks under a parent just now; empty when they can. */
function change_refusal( int $post_id, int $parent_id ): string {
	require_once ABSPATH . 'wp-admin/includes/post.php';

	if ( $post_id < 1 || ! get_post( $post_id ) ) {
		return __( 'No such post', 'symlinks' );
	}

	if ( ! Bulk\can_edit( $post_id ) ) {
		return Bulk\edit_refusal( $post_id );
	}

	// The parent's own editor is open, and would save its copy of the list over ours.
	if ( $post_id === $parent_id ) {
		return __( 'This is the parent itself', 'symlinks' );
	}

	$holder = get_userdata( (int) wp_check_post_lock( $post_id ) );

	/* translators: %s: A user's name. */
	return $holder ? sprintf( __( '%s is currently editing', 'symlinks' ), wp_specialchars_decode( $holder->display_name, ENT_QUOTES ) ) : '';
}

/** Why the user cannot link a post under a parent; empty when they can. */
function link_refusal( int $post_id, int $parent_id ): string {
	$refusal  = change_refusal( $post_id, $parent_id );
	$is_under = fn( array $entry ): bool => is_under( $entry, $parent_id ) && ! isset( $entry['redirect'] );

	if ( '' === $refusal && array_filter( Entries\get_entries( $post_id ), $is_under ) ) {
		return __( 'Already linked under this parent', 'symlinks' );
	}

	return $refusal;
}

/** @param array<string, mixed> $entry */
function is_under( array $entry, int $parent_id ): bool {
	return 'slug' !== $entry['type'] && ( $entry['parent'] ?? 0 ) === $parent_id;
}
