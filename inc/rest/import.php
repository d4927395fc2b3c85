<?php
/**
 * `POST symlinks/v1/import/preview` and `…/add`: the two steps of an import. For the import screen alone.
 *
 * @internal
 */

namespace Symlinks\Rest\Import;

use RuntimeException;
use Symlinks\Bulk\Access;
use Symlinks\Bulk\Add;
use Symlinks\Bulk\Addition;
use Symlinks\Csv\Import;
use Symlinks\Csv\Import_Schema;
use Symlinks\Csv\Notices;
use Symlinks\Csv\Reader;
use Symlinks\Flush;
use Symlinks\Meta;
use UnexpectedValueException;
use WP_Error;
use WP_REST_Request;
use WP_REST_Server;

/** Registers the routes. Core checks the nonce, as for every request that a cookie authenticates. */
function register_routes(): void {
	$routes = array(
		'preview' => array( __NAMESPACE__ . '\preview', Import_Schema\preview_args() ),
		'add'     => array( __NAMESPACE__ . '\add', Import_Schema\add_args() ),
	);

	foreach ( $routes as $name => list( $callback, $args ) ) {
		register_rest_route(
			'symlinks/v1',
			"/import/$name",
			array(
				'methods'             => WP_REST_Server::CREATABLE,
				'callback'            => $callback,
				'permission_callback' => fn(): bool => current_user_can( Access\CAPABILITY ),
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
function preview( WP_REST_Request $request ) {
	$reader = null;

	try {
		$reader = new Reader( array_diff( $request['columns'] ?? array(), array( '' ) ), $request['from_host'] );
		$reader->resume( $request['reader'] ?? array() );

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- JSON cannot carry bytes in an unknown encoding.
		$rows = Import\preview( $reader, (string) base64_decode( $request['bytes'] ), $request['last'] );
	} catch ( RuntimeException $error ) {
		$status = $error instanceof UnexpectedValueException ? 400 : 500;

		// With the format, the screen can ask which column is which.
		$format = $reader->format ?? null;

		return new WP_Error( 'symlinks_unreadable_file', $error->getMessage(), compact( 'status', 'format' ) );
	}

	return compact( 'rows', 'reader' ) + array(
		'layout'   => Notices\layout( $reader->format ),
		'warnings' => Notices\warnings( $reader ),
		'old_host' => Notices\old_host( $reader ),
	);
}

/**
 * Adds one batch of previewed rows, and answers with those that could not be added after all.
 *
 * @return array{refused: list<array{index: int, result: string, reason: string}>}|WP_Error
 */
function add( WP_REST_Request $request ) {
	$to_addition = fn( array $row ): Addition => Addition::of(
		$row['line'],
		$row['post'],
		Meta\tidy( array( $row['entry'] ) )[0],
		$row['former_paths'] ?? array()
	);
	$additions   = array_map( $to_addition, $request['rows'] );

	try {
		Add\add( $additions );
	} catch ( RuntimeException $error ) {
		return new WP_Error( 'symlinks_not_saved', $error->getMessage(), array( 'status' => 500 ) );
	}

	if ( $request['last'] ) {
		Flush\request();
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
