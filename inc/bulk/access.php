<?php
/**
 * Who may see and change symlinks outside the editor.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Site;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/** What the overview, the export and the import on that screen need. */
const CAPABILITY = 'edit_others_posts';

/** Whether this is WP-CLI without `--user`, which by its convention may do anything. */
function is_shell(): bool {
	return defined( 'WP_CLI' ) && class_exists( 'WP_CLI' ) && ! is_user_logged_in();
}

function can( string $capability ): bool {
	return is_shell() || current_user_can( $capability );
}

/**
 * Whether the caller may change a post's symlinks. If the post's type does not support symlinks any more,
 * `edit_post_meta` is false for everybody, so `edit_post` decides who may remove the remaining ones.
 */
function can_edit( int $post_id ): bool {
	if ( is_shell() ) {
		return true;
	}

	if ( Entries\supports( (string) get_post_type( $post_id ) ) ) {
		return current_user_can( 'edit_post_meta', $post_id, Entries\KEY );
	}

	return has_known_type( $post_id ) ? current_user_can( 'edit_post', $post_id ) : current_user_can( CAPABILITY );
}

/** What to say when can_edit() says no. */
function edit_refusal( int $post_id ): string {
	return has_known_type( $post_id ) && current_user_can( 'edit_post', $post_id )
		? __( 'You may not change this post’s symlinks', 'symlinks' )
		: __( 'You may not edit this post', 'symlinks' );
}

/** Why the caller may not change a post's symlinks; null if they may. */
function edit_permission_error( int $post_id ): ?WP_Error {
	return can_edit( $post_id ) ? null : new WP_Error( 'symlinks_cannot_edit', edit_refusal( $post_id ), array( 'status' => rest_authorization_required_code() ) );
}

/**
 * Why the caller may not use an entry's parent; null if they may, or if the entry has none.
 *
 * @param Entry $entry An entry that the caller wants to add to the post.
 */
function parent_permission_error( int $post_id, array $entry ): ?WP_Error {
	$parent_id = 'slug' === $entry['type'] ? 0 : $entry['parent'] ?? 0;

	if ( ! $parent_id || is_shell() ) {
		return null;
	}

	// The answer must not reveal that a hidden post exists.
	if ( ! get_post( $parent_id ) || ! can_read( $parent_id ) ) {
		return new WP_Error( 'symlinks_unusable', __( 'No such parent', 'symlinks' ), array( 'status' => 400 ) );
	}

	// An import asks for every row, so the stored entries are read only after a refusal.
	if ( Entries\can_link_under( $parent_id, get_current_user_id() ) || ! Entries\refused_parents( array( $entry ), Entries\get_entries( $post_id ) ) ) {
		return null;
	}

	return new WP_Error( 'symlinks_cannot_link_under', __( 'You may not add symlinks under this parent', 'symlinks' ), array( 'status' => 403 ) );
}

/** Whether the caller may be shown a post. */
function can_read( int $post_id ): bool {
	return is_shell() || ( has_known_type( $post_id ) ? Site\can_view_post( $post_id ) : current_user_can( CAPABILITY ) );
}

/** Whether a post's type is registered. For an unregistered type, core's capability checks fall back on CAPABILITY too, but raise a notice. */
function has_known_type( int $post_id ): bool {
	return post_type_exists( (string) get_post_type( $post_id ) );
}

/**
 * The symlinks that the caller's capabilities for each post type let them read.
 *
 * @param string[] $post_types The types to check. Each restricted type slows the query, so leave out types that have no symlinks.
 */
function readable_listing( array $post_types ): Listing {
	$listing = new Listing();

	foreach ( array_filter( array_map( 'get_post_type_object', $post_types ) ) as $type ) {
		$public  = is_post_type_viewable( $type ) || can( $type->cap->read ) ? get_post_stati( array( 'public' => true ) ) : array();
		$private = can( $type->cap->read_private_posts ) ? get_post_stati( array( 'private' => true ) ) : array();
		$others  = can( $type->cap->edit_others_posts ) ? array_diff( get_post_stati(), Site\published_statuses() ) : array();

		if ( ! $public || ! $private || ! $others ) {
			$statuses = array_merge( array( '' ), array_values( $public + $private + $others ) );
			$listing  = $listing->restricted( $type->name, $statuses, get_current_user_id() );
		}
	}

	return $listing;
}

/**
 * Loads the posts of some rows, and drops the rows of those that the caller may not read. Plugins can decide that post by post.
 *
 * @param Row[] $rows
 * @return list<Row>
 */
function readable_rows( array $rows ): array {
	$post_ids = array_merge( array_column( $rows, 'post_id' ), array_column( $rows, 'parent_id' ) );
	_prime_post_caches( array_filter( $post_ids ), false, false );

	return array_values( array_filter( $rows, fn( Row $row ): bool => can_read( $row->post_id ) ) );
}
