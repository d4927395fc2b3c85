<?php
/**
 * The routes behind the Linked here panel. For the editor alone.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Entries;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

function register_routes(): void {
	$text = array(
		'type'    => 'string',
		'default' => '',
	);
	$page = array(
		'type'    => 'integer',
		'minimum' => 1,
		'maximum' => 100000000,
		'default' => 1,
	);
	$ids  = array(
		'type'     => 'array',
		'items'    => array( 'type' => 'integer' ),
		'maxItems' => 100,
		'required' => true,
	);

	register_route( 'GET', '', __NAMESPACE__ . '\get_page', array( 'search' => $text ) + compact( 'page' ) );
	register_route( 'GET', '/candidates', __NAMESPACE__ . '\get_candidates', array( 'search' => $text ) );
	register_route( 'POST', '/add', __NAMESPACE__ . '\rest_add', array( 'posts' => $ids ) );
	register_route( 'POST', '/remove', __NAMESPACE__ . '\rest_remove', array( 'token' => $text ) );
	register_route( 'POST', '/undo', __NAMESPACE__ . '\rest_undo', array( 'key' => $text ) );
}

/**
 * Registers a route for those who may edit the parent. Each post under it is checked on its own.
 *
 * @param array<string, array<string, mixed>> $args
 */
function register_route( string $method, string $path, callable $callback, array $args ): void {
	register_rest_route(
		'symlinks/v1',
		'/linked/(?P<parent>[1-9]\d{0,17})' . $path,
		array(
			'methods'             => $method,
			'callback'            => fn( WP_REST_Request $request ) => $callback( parent_id( $request ), $request ),
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', parent_id( $request ) ),
			'show_in_index'       => false,
			'args'                => $args,
		)
	);
}

function parent_id( WP_REST_Request $request ): int {
	return (int) $request->get_url_params()['parent'];
}

function rest_add( int $parent_id, WP_REST_Request $request ): Report {
	$report       = link_under( $parent_id, $request['posts'] );
	$report->undo = offer_undo( $parent_id, array_fill_keys( array_column( $report->changed, 'id' ), null ) );

	return $report;
}

function rest_remove( int $parent_id, WP_REST_Request $request ): Report {
	$post_id  = (int) $request['token'];
	$position = Bulk\token_positions( array( $request['token'] ) )[ $post_id ][0] ?? -1;
	$entry    = Entries\get_entries( $post_id )[ $position ] ?? null;
	$reason   = change_refusal( $post_id, $parent_id );
	$report   = new Report();

	if ( '' === $reason && ! ( $entry && is_under( $entry, $parent_id ) ) ) {
		$reason = __( 'Its symlinks have changed since the list was loaded', 'symlinks' );
	}

	if ( '' === $reason ) {
		$removed      = remove_entry( $post_id, $position );
		$reason       = $removed ? '' : not_saved();
		$report->undo = offer_undo( $parent_id, array_filter( array( $post_id => $removed ) ) );
	}
	$report->note( $post_id, $reason );

	return $report;
}

/** @return Report|WP_Error */
function rest_undo( int $parent_id, WP_REST_Request $request ) {
	return undo( $parent_id, $request['key'] )
		?? new WP_Error( 'symlinks_undo_lapsed', __( 'This can no longer be undone.', 'symlinks' ), array( 'status' => 410 ) );
}
