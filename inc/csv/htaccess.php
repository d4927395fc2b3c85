<?php
/**
 * Reads the redirects of an Apache `.htaccess` file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The statuses that directives imply. */
const HTACCESS_REDIRECTS = array(
	'redirect'          => '302',
	'redirectmatch'     => '302',
	'redirectpermanent' => '301',
	'redirecttemp'      => '302',
);

/**
 * A line as a row; null when it is no rule.
 *
 * @param array<string, string> $context What earlier lines have set.
 * @return array<string, string>|null
 */
function parse_htaccess( string $line, array &$context ): ?array {
	preg_match_all( '/(?|"([^"]*)"|\'([^\']*)\'|((?:\\\\ |[^ \t])+))/', $line, $found );
	$args      = $found[1];
	$directive = strtolower( (string) array_shift( $args ) );
	$blocks    = $context['blocks'] ?? '';
	$row       = null;

	if ( isset( HTACCESS_REDIRECTS[ $directive ] ) ) {
		$row = parse_htaccess_redirect( $directive, $args );
	} elseif ( 'rewriterule' === $directive ) {
		$row = parse_rewrite_rule( $args, $context );
	} elseif ( 'rewritecond' === $directive ) {
		$context['condition'] = 'RewriteCond';
	} elseif ( 'rewritebase' === $directive ) {
		$context['base'] = trailingslashit( $args[0] ?? '' );
	} elseif ( str_starts_with( $directive, '</' ) ) {
		$context['blocks'] = (string) substr( $blocks, 0, -1 );
	} elseif ( str_starts_with( $directive, '<' ) ) {
		// A character for each open block: `?` for one that holds only sometimes.
		$context['blocks'] = $blocks . ( preg_match( '/^<(?:IfModule\s+[^!\s]|VirtualHost)/i', $line ) ? '.' : '?' );
	}

	if ( $row && str_ends_with( $line, '\\' ) ) {
		$row['fault'] = __( 'The rule goes on in the next line. Put it on one', 'symlinks' );
	}

	return $row && str_contains( $blocks, '?' ) ? array( 'condition' => 'block' ) + $row : $row;
}

/**
 * @param list<string> $args Perhaps a status, then a path and a URL.
 * @return array<string, string>
 */
function parse_htaccess_redirect( string $directive, array $args ): array {
	$code = preg_match( '/^\w+$/D', $args[0] ?? '' ) ? (string) array_shift( $args ) : HTACCESS_REDIRECTS[ $directive ];
	$path = $args[0] ?? '';

	return ( 'redirectmatch' === $directive ? parse_rewrite_pattern( $path, '/' ) : compact( 'path' ) ) + array(
		'target' => rtrim( $args[1] ?? '', '?' ),
		'code'   => $code,
	);
}

/**
 * @param list<string>          $args A pattern, a substitution, and perhaps flags.
 * @param array<string, string> $context
 * @return array<string, string>
 */
function parse_rewrite_rule( array $args, array &$context ): array {
	list( $pattern, $target ) = $args + array( '', '' );

	$flags = ',' . strtolower( trim( implode( '', array_slice( $args, 2 ) ), '[]' ) ) . ',';
	$base  = $context['base'] ?? '';
	$row   = parse_rewrite_pattern( $pattern, $base ) + array( 'condition' => $context['condition'] ?? '' );

	// A chained rule is the condition of the next.
	$context['condition'] = preg_match( '/,(?:c|chain),/', $flags ) ? 'chain' : '';

	// A closing question mark only drops the visitor's query string.
	$row['target'] = ( preg_match( '#^(?:/|https?://|-$)#i', $target ) ? '' : $base ) . rtrim( $target, '?' );

	if ( preg_match( '/,(?:(g|gone)|f|forbidden),/', $flags, $found ) ) {
		return $row + array( 'code' => isset( $found[1] ) ? '410' : '403' );
	}

	if ( '-' !== $target && preg_match( '/,(?:r|redirect)(?:=(\w+))?[,\]]/', $flags, $found ) ) {
		return $row + array( 'code' => $found[1] ?? '302' );
	}

	return $row + array( 'fault' => __( 'The rule does not redirect', 'symlinks' ) );
}

/**
 * A regular expression is one path only when it is literal text from end to end.
 *
 * @param string $base What stands before a path that has no first slash.
 * @return array<string, string>
 */
function parse_rewrite_pattern( string $pattern, string $base ): array {
	if ( ! preg_match( '#^\^(?:\\\\?/\?)?((?:[^\\\\.^$*+?()[\]{}|]|\\\\[^a-z\d])*?)(?:\\\\?/\?)?\$$#iD', $pattern, $found ) ) {
		return array(
			'path'  => $pattern,
			'regex' => '1',
		);
	}

	$path = stripslashes( $found[1] );

	return array(
		'path'  => ( str_starts_with( $path, '/' ) ? '' : $base ) . $path,
		'regex' => '0',
	);
}
