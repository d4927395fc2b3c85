<?php
/**
 * Works out a file's format from its first slice.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** How many records are examined. */
const MAX_RECORDS = 52;

/**
 * Recognises a layout by its header, else by the shape of its rows, else by its lines.
 * For a table of no known layout, the format still has the separator and the titles, so that the user can name the columns.
 */
function detect_format( string $text ): Format {
	$format = new Format();
	$table  = array();

	foreach ( SEPARATORS as $separator ) {
		$records = sample_records( $text, $separator );

		foreach ( $records as $line => $cells ) {
			$header = match_header( $cells );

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

	$by_shape       = $table ? match_shape( array_values( $table ) ) : '';
	$by_lines       = match_signature( $text, '' === $by_shape ? $text : lines_before_table( $text, $format ) );
	$format->layout = '' === $by_lines ? $by_shape : $by_lines;

	// The first record is a translated header, unless it has the shape of a row too.
	if ( '' !== $by_lines || ( '' !== $by_shape && '' !== match_shape( array_slice( $table, 0, 1 ) ) ) ) {
		$format->header_line = 0;
	}
	$format->columns = layouts()[ $format->layout ]['order'] ?? array();

	return with_titles( $format, '' === $by_lines ? $table : array() );
}

/**
 * The first records with at least two values. That leaves out a title, which has one value however wide the sheet is.
 *
 * @return array<int, list<string>> By line number.
 */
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
 * The layout whose shape the first record has. Later records count only for some layouts,
 * because an unknown first record may be a header that puts the columns in another order.
 *
 * @param list<list<string>> $records At least one.
 */
function match_shape( array $records ): string {
	foreach ( layouts() as $layout => $definition ) {
		$starts_short      = isset( $definition['short_shape'] ) && has_shape( $definition['short_shape'], $records[0] );
		$any_record_counts = $starts_short || isset( $definition['is_translated'] );

		foreach ( $definition['shapes'] ?? array() as $shape ) {
			if ( array_filter( $any_record_counts ? $records : array( $records[0] ), fn( array $cells ): bool => has_shape( $shape, $cells ) ) ) {
				return $layout;
			}
		}
	}

	return '';
}

/**
 * @param array<int, string> $shape
 * @param string[]           $cells
 */
function has_shape( array $shape, array $cells ): bool {
	$fits = fn( string $pattern, int $position ): bool => cell_matches( $pattern, plain_number( $cells[ $position ] ?? '' ) );

	// Only the last cell of a shape may be missing.
	return count( $cells ) >= array_key_last( $shape ) && array_filter( $shape, $fits, ARRAY_FILTER_USE_BOTH ) === $shape;
}

/** The lines of a file that may show that it is not a table, although later lines split into cells. */
function lines_before_table( string $text, Format $format ): string {
	// Netlify's columns can be separated by tabs too. Only a comment or a forced status, such as `301!`, tells its file from a sheet.
	if ( "\t" === $format->separator && ! preg_match( '/^#|\d!/m', $text ) ) {
		return '';
	}

	return implode( "\n", array_slice( (array) preg_split( '/\r\n?|\n/', $text ), 0, $format->header_line ) );
}

/**
 * The first layout whose signature matches a line.
 *
 * @param string $text      The first slice.
 * @param string $non_table The part of it in which any signature counts.
 */
function match_signature( string $text, string $non_table ): string {
	foreach ( layouts() as $layout => $definition ) {
		$lines = isset( $definition['is_unmistakable'] ) ? $text : $non_table;

		if ( isset( $definition['signature'] ) && preg_match( "~(*ANYCRLF)^\h*(?:$definition[signature])~im", $lines ) ) {
			return $layout;
		}
	}

	return '';
}

/**
 * Stores the start of the first two records, which the user sees when naming the columns.
 *
 * @param array<int, list<string>> $records From the header on.
 */
function with_titles( Format $format, array $records ): Format {
	list( $first, $second ) = array_merge( $records, array( array(), array() ) );

	$shorten          = fn( string $cell ): string => mb_substr( $cell, 0, 80 );
	$format->titles   = array_map( $shorten, array_slice( $first, 0, 100 ) );
	$format->examples = array_map( $shorten, array_slice( $second, 0, 100 ) );

	return $format;
}
