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
use Symlinks\Csv\Cells;
use Symlinks\Csv\Encoding;
use Symlinks\Csv\Header;
use Symlinks\Csv\Import;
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
		'preview' => array( __NAMESPACE__ . '\preview', preview_args() ),
		'add'     => array( __NAMESPACE__ . '\add', add_args() ),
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
 * Says what the rows in a slice of a file would do.
 *
 * @return array{rows: list<Addition>, reader: Reader}|WP_Error
 */
function preview( WP_REST_Request $request ) {
	$reader = new Reader();
	foreach ( $request['reader'] ?? array() as $name => $value ) {
		$reader->$name = $value;
	}

	try {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- JSON cannot carry bytes in an unknown encoding.
		$rows = Import\preview( $reader, (string) base64_decode( $request['bytes'] ), $request['last'] );
	} catch ( RuntimeException $error ) {
		return new WP_Error( 'symlinks_unreadable_file', $error->getMessage(), array( 'status' => $error instanceof UnexpectedValueException ? 400 : 500 ) );
	}

	return compact( 'rows', 'reader' );
}

/**
 * Adds one batch of previewed rows, and answers with those that could not be added after all.
 *
 * @return array{refused: list<Addition>}|WP_Error
 */
function add( WP_REST_Request $request ) {
	$additions = array_map( fn( array $row ): Addition => Addition::of( $row['line'], $row['post'], $row['entry'] ), $request['rows'] );

	try {
		Add\add( $additions );
	} catch ( RuntimeException $error ) {
		return new WP_Error( 'symlinks_not_saved', $error->getMessage(), array( 'status' => 500 ) );
	}

	if ( $request['last'] ) {
		Flush\request();
	}

	return array( 'refused' => array_values( array_diff_key( $additions, Addition::open( $additions ) ) ) );
}

/**
 * The parameters of a preview.
 *
 * @return array<string, array<string, mixed>>
 */
function preview_args(): array {
	$count = array(
		'type'    => 'integer',
		'minimum' => 0,
		'maximum' => Import\MAX_BYTES,
	);

	return array(
		'bytes'  => array(
			'type'      => 'string',
			'maxLength' => 2 * Reader::SLICE,
			'required'  => true,
		),
		'last'   => array(
			'type'    => 'boolean',
			'default' => true,
		),
		'reader' => object_schema(
			array(
				'offset'      => $count,
				'line'        => $count,
				'encoding'    => enum_schema( array_keys( Encoding\MARKS ) ),
				'separator'   => enum_schema( Cells\SEPARATORS ),
				'layout'      => enum_schema( array_keys( Header\LAYOUTS ) ),
				'is_guessing' => array( 'type' => 'boolean' ),
				'columns'     => array(
					'type'                 => 'object',
					'additionalProperties' => $count,
				),
			)
		),
	);
}

/**
 * The parameters of a batch.
 *
 * @return array<string, array<string, mixed>>
 */
function add_args(): array {
	$integer = array( 'type' => 'integer' );

	return array(
		'rows' => array(
			'type'     => 'array',
			'maxItems' => Add\BATCH,
			'required' => true,
			'items'    => object_schema(
				array(
					'line'  => $integer,
					'post'  => $integer,
					'entry' => Meta\schema()['items'],
				)
			),
		),
		'last' => array(
			'type'    => 'boolean',
			'default' => true,
		),
	);
}

/**
 * The schema of an object with exactly these properties.
 *
 * @param array<string, mixed> $properties Schemas by name.
 * @return array<string, mixed>
 */
function object_schema( array $properties ): array {
	return array(
		'type'                 => 'object',
		'properties'           => $properties,
		'required'             => array_keys( $properties ),
		'additionalProperties' => false,
	);
}

/**
 * The schema of a choice among strings.
 *
 * @param string[] $values
 * @return array<string, mixed>
 */
function enum_schema( array $values ): array {
	return array(
		'type' => 'string',
		'enum' => $values,
	);
}
