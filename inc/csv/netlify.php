<?php
/**
 * Reads Netlify's `_redirects` file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/**
 * The rule on a line, unless the line is a comment. The syntax is `from [key=value…] to [status[!]] [condition=value…]`.
 *
 * @return list<array<string, string>>
 */
function parse_netlify( string $line ): array {
	$words = (array) preg_split( '/[\s\p{Z}]+/u', (string) preg_replace( '/(?:^|\s)#.*/', '', $line ), -1, PREG_SPLIT_NO_EMPTY );
	$path  = array_shift( $words );

	if ( ! is_string( $path ) ) {
		return array();
	}

	$conditions = (array) preg_grep( '#^[^/:=]+=#', $words );
	$others     = array_map( 'strval', array_values( array_diff_key( $words, $conditions ) ) );

	$row = array(
		'path'      => $path,
		'target'    => $others[0] ?? '',
		'code'      => rtrim( implode( ' ', array_slice( $others, 1 ) ), '!' ),
		'condition' => implode( ' ', $conditions ),
	);

	return array( $row );
}
