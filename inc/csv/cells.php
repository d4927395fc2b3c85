<?php
/**
 * Reads and writes the cells of a CSV record.
 *
 * PHP's fgetcsv() is not used. It does not treat a lone CR as a line end, does not count lines,
 * and after one stray quote reads the rest of the file as a single cell.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

const SEPARATORS = array( ',', ';', "\t", '|' );

/** The start of a cell that a spreadsheet runs as a formula. Leading apostrophes match too, so that `'=a` survives an export and an import. */
const FORMULA = "'*(?:\s*[=+\-@]|[\t\r])";

/**
 * Reads one record, and moves the offset past its line end.
 *
 * @param string $text   In any ASCII-compatible encoding.
 * @param int    $offset Where the record starts.
 * @return array{cells: list<string>, lines: int, has_open_quote: bool}
 */
function read_cells( string $text, int &$offset, string $separator ): array {
	$between = preg_quote( $separator, '/' );
	$pattern = "/\G(?: *+\"((?:[^\"]++|\"\")*+)\" *+|([^$between\r\n]*+))($between|\r\n?|\n|\z)/";
	$start   = $offset;
	$record  = array(
		'cells'          => array(),
		'has_open_quote' => false,
	);

	do {
		// The match fails only if a cell is too large for PCRE. Report that as an open quote.
		if ( ! preg_match( $pattern, $text, $found, 0, $offset ) ) {
			$found = array( substr( $text, $offset ), '', '"', '' );
		}

		$offset                  += strlen( $found[0] );
		$record['cells'][]        = str_replace( '""', '"', $found[1] ) . $found[2];
		$record['has_open_quote'] = $record['has_open_quote'] || str_starts_with( ltrim( $found[2] ), '"' );
	} while ( $found[3] === $separator );

	return $record + array( 'lines' => (int) preg_match_all( '/\r\n?|\n/', substr( $text, $start, $offset - $start ) ) );
}

/**
 * Reads one line, and moves the offset past its end.
 *
 * @return array{cells: list<string>, lines: int, has_open_quote: bool} The same shape as read_cells() returns, with the line as one cell.
 */
function read_line( string $text, int &$offset ): array {
	$line    = substr( $text, $offset, strcspn( $text, "\r\n", $offset ) );
	$offset += strlen( $line );
	$offset += "\r\n" === substr( $text, $offset, 2 ) ? 2 : 1;

	return array(
		'cells'          => array( $line ),
		'lines'          => 1,
		'has_open_quote' => false,
	);
}

/**
 * @param list<string> $cells In the file's encoding.
 * @return list<string>
 */
function cell_values( array $cells ): array {
	return array_map( fn( string $cell ): string => cell_value( repair_encoding( $cell ) ), $cells );
}

/**
 * A cell's value, without outer whitespace and without the prefix that this plugin or Redirection puts before a formula.
 *
 * @param string $cell UTF-8.
 */
function cell_value( string $cell ): string {
	$cell = (string) preg_replace( '/^[\s\p{Z}\x{FEFF}\0]+|(?<![\s\p{Z}])[\s\p{Z}\0]+$/u', '', $cell );

	return (string) preg_replace( "/^(?:'|\[FORMULA\] )(?=" . FORMULA . ')/', '', $cell );
}

/** Writes a whole number as plain digits, since a spreadsheet can save 301 as 301.0 or 3.01E+02. Other values are unchanged. */
function plain_number( string $value ): string {
	$number = (float) $value;

	return is_numeric( $value ) && abs( $number ) < 1e15 && floor( $number ) === $number ? (string) (int) $number : $value;
}

/** Keeps a spreadsheet from running a value as a formula. */
function guard_cell( string $value ): string {
	return preg_match( '/^' . FORMULA . '/', $value ) ? "'$value" : $value;
}

/**
 * One record, with its line end.
 *
 * @param string[] $values
 */
function write_cells( array $values ): string {
	// Semicolons are quoted too. In some locales Excel splits at them, and the new cell could start with a formula.
	$quote = fn( string $cell ): string => strpbrk( $cell, ",;\"\t\r\n" ) ? '"' . str_replace( '"', '""', $cell ) . '"' : $cell;

	return implode( ',', array_map( fn( string $value ): string => $quote( guard_cell( $value ) ), $values ) ) . "\r\n";
}
