<?php
/**
 * `POST symlinks/v1/import/preview`, `…/check` and `…/add`. Only the import screen uses them.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use UnexpectedValueException;
use WP_Error;
use WP_REST_Request;
use WP_REST_Server;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

/** Registers the routes. Core checks the nonce, as for every request that a cookie authenticates. */
function register_routes(): void {
	$routes = array(
		'preview' => array( __NAMESPACE__ . '\rest_preview', preview_args() ),
		'check'   => array( __NAMESPACE__ . '\rest_check', rows_args() ),
		'add'     => array( __NAMESPACE__ . '\rest_add', rows_args() ),
	);

	foreach ( $routes as $name => list( $callback, $args ) ) {
		register_rest_route(
			'symlinks/v1',
			"/import/$name",
			array(
				'methods'             => WP_REST_Server::CREATABLE,
				'callback'            => $callback,
				'permission_callback' => fn(): bool => current_user_can( Bulk\CAPABILITY ),
				'show_in_index'       => false,
				'args'                => $args,
			)
		);
	}
}

/**
 * Says what the rows in a slice of a file would do, and what is known of the file so far.
 *
 * @return array<string, mixed>|WP_Error See Answer in src/import/types.ts.
 */
function rest_preview( WP_REST_Request $request ) {
	$reader = null;

	try {
		$reader = new Reader( array_diff( $request['columns'] ?? array(), array( '' ) ), $request['from_host'] );
		$reader->resume( $request['reader'] ?? array() );

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- JSON cannot carry bytes in an unknown encoding.
		$rows = preview_import( $reader, (string) base64_decode( $request['bytes'] ), $request['last'] );
	} catch ( UnexpectedValueException $error ) {
		// With the format, the screen can ask which column is which.
		$data = array(
			'status' => 400,
			'format' => $reader->format ?? null,
		);

		return new WP_Error( 'symlinks_unreadable_file', error_text( $error ), $data );
	}

	return compact( 'rows', 'reader' ) + array(
		'layout'   => layout_notice( $reader->format ),
		'warnings' => file_warnings( $reader ),
		'old_host' => old_host( $reader ),
	);
}

/**
 * Validates rows whose post the screen has found by following a chain of rules.
 *
 * @return Addition[]|WP_Error
 */
function rest_check( WP_REST_Request $request ) {
	$rows = array_map( __NAMESPACE__ . '\to_addition', $request['rows'] );

	try {
		validate_rows( $rows );
	} catch ( UnexpectedValueException $error ) {
		return new WP_Error( 'symlinks_no_index', error_text( $error ), array( 'status' => 500 ) );
	}

	return $rows;
}

/**
 * Adds one batch of previewed rows. The response lists those that were not added, or that are not live.
 *
 * @return array{reported: list<array{index: int, result: string, reason: string}>, index_error: string}
 */
function rest_add( WP_REST_Request $request ): array {
	$rows        = array_map( __NAMESPACE__ . '\to_addition', $request['rows'] );
	$index_error = add_rows( $rows );
	$reported    = array();

	if ( $request['last'] ) {
		request_flush();
	}

	foreach ( array_filter( $rows, fn( Addition $row ): bool => '' !== $row->reason ) as $index => $row ) {
		$reported[] = array(
			'index'  => (int) $index,
			'result' => $row->result,
			'reason' => $row->reason,
		);
	}

	return compact( 'reported', 'index_error' );
}
