<?php
/**
 * The two lists of the Linked here panel. See src/linked-here/types.ts.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Site;
use WP_Error;
use WP_Post;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

const PER_PAGE = 10;

/**
 * A page of the symlinks under a parent, newest first.
 *
 * @return array<string, mixed>|WP_Error
 */
function get_page( int $parent_id, WP_REST_Request $request ) {
	return Index\try_query( fn() => read_page( $parent_id, trim( $request['search'] ), $request['page'] ) )
		?? new WP_Error( 'symlinks_no_index', __( 'The index of symlinks could not be read.', 'symlinks' ), array( 'status' => 500 ) );
}

/** @return array<string, mixed> */
function read_page( int $parent_id, string $search, int $page ): array {
	$all     = Bulk\readable_listing( array_filter( get_post_types(), 'Symlinks\Entries\supports' ) )->under( $parent_id );
	$listing = '' === $search ? $all : $all->matching( $search );
	$total   = $all->count();
	$pages   = (int) ceil( ( '' === $search ? $total : $listing->count() ) / PER_PAGE );

	// Removing the last row of the last page leads to the page before.
	$page = max( 1, min( $page, $pages ) );
	$rows = Bulk\readable_rows( $pages ? $listing->page( '', true, ( $page - 1 ) * PER_PAGE, PER_PAGE ) : array() );
	update_postmeta_cache( array_column( $rows, 'post_id' ) );

	return compact( 'total', 'page', 'pages' ) + array(
		'live'  => Index\live_counts( array( $parent_id ) )[ $parent_id ] ?? 0,
		'items' => array_map( __NAMESPACE__ . '\describe_row', $rows ),
	);
}

/** @return array<string, mixed> */
function describe_row( Row $row ): array {
	return describe_post( $row->post_id ) + array(
		'token'    => Bulk\removal_token( $row ),
		'editUrl'  => 'trash' === get_post_status( $row->post_id ) ? null : get_edit_post_link( $row->post_id, 'raw' ),
		'refusal'  => change_refusal( $row->post_id, $row->parent_id ),
		'redirect' => $row->redirect,
		'children' => (bool) $row->children,
		'verdict'  => array(
			'slug'    => null,
			'path'    => $row->path,
			'url'     => Site\path_to_url( $row->path ),
			'state'   => $row->state,
			'warning' => null,
		) + explain_row( $row ),
	);
}

/**
 * In the parent's editor, "this post" would be read as the parent.
 *
 * @return array{message: string, link: string|null}
 */
function explain_row( Row $row ): array {
	$is_waiting = Row::UNPUBLISHED === $row->state && is_post_type_viewable( $row->post_type );

	return $is_waiting ? Messages\message( __( 'Goes live when it is published', 'symlinks' ) ) : Messages\explain( $row );
}

/** @return list<array<string, mixed>> */
function get_candidates( int $parent_id, WP_REST_Request $request ): array {
	return array_map(
		fn( int $post_id ): array => describe_post( $post_id ) + array(
			'link'    => is_post_publicly_viewable( $post_id ) ? Site\real_permalink( $post_id ) : null,
			'refusal' => link_refusal( $post_id, $parent_id ),
		),
		array_values( array_diff( find_candidates( trim( $request['search'] ) ), array( $parent_id ) ) )
	);
}

/** @return array{id: int, title: string, type: string, status: string} The status is a label, and empty for a published post. */
function describe_post( int $post_id ): array {
	$post = get_post( $post_id ) ?? new WP_Post( (object) array() );

	return array(
		'id'     => $post_id,
		'title'  => Messages\title( $post ),
		'type'   => $post->post_type,
		'status' => 'publish' === $post->post_status ? '' : get_post_status_object( $post->post_status )->label ?? '',
	);
}
