<?php
/**
 * The routes behind the Linked here panel. For the editor alone.
 *
 * @internal
 */

namespace Symlinks\Rest\Linked;

use Symlinks\Bulk\Remove;
use Symlinks\Linking;
use Symlinks\Linking\Report;
use Symlinks\Meta;
use WP_Error;
use WP_REST_Request;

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

	register( 'GET', '', __NAMESPACE__ . '\get_page', array( 'search' => $text ) + compact( 'page' ) );
	register( 'GET', '/candidates', __NAMESPACE__ . '\get_candidates', array( 'search' => $text ) );
	register( 'POST', '/add', __NAMESPACE__ . '\add', array( 'posts' => $ids ) );
	register( 'POST', '/remove', __NAMESPACE__ . '\remove', array( 'token' => $text ) );
	register( 'POST', '/undo', __NAMESPACE__ . '\undo', array( 'key' => $text ) );
}

/**
 * Registers a route for those who may edit the parent. Each post under it is checked on its own.
 *
 * @param array<string, array<string, mixed>> $args
 */
function register( string $method, string $path, callable $callback, array $args ): void {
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

function add( int $parent_id, WP_REST_Request $request ): Report {
	$report       = Linking\link_under( $parent_id, $request['posts'] );
	$report->undo = Linking\offer_undo( $parent_id, array_fill_keys( array_column( $report->changed, 'id' ), null ) );

	return $report;
}

function remove( int $parent_id, WP_REST_Request $request ): Report {
	$post_id  = (int) $request['token'];
	$position = Remove\positions( array( $request['token'] ) )[ $post_id ][0] ?? -1;
	$entry    = Meta\get_entries( $post_id )[ $position ] ?? null;
	$reason   = Linking\change_refusal( $post_id, $parent_id );
	$report   = new Report();

	if ( '' === $reason && ! ( $entry && Linking\is_under( $entry, $parent_id ) ) ) {
		$reason = __( 'Its symlinks have changed since the list was loaded', 'symlinks' );
	}

	if ( '' === $reason ) {
		$removed      = Linking\remove_entry( $post_id, $position );
		$reason       = $removed ? '' : Linking\not_saved();
		$report->undo = Linking\offer_undo( $parent_id, array_filter( array( $post_id => $removed ) ) );
	}
	$report->note( $post_id, $reason );

	return $report;
}

/** @return Report|WP_Error */
function undo( int $parent_id, WP_REST_Request $request ) {
	return Linking\undo( $parent_id, $request['key'] )
		?? new WP_Error( 'symlinks_undo_lapsed', __( 'This can no longer be undone.', 'symlinks' ), array( 'status' => 410 ) );
}
