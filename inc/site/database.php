<?php
/**
 * What differs between databases: read replicas, and character sets without four-byte characters such as emoji.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const FOUR_BYTE_CHARACTER = '/[\xF0-\xF4][\x80-\xBF]{3}/';

/**
 * Percent-encodes the characters that a column cannot hold. A path means the same either way.
 *
 * @template T
 * @param T $value Text, or an array with text in it.
 * @return T
 */
function encode_for_column( $value, string $table, string $column ) {
	$encode = fn( array $found ): string => strtolower( rawurlencode( $found[0] ) );

	return map_deep(
		$value,
		fn( $text ) => is_string( $text ) && preg_match( FOUR_BYTE_CHARACTER, $text ) && is_three_byte_column( $table, $column )
			? preg_replace_callback( FOUR_BYTE_CHARACTER, $encode, $text )
			: $text
	);
}

/** A normalised path as it was before encode_for_column(). */
function decode_from_column( string $path ): string {
	return (string) preg_replace_callback( '/%f[0-4](?:%[89ab][\da-f]){3}/', fn( array $found ): string => rawurldecode( $found[0] ), $path );
}

function is_three_byte_column( string $table, string $column ): bool {
	global $wpdb;

	$charsets = array( $wpdb->charset, $wpdb->get_col_charset( $table, $column ) );

	return in_array( 'utf8', $charsets, true ) || in_array( 'utf8mb3', $charsets, true );
}

/** Asks a drop-in that reads from replicas, as HyperDB and LudicrousDB do, to stop for this request. */
function read_from_primary(): void {
	foreach ( array( 'send_reads_to_primaries', 'send_reads_to_masters' ) as $method ) {
		if ( method_exists( $GLOBALS['wpdb'], $method ) ) {
			$GLOBALS['wpdb']->$method();
			return;
		}
	}
}
