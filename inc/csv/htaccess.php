<?php
/**
 * Reads the redirects of an Apache `.htaccess` file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The default status of each directive. */
const HTACCESS_REDIRECTS = array(
	'redirect'          => '302',
	'redirectmatch'     => '302',
	'redirectpermanent' => '301',
	'redirecttemp'      => '302',
);

/**
 * The rule on a line, if it has one.
 *
 * @param array<string, string> $context What earlier lines have set.
 * @return list<array<string, string>>
 */
function parse_htaccess( string $line, array &$context ): array {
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
		// One character for each open block: `?` if the block is conditional, such as `<If>`, else `.`.
		$context['blocks'] = $blocks . ( preg_match( '/^<(?:IfModule\s+[^!\s]|VirtualHost)/i', $line ) ? '.' : '?' );
	}

	if ( $row && str_ends_with( $line, '\\' ) ) {
		$row['error'] = __( 'The rule goes on in the next line. Put it on one', 'symlinks' );
	}

	if ( $row && str_contains( $blocks, '?' ) ) {
		$row['condition'] = 'block';
	}

	return $row ? array( $row ) : array();
}

/**
 * @param list<string> $args An optional status, a path and a URL.
 * @return array<string, string>
 */
function parse_htaccess_redirect( string $directive, array $args ): array {
	$code = preg_match( '/^\w+$/D', $args[0] ?? '' ) ? (string) array_shift( $args ) : HTACCESS_REDIRECTS[ $directive ];
	$path = $args[0] ?? '';

	return ( 'redirectmatch' === $directive ? regex_to_path( $path, '/' ) : compact( 'path' ) ) + array(
		'target' => rtrim( $args[1] ?? '', '?' ),
		'code'   => $code,
	);
}

/**
 * @param list<string>          $args A pattern, a substitution, and optional flags.
 * @param array<string, string> $context
 * @return array<string, string>
 */
function parse_rewrite_rule( array $args, array &$context ): array {
	list( $pattern, $target ) = $args + array( '', '' );

	$flags = ',' . strtolower( trim( implode( '', array_slice( $args, 2 ) ), '[]' ) ) . ',';
	$base  = $context['base'] ?? '';
	$row   = regex_to_path( $pattern, $base ) + array( 'condition' => $context['condition'] ?? '' );

	// With the flag `C`, the next rule applies only if this one matched.
	$context['condition'] = preg_match( '/,(?:c|chain),/', $flags ) ? 'chain' : '';

	// A question mark at the end of the target only drops the visitor's query string.
	$row['target'] = ( preg_match( '#^(?:/|https?://|-$)#i', $target ) ? '' : $base ) . rtrim( $target, '?' );

	if ( preg_match( '/,(?:(g|gone)|f|forbidden),/', $flags, $found ) ) {
		return $row + array( 'code' => isset( $found[1] ) ? '410' : '403' );
	}

	if ( '-' !== $target && preg_match( '/,(?:r|redirect)(?:=(\w+))?[,\]]/', $flags, $found ) ) {
		return $row + array( 'code' => $found[1] ?? '302' );
	}

	return $row + array( 'error' => __( 'The rule does not redirect', 'symlinks' ) );
}
