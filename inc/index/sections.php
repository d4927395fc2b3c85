<?php
/**
 * Spares a request the look-up when no row begins as its path does, as is true of most pages of a site.
 *
 * A section is a path's first segment. The rows' sections are kept in a Bloom filter of a fixed size, in an
 * autoloaded option. It can say yes to a section that has no rows, which costs the query, but never no to one that has.
 *
 * @package Symlinks
 */

namespace Symlinks\Index\Sections;

use RuntimeException;
use Symlinks\Index\Options;
use Symlinks\Index\Table;

/**
 * The filter's length in hexadecimal digits. It errs on 1 section in 300 when it holds 1,000, and on 1 in 5 when it holds 10,000.
 *
 * @internal
 */
const LENGTH = 8192;

/**
 * Whether the index may have a row at a path.
 *
 * @internal
 *
 * @param string $path A normalised path.
 */
function may_have( string $path ): bool {
	$filter = get_option( Options\SECTIONS );

	if ( ! is_filter( $filter ) ) {
		return true;
	}

	foreach ( bits( $path ) as $digit => $mask ) {
		if ( ! ( intval( $filter[ $digit ], 16 ) & $mask ) ) {
			// A filter that was started anew is whole only once the rebuild ends.
			return Table\is_behind();
		}
	}

	return true;
}

/**
 * Starts an empty filter, unless there is one. Only a rebuild may, since it adds every row.
 *
 * @internal
 *
 * @return bool Whether it did.
 */
function start(): bool {
	if ( is_filter( Options\read( Options\SECTIONS ) ) ) {
		return false;
	}

	Options\write( Options\SECTIONS, str_repeat( '0', LENGTH ) );

	return true;
}

/**
 * Adds the sections of rows that are about to be stored. None is ever taken out, so no race can lose one.
 *
 * @internal
 *
 * @param string[] $paths Normalised paths.
 * @throws RuntimeException When the option cannot be written.
 */
function add( array $paths ): void {
	for ( $attempt = 1; $attempt <= 20; $attempt++ ) {
		$stored = read();
		$filter = is_filter( $stored ) ? array_reduce( $paths, __NAMESPACE__ . '\with', $stored ) : $stored;

		if ( $filter === $stored || Options\swap( Options\SECTIONS, $stored, $filter ) ) {
			return;
		}
	}

	throw new RuntimeException( 'The sections of the index could not be stored.' );
}

/**
 * The option as the database has it. Unlike Options\read(), it throws when the query fails, which must not pass for "no filter".
 *
 * @internal
 */
function read(): string {
	global $wpdb;

	return Table\select( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", Options\SECTIONS )[0]['option_value'] ?? '';
}

/**
 * Whether an option's value can be read as the filter.
 *
 * @internal
 *
 * @param mixed $value The value.
 */
function is_filter( $value ): bool {
	return is_string( $value ) && LENGTH === strlen( $value );
}

/**
 * A filter with a path's section in it.
 *
 * @internal
 */
function with( string $filter, string $path ): string {
	foreach ( bits( $path ) as $digit => $mask ) {
		$filter[ $digit ] = dechex( intval( $filter[ $digit ], 16 ) | $mask );
	}

	return $filter;
}

/**
 * The two bits that stand for a path's section. They are stored, so changing them takes a new option.
 *
 * @internal
 *
 * @return array<int, int> Masks by the place of their digit.
 */
function bits( string $path ): array {
	$hash = crc32( explode( '/', $path, 2 )[0] );

	return array(
		$hash & ( LENGTH - 1 )           => 1 << ( $hash >> 13 & 3 ),
		( $hash >> 16 ) & ( LENGTH - 1 ) => 1 << ( $hash >> 29 & 3 ),
	);
}
