<?php
/**
 * The posts that the dialog of Linked here offers. They may be drafts, and the user must be able to edit them.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Search;
use Symlinks\Site;
use WP_Post_Type;

defined( 'ABSPATH' ) || exit;

const CANDIDATES_PER_PAGE = 20;

/** A search has at most as many hits as one request can link, so that "Select all" always covers all of them. */
const MAX_CANDIDATES = Bulk\BATCH;

/**
 * One page of the posts that match a search. See CandidatePage in src/linked-here/types.ts.
 *
 * @param string $post_type Empty for all.
 * @return array<string, mixed>
 */
function candidates_page( int $parent_id, string $search, string $post_type, int $page ): array {
	$types    = '' === $post_type ? editable_types() : wp_array_slice_assoc( editable_types(), array( $post_type ) );
	$statuses = array_keys( get_post_stati( array( 'show_in_admin_all_list' => true ) ) );
	$found    = Search\find_posts( $search, array_keys( $types ), $statuses, MAX_CANDIDATES + 1, where_editable( $types, $parent_id ) );

	_prime_post_caches( $found, false, true );

	// A plugin can deny single posts, which SQL cannot know.
	$found    = array_filter( $found, fn( int $post_id ): bool => $post_id !== $parent_id && Bulk\can_read( $post_id ) && Bulk\can_edit( $post_id ) );
	$post_ids = array_slice( $found, 0, MAX_CANDIDATES );
	$refusals = array_map( fn( int $post_id ): string => link_refusal( $post_id, $parent_id ), array_combine( $post_ids, $post_ids ) );
	$pages    = (int) ceil( count( $post_ids ) / CANDIDATES_PER_PAGE );
	$page     = max( 1, min( $page, $pages ) );

	$describe = fn( int $post_id ): array => describe_post( $post_id ) + array(
		'link'    => is_post_publicly_viewable( $post_id ) ? Site\real_permalink( $post_id ) : null,
		'refusal' => $refusals[ $post_id ],
	);
	$identify = fn( int $post_id ): array => array(
		'id'   => $post_id,
		'type' => get_post_type( $post_id ),
	);

	return compact( 'page', 'pages' ) + array(
		'items'    => array_map( $describe, array_slice( $post_ids, ( $page - 1 ) * CANDIDATES_PER_PAGE, CANDIDATES_PER_PAGE ) ),
		'total'    => count( $post_ids ),
		'hasMore'  => count( $found ) > MAX_CANDIDATES,
		'linkable' => array_map( $identify, array_keys( $refusals, '', true ) ),
	);
}

/** @return array<string, WP_Post_Type> The types of which the user can link posts, by name. */
function editable_types(): array {
	return array_filter(
		get_post_types( array(), 'objects' ),
		fn( WP_Post_Type $type ): bool => is_linkable_type( $type->name ) && current_user_can( $type->cap->edit_posts )
	);
}

/**
 * A prepared condition on the posts table. It leaves out the parent, and other users' posts of the types where the user cannot edit those.
 *
 * @param array<string, WP_Post_Type> $types
 */
function where_editable( array $types, int $parent_id ): string {
	global $wpdb;

	$choices = array( $wpdb->prepare( 'post_author = %d', get_current_user_id() ) );

	foreach ( $types as $type ) {
		if ( current_user_can( $type->cap->edit_others_posts ) ) {
			$choices[] = $wpdb->prepare( 'post_type = %s', $type->name );
		}
	}

	return "$wpdb->posts.ID <> $parent_id AND (" . implode( ' OR ', $choices ) . ')';
}
