<?php
/**
 * The parameters of the import's REST routes.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

const TEXT  = array( 'type' => 'string' );
const FLAG  = array( 'type' => 'boolean' );
const TEXTS = array(
	'type'  => 'array',
	'items' => TEXT,
);
const COUNT = array(
	'type'    => 'integer',
	'minimum' => 0,
);

/** @return array<string, array<string, mixed>> */
function preview_args(): array {
	$format = array(
		'layout'      => TEXT + array( 'enum' => array_keys( layouts() ) ),
		'separator'   => TEXT + array( 'enum' => SEPARATORS ),
		'header_line' => COUNT,
		'columns'     => TEXTS,
		'titles'      => TEXTS,
		'examples'    => TEXTS,
	);
	$reader = array(
		'offset'   => COUNT,
		'line'     => COUNT,
		'encoding' => TEXT + array( 'enum' => array_keys( BYTE_ORDER_MARKS ) ),
		'format'   => object_of( $format ),
		'context'  => map_of( TEXT ),
		'warnings' => map_of( TEXT ),
		'hosts'    => map_of( COUNT ),
	);

	return array(
		'bytes'     => TEXT + array(
			'maxLength' => 2 * Reader::SLICE,
			'required'  => true,
		),
		'last'      => FLAG + array( 'default' => true ),
		'columns'   => object_of( array(), array_fill_keys( NAMED_COLUMNS, TEXT ) ),
		'from_host' => TEXT + array( 'default' => '' ),
		'reader'    => object_of( $reader ),
	);
}

/** @return array<string, array<string, mixed>> */
function rows_args(): array {
	$row      = array(
		'line'  => COUNT,
		'post'  => COUNT,
		'entry' => Entries\schema()['items'],
	);
	$optional = array(
		'former_paths'  => TEXTS + array( 'maxItems' => Index\MAX_FORMER_PATHS ),
		'keeps_blocked' => FLAG,
	);

	return array(
		'rows' => array(
			'type'     => 'array',
			'maxItems' => Bulk\BATCH,
			'required' => true,
			'items'    => object_of( $row, $optional ),
		),
		'last' => FLAG + array( 'default' => true ),
	);
}

/**
 * @param array<string, mixed> $required Schemas by property.
 * @param array<string, mixed> $optional Schemas by property. No other properties are allowed.
 * @return array<string, mixed>
 */
function object_of( array $required, array $optional = array() ): array {
	return array(
		'type'                 => 'object',
		'properties'           => $required + $optional,
		'required'             => array_keys( $required ),
		'additionalProperties' => false,
	);
}

/**
 * @param array<string, mixed> $schema The schema of each value.
 * @return array<string, mixed>
 */
function map_of( array $schema ): array {
	return array(
		'type'                 => 'object',
		'additionalProperties' => $schema,
	);
}
