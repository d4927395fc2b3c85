<?php
/**
 * Reads an nginx map, whose entries look like `/old /new/;`.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** A comment, a quoted word, a delimiter or a bare word. The group captures all but the comment. */
const NGINX_TOKEN = '/#.*|(?|"((?:\\\\.|[^"\\\\])*+)"|\'((?:\\\\.|[^\'\\\\])*+)\'|([;{}])|((?:\$\{\w+\}|[^\s;{}])++))/';

/**
 * The rules on a line. The file may be a whole configuration, or only the entries of a map.
 *
 * @param array<string, string> $context Its `map` is the variable that the open map block looks up, such as `$uri`.
 * @return list<array<string, string>>
 */
function parse_nginx_map( string $line, array &$context ): array {
	preg_match_all( NGINX_TOKEN, $line, $tokens, PREG_SET_ORDER );
	$rows  = array();
	$words = array();

	foreach ( $tokens as $token ) {
		if ( ! in_array( $token[0], array( ';', '{', '}' ), true ) ) {
			array_push( $words, ...array_slice( $token, 1 ) );
			continue;
		}

		$rows[] = '{' === $token[0] ? null : parse_nginx_statement( $words, ';' === $token[0], $context['map'] ?? '' );

		if ( 'map' === ( $words[0] ?? '' ) || '}' === $token[0] ) {
			$context['map'] = '}' === $token[0] ? '' : $words[1] ?? '';
		}
		$words = array();
	}

	// The opening brace of a map can be on the next line.
	if ( 'map' === ( $words[0] ?? '' ) ) {
		$context['map'] = $words[1] ?? '';
	} else {
		$rows[] = parse_nginx_statement( $words, false, $context['map'] ?? '' );
	}

	return array_values( array_filter( $rows ) );
}

/**
 * One statement as a row, or null if it is not a redirect.
 *
 * @param list<string> $words
 * @param bool         $is_ended Whether a semicolon followed it.
 * @param string       $map      The variable of the map block that it is in, if any.
 * @return array<string, string>|null
 */
function parse_nginx_statement( array $words, bool $is_ended, string $map ): ?array {
	list( $key, $value ) = $words + array( '', '' );

	$row = array(
		'path'   => $key,
		'target' => $value,
	);

	if ( 'rewrite' === $key || ( 'return' === $key && preg_match( '/^30\d$/', $value ) ) ) {
		// `return 301 $new_uri;` only applies the map.
		return preg_match( '/^\$\w+(?:\$is_args\$args)?$/', $words[2] ?? '' ) ? null : array(
			'path'   => $value,
			'target' => $words[2] ?? '',
			/* translators: %s: An nginx directive, such as "rewrite". */
			'error'  => sprintf( __( 'nginx’s “%s” lines cannot be imported, only the entries of a map', 'symlinks' ), $key ),
		);
	}

	if ( '' !== $map && 'include' === $key ) {
		return $row + array( 'error' => __( 'The map includes another file. Import that file too', 'symlinks' ) );
	}

	$is_default = '' !== $map && 'default' === $key && str_contains( $value, '/' );
	if ( ! $is_default && ! preg_match( '#^~|/#', $key ) ) {
		return null;
	}

	if ( ! $is_ended || count( $words ) !== 2 ) {
		return $row + array( 'error' => __( 'An entry of a map needs a path, a target and a semicolon on one line', 'symlinks' ) );
	}

	// A symlink's redirect stays on this site and keeps the query string, just as these variables do.
	$row['target'] = (string) preg_replace( '#^(?:\$scheme|https?)://\$(?:host|http_host|server_name)(?=/)|\$is_args\$args$#', '', $value );
	$row           = ( str_starts_with( $key, '~' ) ? regex_to_path( ltrim( $key, '~*' ), '/' ) : array( 'regex' => $is_default ? '1' : '0' ) ) + $row;

	if ( '0' === $row['regex'] && str_contains( $row['target'], '$' ) ) {
		$row['error'] = __( 'The target has an nginx variable', 'symlinks' );
	}

	// A map of anything but the requested URL, such as `$arg_id`, is a condition.
	return $row + array( 'condition' => '' === $map || preg_match( '/uri(?:_path)?\}?$/', $map ) ? '' : $map );
}
