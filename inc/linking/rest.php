<?php
/**
 * The REST routes behind Linked here. Only that panel uses them.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Index;
use Symlinks\Sections;
use Symlinks\Site;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

function register_routes(): void {
	$text    = array(
		'type'    => 'string',
		'default' => '',
	);
	$number  = fn( int $minimum ): array => compact( 'minimum' ) + array(
		'type'    => 'integer',
		'maximum' => PHP_INT_MAX >> 8,
		'default' => $minimum,
	);
	$search  = array(
		'search' => $text,
		'page'   => $number( 1 ),
	);
	$add     = array(
		'posts'    => array(
			'type'     => 'array',
			'items'    => array( 'type' => 'integer' ),
			'maxItems' => MAX_CANDIDATES,
			'required' => true,
		),
		'children' => array(
			'type'    => 'boolean',
			'default' => false,
		),
	);
	$post    = array( 'post' => $number( 0 ) );
	$sorting = array(
		'type'     => 'string',
		'enum'     => array( 'title-asc', 'title-desc', 'date-asc', 'date-desc' ),
		'required' => true,
	);

	register_route( 'GET', '', __NAMESPACE__ . '\rest_list', $search + $post );
	register_route( 'GET', '/candidates', __NAMESPACE__ . '\rest_candidates', $search + array( 'type' => $text ) );
	register_route( 'POST', '/add', __NAMESPACE__ . '\rest_add', $add );
	register_route( 'POST', '/remove', __NAMESPACE__ . '\rest_remove', array( 'token' => $text ) );
	register_route( 'POST', '/move', __NAMESPACE__ . '\rest_move', $post + array( 'position' => $number( 0 ) ) );
	register_route( 'POST', '/sort', __NAMESPACE__ . '\rest_sort', array( 'by' => $sorting ) );
	register_route( 'POST', '/undo', __NAMESPACE__ . '\rest_undo', array( 'key' => $text ) );
}

/**
 * Registers a route for the users who may edit the parent. The callbacks check each post that they change.
 *
 * @param array<string, array<string, mixed>> $args
 */
function register_route( string $method, string $path, callable $callback, array $args ): void {
	$parent_id = fn( WP_REST_Request $request ): int => (int) $request->get_url_params()['parent'];
	$respond   = function ( WP_REST_Request $request ) use ( $callback, $parent_id ) {
		// The panel reads the list right after each change, and each move builds on the one before.
		Site\read_from_primary();

		return Index\try_query( fn() => $callback( $parent_id( $request ), $request ) ) ?? index_error();
	};

	register_rest_route(
		'symlinks/v1',
		'/linked/(?P<parent>[1-9]\d{0,17})' . $path,
		array(
			'methods'             => $method,
			'callback'            => $respond,
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', $parent_id( $request ) ),
			'show_in_index'       => false,
			'args'                => $args,
		)
	);
}

/** @return array<string, mixed> */
function rest_list( int $parent_id, WP_REST_Request $request ): array {
	return links_page( $parent_id, trim( $request['search'] ), $request['page'], $request['post'] );
}

/** @return array<string, mixed>|WP_Error */
function rest_candidates( int $parent_id, WP_REST_Request $request ) {
	return parent_error( $parent_id ) ?? candidates_page( $parent_id, trim( $request['search'] ), $request['type'], $request['page'] );
}

/** @return Report|WP_Error */
function rest_add( int $parent_id, WP_REST_Request $request ) {
	$report = link_under( $parent_id, $request['posts'], $request['children'] );
	$linked = array();

	if ( is_wp_error( $report ) ) {
		return $report;
	}

	foreach ( array_column( $report->changed, 'id' ) as $post_id ) {
		$linked[ $post_id ] = entry_under( $parent_id, $post_id, $request['children'] );
	}

	/* translators: %s: A number of posts. */
	$report->summarize( sprintf( _n( '%s post linked.', '%s posts linked.', count( $linked ), 'symlinks' ), number_format_i18n( count( $linked ) ) ) );
	$report->undo = offer_undo( $parent_id, compact( 'linked' ) );

	return $report;
}

function rest_remove( int $parent_id, WP_REST_Request $request ): Report {
	// A token begins with its post's ID.
	$post_id = (int) $request['token'];
	$reason  = change_refusal( $post_id, $parent_id );
	$report  = new Report();
	$removed = '' === $reason ? unlink_entry( $post_id, $parent_id, $request['token'] ) : new WP_Error( 'symlinks_refused', $reason );

	$report->note( $post_id, is_wp_error( $removed ) ? $removed->get_error_message() : '' );
	/* translators: %s: Post title. */
	$report->summarize( sprintf( __( '“%s” unlinked.', 'symlinks' ), $report->changed[0]['title'] ?? '' ) );
	$report->undo = is_wp_error( $removed ) ? null : offer_undo( $parent_id, array( 'unlinked' => array( $post_id => $removed ) ) );

	return $report;
}

/** @return Report|WP_Error */
function rest_move( int $parent_id, WP_REST_Request $request ) {
	return arrange_error( $parent_id ) ?? move_post( $parent_id, $request['post'], $request['position'] );
}

/** @return Report|WP_Error */
function rest_sort( int $parent_id, WP_REST_Request $request ) {
	$before = Sections\get_order( $parent_id );
	$report = arrange_error( $parent_id ) ?? sort_posts( $parent_id, $request['by'] );
	$after  = Sections\get_order( $parent_id );

	if ( $report instanceof Report && $before !== $after ) {
		$report->undo = offer_undo( $parent_id, array( 'order' => compact( 'before', 'after' ) ) );
	}

	return $report;
}

/** @return Report|WP_Error */
function rest_undo( int $parent_id, WP_REST_Request $request ) {
	return undo( $parent_id, $request['key'] );
}
