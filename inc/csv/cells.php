<?php
/**
 * Reads and writes the cells of a CSV record.
 *
 * PHP's own functions will not do: they end no line at a lone CR, count no lines, and let one stray quote swallow the rest of a file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

const SEPARATORS = array( ',', ';', "\t", '|' );

/** What a spreadsheet would run as a formula, after any apostrophes. Counting those makes the guard reversible. */
const FORMULA = "'*(?:\s*[=+\-@]|[\t\r])";

/**
 * Reads one record, and moves on past its line end.
 *
 * @param string $text   Any encoding that agrees with ASCII.
 * @param int    $offset Where the record starts.
 * @return array{cells: list<string>, lines: int, is_broken: bool} A record is broken when a quote is left open.
 */
function read_cells( string $text, int &$offset, string $separator ): array {
	$between = preg_quote( $separator, '/' );
	$pattern = "/\G(?: *+\"((?:[^\"]++|\"\")*+)\" *+|([^$between\r\n]*+))($between|\r\n?|\n|\z)/";
	$start   = $offset;
	$record  = array(
		'cells'     => array(),
		'is_broken' => false,
	);

	do {
		// Only a cell too vast for PCRE fails to match.
		if ( ! preg_match( $pattern, $text, $found, 0, $offset ) ) {
			$found = array( substr( $text, $offset ), '', '"', '' );
		}

		$offset             += strlen( $found[0] );
		$record['cells'][]   = str_replace( '""', '"', $found[1] ) . $found[2];
		$record['is_broken'] = $record['is_broken'] || str_starts_with( ltrim( $found[2] ), '"' );
	} while ( $found[3] === $separator );

	return $record + array( 'lines' => (int) preg_match_all( '/\r\n?|\n/', substr( $text, $start, $offset - $start ) ) );
}

/**
 * Reads one line, and moves on past its end.
 *
 * @return array{cells: list<string>, lines: int, is_broken: bool} As read_cells() gives it, with the line as one cell.
 */
function read_line( string $text, int &$offset ): array {
	$line    = substr( $text, $offset, strcspn( $text, "\r\n", $offset ) );
	$offset += strlen( $line );
	$offset += "\r\n" === substr( $text, $offset, 2 ) ? 2 : 1;

	return array(
		'cells'     => array( $line ),
		'lines'     => 1,
		'is_broken' => false,
	);
}

/**
 * @param list<string> $cells As bytes.
 * @return list<string>
 */
function cell_values( array $cells ): array {
	return array_map( fn( string $cell ): string => cell_value( repair_encoding( $cell ) ), $cells );
}

/**
 * A cell's value, without outer whitespace and without a guard against formulas: ours, or Redirection's.
 *
 * @param string $cell UTF-8.
 */
function cell_value( string $cell ): string {
	$cell = (string) preg_replace( '/^[\s\p{Z}\x{FEFF}\0]+|(?<![\s\p{Z}])[\s\p{Z}\0]+$/u', '', $cell );

	return (string) preg_replace( "/^(?:'|\[FORMULA\] )(?=" . FORMULA . ')/', '', $cell );
}

/** A value with a whole number in plain digits. A spreadsheet can save 301 as 301.0 or 3.01E+02. */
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
	// Where Excel splits at semicolons, a bare one could start a new cell with a formula.
	$quote = fn( string $cell ): string => strpbrk( $cell, ",;\"\t\r\n" ) ? '"' . str_replace( '"', '""', $cell ) . '"' : $cell;

	return implode( ',', array_map( fn( string $value ): string => $quote( guard_cell( $value ) ), $values ) ) . "\r\n";
}
