<?php
/**
 * Reads paths and addresses as people type or paste them.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Normalises a slug as somebody typed or pasted it.
 *
 * @param string $typed A path or a full URL; any bytes.
 * @return string|null Null when it is unusable.
 */
function normalize_typed( string $typed ): ?string {
	$text = preg_replace( '/^[\s\p{Z}\x{FEFF}]+|(?<![\s\p{Z}])[\s\p{Z}]+$/u', '', $typed );
	if ( null === $text ) {
		return null;
	}

	$text = with_scheme( without_query( $text ) );
	if ( is_url( $text ) ) {
		$text = relative_to_home( $text ) ?? '';
	}

	// Whitespace beside a slash is removed. Other whitespace becomes a hyphen.
	$text = (string) preg_replace( array( '/[\t\p{Zs}]+/u', '#(?<=^|/) | (?=/|$)#', '/ /' ), array( ' ', '', '-' ), $text );
	$path = normalize_encoded( $text );

	// Tidying can uncover the site's address, as in `/example.com/offer`. Normalising twice must give the same as once.
	if ( null !== $path && with_scheme( $path ) !== $path ) {
		return normalize_typed( $path );
	}

	return '' === $path || null === $path || mb_strlen( rawurldecode( $path ) ) > MAX_PATH_LENGTH ? null : $path;
}

/**
 * The path that a link asks this site for, not normalised.
 *
 * @param string $link A full URL, or a path from the host's root or from the home URL.
 * @return string Empty for another site's URL.
 */
function link_to_path( string $link ): string {
	$address = with_scheme( without_query( $link ) );

	if ( is_url( $address ) ) {
		return (string) relative_to_home( $address );
	}

	return str_starts_with( $address, '/' ) ? strip_home_path( $address ) ?? $address : $address;
}

/**
 * Turns this site's address without its scheme, such as `example.com/offer`, into a URL. Other text is returned as it is.
 *
 * A host with no dot and no port, such as `intranet`, could as well be a path's first segment, so it is left alone.
 */
function with_scheme( string $text ): string {
	if ( ! preg_match( '#^(?:www\.)?([^/]*[.:][^/]*)/#i', $text, $given ) ) {
		return $text;
	}

	$host = (string) preg_replace( '#^https?://(?:www\.)?|/.*#i', '', without_query( home_url() ) );

	return 0 === strcasecmp( $given[1], $host ) ? "http://$text" : $text;
}
