<?php
/**
 * Finds a file's header, and with it the layout, the separator and the columns.
 *
 * @internal
 */

namespace Symlinks\Csv\Header;

use Symlinks\Csv\Cells;
use Symlinks\Csv\Encoding;

/** By layout, the names that each column goes by, in lower case and with letters only. The first two columns are required. */
const LAYOUTS = array(
	'pairs'     => array(
		'path'     => array( 'path' ),
		'target'   => array( 'target' ),
		'redirect' => array( 'redirect' ),
	),
	'redirects' => array(
		'path'   => array( 'source', 'sourceurl', 'redirectfrom' ),
		'target' => array( 'target', 'targeturl', 'redirectto' ),
		'regex'  => array( 'regex', 'enableregex' ),
		'code'   => array( 'code', 'statuscode', 'httpstatuscode' ),
		'type'   => array( 'type' ),
		'status' => array( 'status', 'poststatus' ),
	),
	'export'    => array(
		'post'     => array( 'post' ),
		'slug'     => array( 'slug' ),
		'type'     => array( 'type' ),
		'parent'   => array( 'parent' ),
		'redirect' => array( 'redirect' ),
		'url'      => array( 'url' ),
		'state'    => array( 'state' ),
	),
);

/** How many records may stand above the header. */
const MAX_TITLE_RECORDS = 50;

/**
 * Looks for the header under each separator.
 *
 * @param string $text The start of the file.
 * @return array{layout: string, separator: string, columns: array<string, int>, offset: int, line: int}|null The last two say where the rows start.
 */
function find( string $text ): ?array {
	$headless = null;

	foreach ( Cells\SEPARATORS as $separator ) {
		$offset   = 0;
		$line     = 1;
		$is_first = true;

		for ( $count = 0; $count <= MAX_TITLE_RECORDS && isset( $text[ $offset ] ); $count++ ) {
			$record = Cells\read( $text, $offset, $separator );
			$cells  = array_filter( array_map( 'trim', $record['cells'] ), fn( string $cell ): bool => '' !== $cell );
			$line  += $record['lines'];
			$header = match_layout( $cells );

			if ( $header ) {
				return $header + compact( 'separator', 'offset', 'line' );
			}

			if ( $is_first && is_pair( $cells ) ) {
				$headless ??= $separator;
			}
			$is_first = $is_first && ! $cells;
		}
	}//end foreach

	return null === $headless ? null : array(
		'layout'    => 'pairs',
		'separator' => $headless,
		'columns'   => array_flip( array( 'path', 'target' ) ),
		'offset'    => 0,
		'line'      => 1,
	);
}

/**
 * The layout whose columns a record names.
 *
 * @param array<int, string> $cells The record's cells, by place.
 * @return array{layout: string, columns: array<string, int>}|null
 */
function match_layout( array $cells ): ?array {
	$names = array_map( fn( string $cell ): string => (string) preg_replace( '/[\s\p{Z}\x{FEFF}_"-]/u', '', strtolower( Encoding\repair( $cell ) ) ), $cells );

	foreach ( LAYOUTS as $layout => $known ) {
		$columns = array_filter( array_map( fn( array $aliases ): ?int => array_key_first( array_intersect( $names, $aliases ) ), $known ), 'is_int' );

		if ( ! array_diff_key( array_slice( $known, 0, 2 ), $columns ) ) {
			return compact( 'layout', 'columns' );
		}
	}

	return null;
}

/**
 * Whether a record is plainly a path and a target, so that a file can do without a header.
 *
 * @param array<int, string> $cells The record's cells that are not empty, by place.
 */
function is_pair( array $cells ): bool {
	return array( 0, 1 ) === array_keys( $cells ) && preg_match( '#^(?:\d+$|/|https?://)#i', $cells[1] );
}
