<?php
/**
 * What the current user may see and change under a parent.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Sections;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/** A file's symlinks always redirect, so attachments are neither linked nor parents here. */
function is_linkable_type( string $post_type ): bool {
	return 'attachment' !== $post_type && Entries\supports( $post_type );
}

/** The symlinks of the posts that the user may read. Every list and count uses this, so that none reveals a private post. */
function readable_symlinks(): Listing {
	return Bulk\readable_listing( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) );
}

/**
 * Counts the URLs that depend on some posts, as far as the user may read them.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, array<int, int>> See Index\count_dependent_urls().
 */
function readable_url_counts( array $post_ids ): array {
	$private_types = array_keys( array_filter( get_post_types( array(), 'objects' ), fn( $type ): bool => current_user_can( $type->cap->read_private_posts ) ) );

	return Index\try_query( fn() => Index\count_dependent_urls( $post_ids, readable_symlinks(), $private_types ) ) ?? array();
}

/** Why the user cannot change the order of a parent's section. Null when they can. */
function arrange_error( int $parent_id ): ?WP_Error {
	return current_user_can( 'edit_post_meta', $parent_id, Sections\ORDER_KEY )
		? null
		: new WP_Error( 'symlinks_cannot_arrange', __( 'You may not change the order of these posts.', 'symlinks' ), array( 'status' => 403 ) );
}

/** Why the user can link no post at all under a parent. Null when they can. */
function parent_error( int $parent_id ): ?WP_Error {
	if ( ! Entries\can_link_under( $parent_id, get_current_user_id() ) ) {
		return new WP_Error( 'symlinks_cannot_link_under', __( 'You may not link posts under this parent.', 'symlinks' ), array( 'status' => 403 ) );
	}

	// Without the index, nothing could tell whether a URL is free.
	return '' === Index\get_table_error() ? null : index_error();
}

function index_error(): WP_Error {
	$message = __( 'The database table for symlinks cannot be used, so nothing can be listed or linked here. An administrator can find the reason under Tools > Site Health.', 'symlinks' );

	return new WP_Error( 'symlinks_no_index', $message, array( 'status' => 500 ) );
}

/** Why the user cannot change a post's symlinks under a parent at the moment. Empty when they can. */
function change_refusal( int $post_id, int $parent_id ): string {
	require_once ABSPATH . 'wp-admin/includes/post.php';

	if ( $post_id < 1 || ! get_post( $post_id ) ) {
		return __( 'No such post', 'symlinks' );
	}

	if ( ! Bulk\can_edit( $post_id ) ) {
		return Bulk\edit_refusal( $post_id );
	}

	// The parent's own symlinks are edited in its Symlinks panel, which would not show a change made here.
	if ( $post_id === $parent_id ) {
		return __( 'This is the parent itself', 'symlinks' );
	}

	$holder = get_userdata( (int) wp_check_post_lock( $post_id ) );

	/* translators: %s: A user's name. */
	return $holder ? sprintf( __( '%s is currently editing', 'symlinks' ), wp_specialchars_decode( $holder->display_name, ENT_QUOTES ) ) : '';
}

/** Why the user cannot link a post under a parent. Empty when they can. */
function link_refusal( int $post_id, int $parent_id ): string {
	$refusal  = change_refusal( $post_id, $parent_id );
	$post     = '' === $refusal ? get_post( $post_id ) : null;
	$is_under = fn( array $entry ): bool => is_under( $entry, $parent_id ) && ! isset( $entry['redirect'] );

	if ( $post && array_filter( Entries\get_all_entries( $post ), $is_under ) ) {
		return __( 'Already linked under this parent', 'symlinks' );
	}

	return $refusal;
}

/** @param array<string, mixed> $entry */
function is_under( array $entry, int $parent_id ): bool {
	return 'slug' !== $entry['type'] && ( $entry['parent'] ?? 0 ) === $parent_id;
}
