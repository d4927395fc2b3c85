<?php
/**
 * Reads a record as a header.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** Stands for a column of which nobody has said what it holds. One that is left out on purpose has an empty name. */
const UNKNOWN_LAYOUT = '?';

/**
 * The layout whose columns a record names.
 *
 * @param list<string> $cells
 * @return array{layout: string, columns: list<string>}|null
 */
function match_layout( array $cells ): ?array {
	$names = array_map( __NAMESPACE__ . '\simplify_header', $cells );

	foreach ( count( $names ) > 1 ? layouts() : array() as $layout => $facts ) {
		$required = $facts['header'] ?? array();
		$is_named = fn( string $pattern ): bool => 1 === count( array_unique( named_column( $pattern, $names ) ) );

		// Where two columns could be the path, only the user knows which is.
		if ( $required && array_filter( $required, $is_named ) === $required ) {
			return compact( 'layout' ) + array( 'columns' => header_columns( $required + ( $facts['optional'] ?? array() ), $names ) );
		}
	}

	return null;
}

/**
 * What each place holds.
 *
 * @param array<string, string> $patterns By column.
 * @param list<string>          $names
 * @return list<string>
 */
function header_columns( array $patterns, array $names ): array {
	$columns = array_map( fn( string $name ): string => fits_layout( REMARKS, $name ) ? '' : UNKNOWN_LAYOUT, $names );

	foreach ( $patterns as $column => $pattern ) {
		$columns = array_replace( $columns, array_fill_keys( array_slice( array_keys( named_column( $pattern, $names ) ), 0, 1 ), $column ) );
	}

	return array_values( $columns );
}

/**
 * @param list<string> $names
 * @return array<int, string> Those that fit the pattern, by place.
 */
function named_column( string $pattern, array $names ): array {
	return array_filter( $names, fn( string $name ): bool => fits_layout( $pattern, $name ) );
}

/** A header's name, without what people spell in different ways. */
function simplify_header( string $cell ): string {
	return (string) preg_replace( '/[\s\p{Z}\x{FEFF}_":-]/u', '', strtolower( $cell ) );
}

/**
 * The place of a column that the user gave by its header or by its number.
 *
 * @param list<string> $cells The header, or the first row.
 */
function place_of( string $name, array $cells ): ?int {
	if ( preg_match( '/^[1-9]\d{0,3}$/D', $name ) ) {
		return (int) $name - 1;
	}

	return array_key_first( array_intersect( array_map( __NAMESPACE__ . '\simplify_header', $cells ), array( simplify_header( $name ) ) ) );
}
