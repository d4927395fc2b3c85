<?php
/**
 * Paths in a database that cannot store four-byte characters, such as emoji.
 *
 * @internal
 */

namespace Symlinks\Charset;

const FOUR_BYTES = '/[\xF0-\xF4][\x80-\xBF]{3}/';

/**
 * Percent-encodes the characters that a column cannot hold. A path means the same either way.
 *
 * @template T
 * @param T $value Text, or an array with text in it.
 * @return T
 */
function fit( $value, string $table, string $column ) {
	$encode = fn( array $found ): string => strtolower( rawurlencode( $found[0] ) );

	return map_deep(
		$value,
		fn( $text ) => is_string( $text ) && preg_match( FOUR_BYTES, $text ) && is_three_byte( $table, $column )
			? preg_replace_callback( FOUR_BYTES, $encode, $text )
			: $text
	);
}

/** A normalised path as it was before fit(). */
function restore( string $path ): string {
	return (string) preg_replace_callback( '/%f[0-4](?:%[89ab][\da-f]){3}/', fn( array $found ): string => rawurldecode( $found[0] ), $path );
}

function is_three_byte( string $table, string $column ): bool {
	global $wpdb;

	$charsets = array( $wpdb->charset, $wpdb->get_col_charset( $table, $column ) );

	return in_array( 'utf8', $charsets, true ) || in_array( 'utf8mb3', $charsets, true );
}
