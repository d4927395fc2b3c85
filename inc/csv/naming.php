<?php
/**
 * Reads a sheet by the columns that the user names.
 *
 * @internal
 */

namespace Symlinks\Csv;

use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

const NAMED_COLUMNS = array( 'path', 'target', 'status' );

/**
 * Reads those columns, and of the others only the ones that were recognised.
 *
 * @param array<string, string> $names By column, its header or its number. The status can be `none`.
 * @throws UnexpectedValueException When they do not fit the file.
 */
function apply_named_columns( Format $format, array $names ): void {
	$is_rules = ! in_array( $format->layout, array( '', 'export' ), true ) && $format->titles;
	$kept     = $is_rules ? array_diff( $format->columns, array( '', UNKNOWN_LAYOUT ) ) : array();
	$places   = array();

	foreach ( array_diff_assoc( $names, array( 'status' => 'none' ) ) as $column => $name ) {
		$place = place_of( $name, $format->titles );

		if ( null === $place || $place >= max( count( $format->titles ), count( $format->examples ) ) ) {
			/* translators: 1: A column's name or number, 2: A list of columns. */
			$message = __( 'The file has no column “%1$s”. Its columns are: %2$s.', 'symlinks' );
			throw new UnexpectedValueException( sprintf( $message, $name, describe_columns( $format->titles ) ) );
		}
		$places[ $column ] = $place;
	}

	// A tool can have the status in one column and whether the rule is active in another. Naming either keeps both.
	if ( in_array( $kept[ $places['status'] ?? -1 ] ?? '', CODE_COLUMNS, true ) ) {
		unset( $places['status'] );
	} elseif ( isset( $names['status'] ) ) {
		$kept = array_diff( $kept, CODE_COLUMNS );
	}

	$places += array_flip( array_diff_key( $kept, array_flip( $places ) ) );

	if ( ! isset( $places['path'], $places['target'] ) || array_unique( $places ) !== $places ) {
		throw new UnexpectedValueException( __( 'Name one column for the path and another for the target.', 'symlinks' ) );
	}

	$left_out        = array_fill( 0, max( count( $format->titles ), max( $places ) + 1 ), '' );
	$format->columns = array_values( array_replace( $left_out, array_flip( $places ) ) );
	$format->layout  = $is_rules ? $format->layout : 'sheet';

	// No header has a link or a number for a name.
	if ( array_filter( $format->to_row( $format->titles ), fn( string $cell ): bool => fits_layout( TARGET, $cell ) ) ) {
		$format->header_line = 0;
	}
}

/**
 * @param array<int, string> $titles By place.
 */
function describe_columns( array $titles ): string {
	/* translators: 1: A column's number, 2: Its header. */
	$describe = fn( int $place, string $title ): string => sprintf( __( '%1$d “%2$s”', 'symlinks' ), $place + 1, $title );

	return implode( wp_get_list_item_separator(), array_map( $describe, array_keys( $titles ), $titles ) );
}
