<?php
/**
 * The list in Linked here: the symlinks under a parent, in the order of its section.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Sections;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** A post with several symlinks under the parent has all of its rows on one page. */
const POSTS_PER_PAGE = 10;

/**
 * One page of the list. See LinkPage in src/linked-here/types.ts.
 *
 * @param int $post_id If this post is among the first in the order, its page is given instead of `$page`.
 * @return array<string, mixed>
 */
function links_page( int $parent_id, string $search, int $page, int $post_id ): array {
	$order    = Sections\get_order( $parent_id );
	$all      = readable_symlinks()->under( $parent_id );
	$matching = '' === $search ? $all : $all->matching( $search );
	$arranged = arranged_posts( $parent_id );
	$first    = '' === $search ? $arranged : Index\listed_posts_in_order( $matching, $order, 0, Sections\MAX_ORDERED );
	$pages    = (int) ceil( Index\count_listed_posts( $matching ) / POSTS_PER_PAGE );
	$index    = array_search( $post_id, $first, true );

	// Removing the last row of the last page leads to the page before.
	$page   = false === $index ? max( 1, min( $page, $pages ) ) : intdiv( $index, POSTS_PER_PAGE ) + 1;
	$offset = ( $page - 1 ) * POSTS_PER_PAGE;

	$post_ids = $offset + POSTS_PER_PAGE <= Sections\MAX_ORDERED
		? array_slice( $first, $offset, POSTS_PER_PAGE )
		: Index\listed_posts_in_order( $matching, $order, $offset, POSTS_PER_PAGE );
	$rows     = Bulk\readable_rows( Index\listed_rows_of( $matching, $post_ids ) );
	update_postmeta_cache( $post_ids );

	$positions = array_flip( $arranged );
	$urls      = readable_url_counts( array( $parent_id ) )[ $parent_id ] ?? array();

	return compact( 'page', 'pages' ) + array(
		'items'     => array_map( fn( Row $row ): array => describe_row( $row, $positions[ $row->post_id ] ?? null ), $rows ),
		'total'     => $all->count(),
		'positions' => arrange_error( $parent_id ) ? 0 : count( $arranged ),
		'canLink'   => Entries\can_link_under( $parent_id, get_current_user_id() ),
		'urls'      => array(
			'under'         => $urls[ $parent_id ] ?? 0,
			'underChildren' => array_sum( $urls ) - ( $urls[ $parent_id ] ?? 0 ),
		),
	);
}

/** @return array<string, mixed> */
function describe_row( Row $row, ?int $position ): array {
	return describe_post( $row->post_id ) + array(
		'token'    => Bulk\removal_token( $row ),
		'editUrl'  => 'trash' === get_post_status( $row->post_id ) ? null : get_edit_post_link( $row->post_id, 'raw' ),
		'refusal'  => '' === $row->source ? change_refusal( $row->post_id, $row->parent_id ) : '',
		'redirect' => $row->redirect,
		'children' => (bool) $row->children,
		'source'   => $row->source,
		'position' => $position,
		'verdict'  => array(
			'slug'      => null,
			'path'      => $row->path,
			'url'       => Site\path_to_url( $row->path ),
			'state'     => $row->state,
			'warning'   => null,
			'isPrivate' => Messages\is_private( $row->post_id ),
		) + explain_row( $row ),
	);
}

/**
 * The usual message for a draft says "this post". In the parent's editor, that would be read as the parent.
 *
 * @return array{message: string, link: string|null}
 */
function explain_row( Row $row ): array {
	$is_waiting = Row::UNPUBLISHED === $row->state && is_post_type_viewable( $row->post_type );

	return $is_waiting ? Messages\message( __( 'Goes live when it is published', 'symlinks' ) ) : Messages\explain( $row );
}

/** @return array{id: int, title: string, type: string, status: string} The status is a label, and empty for a published post. */
function describe_post( int $post_id ): array {
	$post = get_post( $post_id ) ?? new WP_Post( (object) array() );

	return array(
		'id'     => $post_id,
		'title'  => Messages\title( $post ),
		'type'   => $post->post_type,
		'status' => in_array( $post->post_status, array( 'publish', 'inherit' ), true ) ? '' : get_post_status_object( $post->post_status )->label ?? '',
	);
}
