<?php
/**
 * Reads Netlify's `_redirects` file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/**
 * A line, `from [key=value…] to [status[!]] [condition=value…]`, as a row; null when it is a comment.
 *
 * @return array<string, string>|null
 */
function parse_netlify( string $line ): ?array {
	$words = (array) preg_split( '/[\s\p{Z}]+/u', (string) preg_replace( '/(?:^|\s)#.*/', '', $line ), -1, PREG_SPLIT_NO_EMPTY );
	$path  = array_shift( $words );

	if ( ! is_string( $path ) ) {
		return null;
	}

	$conditions = (array) preg_grep( '#^[^/:=]+=#', $words );
	$others     = array_map( 'strval', array_values( array_diff_key( $words, $conditions ) ) );

	return array(
		'path'      => $path,
		'target'    => $others[0] ?? '',
		'code'      => rtrim( implode( ' ', array_slice( $others, 1 ) ), '!' ),
		'condition' => implode( ' ', $conditions ),
	);
}
