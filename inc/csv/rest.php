<?php
/**
 * `POST symlinks/v1/import/preview` and `…/add`: the two steps of an import. For the import screen alone.
 *
 * @internal
 */

namespace Symlinks\Csv;

use RuntimeException;
use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Entries;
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
		'add'     => array( __NAMESPACE__ . '\rest_add', add_args() ),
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
	} catch ( RuntimeException $error ) {
		$status = $error instanceof UnexpectedValueException ? 400 : 500;

		// With the format, the screen can ask which column is which.
		$format = $reader->format ?? null;

		return new WP_Error( 'symlinks_unreadable_file', $error->getMessage(), compact( 'status', 'format' ) );
	}

	return compact( 'rows', 'reader' ) + array(
		'layout'   => layout_notice( $reader->format ),
		'warnings' => file_warnings( $reader ),
		'old_host' => old_host( $reader ),
	);
}

/**
 * Adds one batch of previewed rows, and answers with those that could not be added after all.
 *
 * @return array{refused: list<array{index: int, result: string, reason: string}>}|WP_Error
 */
function rest_add( WP_REST_Request $request ) {
	$to_addition = fn( array $row ): Addition => Addition::of(
		$row['line'],
		$row['post'],
		Entries\parse_entries( array( $row['entry'] ) )[0],
		$row['former_paths'] ?? array()
	);
	$additions   = array_map( $to_addition, $request['rows'] );

	try {
		Bulk\save_additions( $additions );
	} catch ( RuntimeException $error ) {
		return new WP_Error( 'symlinks_not_saved', $error->getMessage(), array( 'status' => 500 ) );
	}

	if ( $request['last'] ) {
		request_flush();
	}

	$refused = array();
	foreach ( array_diff_key( $additions, Addition::open( $additions ) ) as $index => $addition ) {
		$refused[] = array(
			'index'  => (int) $index,
			'result' => $addition->result,
			'reason' => $addition->reason,
		);
	}

	return compact( 'refused' );
}
