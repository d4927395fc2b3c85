<?php
/**
 * Works out what each column of a table holds: from its header, or from the columns that the user names.
 *
 * @internal
 */

namespace Symlinks\Csv;

use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/** Marks a column whose header was not recognised. The user is warned that it is not read. */
const UNKNOWN_COLUMN = '?';

/** The columns that a user can name. */
const NAMED_COLUMNS = array( 'path', 'target', 'status' );

/**
 * The layout that a record is the header of, if any.
 *
 * @param list<string> $cells
 * @return array{layout: string, columns: list<string>}|null
 */
function match_header( array $cells ): ?array {
	$names = array_map( __NAMESPACE__ . '\simplify_header', $cells );

	foreach ( count( $names ) > 1 ? layouts() : array() as $layout => $definition ) {
		$required = $definition['header'] ?? array();
		$is_named = fn( string $pattern ): bool => 1 === count( array_unique( matching_headers( $pattern, $names ) ) );

		// If two headers could both mean the path, such as `URL` and `Old URL`, the user has to choose.
		if ( $required && array_filter( $required, $is_named ) === $required ) {
			return compact( 'layout' ) + array( 'columns' => header_columns( $required + ( $definition['optional'] ?? array() ), $names ) );
		}
	}

	return null;
}

/**
 * What each column holds.
 *
 * @param array<string, string> $patterns By column.
 * @param list<string>          $names
 * @return list<string>
 */
function header_columns( array $patterns, array $names ): array {
	$columns = array_map( fn( string $name ): string => cell_matches( IGNORED_HEADERS, $name ) ? '' : UNKNOWN_COLUMN, $names );

	foreach ( $patterns as $column => $pattern ) {
		$columns = array_replace( $columns, array_fill_keys( array_slice( array_keys( matching_headers( $pattern, $names ) ), 0, 1 ), $column ) );
	}

	return array_values( $columns );
}

/**
 * @param list<string> $names
 * @return array<int, string> The names that match the pattern, by position.
 */
function matching_headers( string $pattern, array $names ): array {
	return array_filter( $names, fn( string $name ): bool => cell_matches( $pattern, $name ) );
}

/** A header in lower case and without spaces or punctuation, so that `Old URL` and `old_url` are equal. */
function simplify_header( string $cell ): string {
	return (string) preg_replace( '/[\s\p{Z}\x{FEFF}_":-]/u', '', strtolower( $cell ) );
}

/**
 * The zero-based position of a column that the user gave by its header or by its number.
 *
 * @param list<string> $cells The header, or the first row.
 */
function column_position( string $name, array $cells ): ?int {
	if ( preg_match( '/^[1-9]\d{0,3}$/D', $name ) ) {
		return (int) $name - 1;
	}

	return array_key_first( array_intersect( array_map( __NAMESPACE__ . '\simplify_header', $cells ), array( simplify_header( $name ) ) ) );
}

/**
 * Changes a format to read the columns that the user named. Other columns are still read if they were recognised.
 *
 * @param array<string, string> $names By column, its header or its number. The status can be `none`.
 * @throws UnexpectedValueException If the file has no such columns.
 */
function apply_named_columns( Format $format, array $names ): void {
	$keeps_layout = ! in_array( $format->layout, array( '', 'export' ), true ) && $format->titles;
	$kept         = $keeps_layout ? array_diff( $format->columns, array( '', UNKNOWN_COLUMN ) ) : array();
	$positions    = array();

	foreach ( array_diff_assoc( $names, array( 'status' => 'none' ) ) as $column => $name ) {
		$position = column_position( $name, $format->titles );

		if ( null === $position || $position >= max( count( $format->titles ), count( $format->examples ) ) ) {
			/* translators: 1: A column's name or number, 2: A list of columns. */
			$message = __( 'The file has no column “%1$s”. Its columns are: %2$s.', 'symlinks' );
			throw new UnexpectedValueException( esc_html( sprintf( $message, $name, describe_columns( $format->titles ) ) ) );
		}
		$positions[ $column ] = $position;
	}

	// Some tools have one column for the HTTP status and another for active or inactive. If the user names either, both are read.
	if ( in_array( $kept[ $positions['status'] ?? -1 ] ?? '', CODE_COLUMNS, true ) ) {
		unset( $positions['status'] );
	} elseif ( isset( $names['status'] ) ) {
		$kept = array_diff( $kept, CODE_COLUMNS );
	}

	$positions += array_flip( array_diff_key( $kept, array_flip( $positions ) ) );

	if ( ! isset( $positions['path'], $positions['target'] ) || array_unique( $positions ) !== $positions ) {
		throw new UnexpectedValueException( esc_html__( 'Name one column for the path and another for the target.', 'symlinks' ) );
	}

	$left_out        = array_fill( 0, max( count( $format->titles ), max( $positions ) + 1 ), '' );
	$format->columns = array_values( array_replace( $left_out, array_flip( $positions ) ) );
	$format->layout  = $keeps_layout ? $format->layout : 'sheet';

	// A first row that holds a link or a number is data, not a header.
	if ( array_filter( $format->to_row( $format->titles ), fn( string $cell ): bool => cell_matches( TARGET_PATTERN, $cell ) ) ) {
		$format->header_line = 0;
	}
}

/**
 * Lists columns for a message, such as: 1 “Old”, 2 “New”.
 *
 * @param array<int, string> $titles By position.
 */
function describe_columns( array $titles ): string {
	/* translators: 1: A column's number, 2: Its header. */
	$describe = fn( int $position, string $title ): string => sprintf( __( '%1$d “%2$s”', 'symlinks' ), $position + 1, $title );

	return implode( wp_get_list_item_separator(), array_map( $describe, array_keys( $titles ), $titles ) );
}
