<?php
/**
 * Works out a file's format from its start.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** How many records are looked at. */
const MAX_RECORDS = 52;

/** By its header, else by its rows, else by its lines. A table of no known layout still gets its separator and titles. */
function detect_format( string $text ): Format {
	$format = new Format();
	$table  = array();

	foreach ( SEPARATORS as $separator ) {
		$records = sample_records( $text, $separator );

		foreach ( $records as $line => $cells ) {
			$header = match_layout( $cells );

			if ( $header ) {
				$format->layout      = $header['layout'];
				$format->columns     = $header['columns'];
				$format->separator   = $separator;
				$format->header_line = $line;

				return with_titles( $format, array_filter( $records, fn( int $at ): bool => $at >= $line, ARRAY_FILTER_USE_KEY ) );
			}
		}

		if ( count( $records ) > count( $table ) ) {
			$table             = $records;
			$format->separator = $separator;
		}
	}//end foreach

	$format->header_line = (int) array_key_first( $table );
	$by_shape            = $table ? match_shape( array_values( $table ) ) : '';

	$by_lines       = match_signature( '' === $by_shape ? $text : evidence_of_lines( $text, $format ) );
	$format->layout = '' === $by_lines ? $by_shape : $by_lines;

	if ( '' !== $by_lines || ( '' !== $by_shape && '' !== match_shape( array_slice( $table, 0, 1 ) ) ) ) {
		$format->header_line = 0;
	}
	$format->columns = layouts()[ $format->layout ]['order'] ?? array();

	return with_titles( $format, '' === $by_lines ? $table : array() );
}

/** @return array<int, list<string>> The first records that have several cells, by line. A title has one, however wide the sheet. */
function sample_records( string $text, string $separator ): array {
	$records = array();
	$offset  = 0;
	$line    = 1;

	for ( $count = 0; $count < MAX_RECORDS && isset( $text[ $offset ] ); $count++ ) {
		$record = read_cells( $text, $offset, $separator );
		$values = cell_values( $record['cells'] );

		if ( count( array_diff( $values, array( '' ) ) ) > 1 ) {
			$records[ $line ] = $values;
		}
		$line += $record['lines'];
	}

	return $records;
}

/**
 * The layout that rows have, unless the first is a header that could put the columns in any order.
 *
 * @param list<list<string>> $records At least one.
 */
function match_shape( array $records ): string {
	$shapes = array_filter( array_map( fn( array $facts ): array => $facts['shape'] ?? array(), layouts() ) );

	foreach ( $shapes as $layout => $shape ) {
		$has_shape = fn( array $cells ): bool => has_shape( $shape, $cells );

		// Redirection's rows may stop after the target, and so may its first.
		$starts_short   = 'redirection' === $layout && has_shape( $shapes['pairs'], $records[0] );
		$may_come_later = $starts_short || isset( layouts()[ $layout ]['is_translated'] );

		if ( array_filter( $may_come_later ? $records : array( $records[0] ), $has_shape ) ) {
			return $layout;
		}
	}

	return '';
}

/**
 * @param array<int, string> $shape
 * @param string[]           $cells
 */
function has_shape( array $shape, array $cells ): bool {
	$fits = fn( string $pattern, int $place ): bool => fits_layout( $pattern, plain_number( $cells[ $place ] ?? '' ) );

	// Only the last cell of a shape may be missing.
	return count( $cells ) >= array_key_last( $shape ) && array_filter( $shape, $fits, ARRAY_FILTER_USE_BOTH ) === $shape;
}

/** The part of a file that can show it to be no table, although some of its lines split into cells. */
function evidence_of_lines( string $text, Format $format ): string {
	// Netlify takes tabs too. Its comments and forced rules tell it from a sheet.
	if ( "\t" === $format->separator && ! preg_match( '/^#|\d!/m', $text ) ) {
		return '';
	}

	return implode( "\n", array_slice( (array) preg_split( '/\r\n?|\n/', $text ), 0, $format->header_line ) );
}

function match_signature( string $text ): string {
	foreach ( layouts() as $layout => $facts ) {
		if ( isset( $facts['signature'] ) && preg_match( "~(*ANYCRLF)^\h*(?:$facts[signature])~im", $text ) ) {
			return $layout;
		}
	}

	return '';
}

/**
 * @param array<int, list<string>> $records From the header on.
 */
function with_titles( Format $format, array $records ): Format {
	list( $first, $second ) = array_merge( $records, array( array(), array() ) );

	$shorten          = fn( string $cell ): string => mb_substr( $cell, 0, 80 );
	$format->titles   = array_map( $shorten, array_slice( $first, 0, 100 ) );
	$format->examples = array_map( $shorten, array_slice( $second, 0, 100 ) );

	return $format;
}
