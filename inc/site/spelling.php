<?php
/**
 * How a path is normalised, compared and put into a URL.
 *
 * A normalised path is decoded, composed, in lower case, and has no outer slash. Whitespace,
 * `%`, `?` and `#` stay percent-encoded, so that normalising twice changes nothing.
 *
 * @internal
 */

namespace Symlinks\Site;

use Normalizer;

defined( 'ABSPATH' ) || exit;

/** The most characters in a slug. */
const MAX_PATH_LENGTH = 1000;

/** Letters of Hindi, Bengali, Punjabi and Odia that keyboards type as one character, and that NFC writes as two. */
const LETTERS_SPLIT_BY_NFC = array( "\u{958}", "\u{959}", "\u{95A}", "\u{95B}", "\u{95C}", "\u{95D}", "\u{95E}", "\u{95F}", "\u{9DC}", "\u{9DD}", "\u{9DF}", "\u{A33}", "\u{A36}", "\u{A59}", "\u{A5A}", "\u{A5B}", "\u{A5E}", "\u{B5C}", "\u{B5D}" );

/**
 * Normalises a path as it stands in a URL.
 *
 * @param string $encoded A path, percent-encoded or not; any bytes.
 * @return string|null Null when it is unusable; empty for the home page.
 */
function normalize_encoded( string $encoded ): ?string {
	// Most requests need none of the work below.
	if ( preg_match( '#^[a-z\d_-]++(?:/[a-z\d_-]++)*+$#D', $encoded ) ) {
		return $encoded;
	}

	$text = rawurldecode( $encoded );

	// Invalid UTF-8 makes the match fail, and is refused as well.
	if ( 0 !== preg_match( '#\p{Cc}|(?:^|/)\.\.?(?:/|$)#u', $text ) ) {
		return null;
	}

	$text = trim( (string) preg_replace( '#//+#', '/', lower_case( $text ) ), '/' );

	return preg_replace_callback( '/[%?#\s\p{Z}\x{FEFF}]/u', fn( array $found ): string => strtolower( rawurlencode( $found[0] ) ), $text );
}

function without_query( string $link ): string {
	return substr( $link, 0, strcspn( $link, '?#' ) );
}

/** A path without the `index.php` that it begins with. WordPress answers with or without it, under any structure. */
function without_index( string $path ): string {
	return (string) preg_replace( '#^/*(?:index\.php(?:/+|$))*#i', '', $path );
}

/** Tells a full URL from a path. `//deals//two` is a path with stray slashes. */
function is_url( string $text ): bool {
	return 1 === preg_match( '#^(?:[a-z][a-z\d+.-]*://|//(?:[^/]+\.[a-z]{2,}|localhost|\d+(?:\.\d+){3})(?::\d+)?/)#i', $text );
}

/** Converts text to composed Unicode (NFC) in lower case. Beyond ASCII, that needs PHP's intl and mbstring extensions. */
function lower_case( string $text ): string {
	if ( is_ascii( $text ) ) {
		return strtolower( $text );
	}

	$compose = fn( string $part ): string => class_exists( Normalizer::class ) ? (string) Normalizer::normalize( $part ) : $part;

	// A capital sigma has another lower case at the end of a word.
	$text = (string) preg_replace( '/(?<=[\p{L}\p{M}])Σ(?!\p{M}*+\p{L})/u', 'ς', $compose( $text ) );

	// The simple mapping is the same on every PHP version. Some letters compose only in lower case.
	return $compose( defined( 'MB_CASE_LOWER_SIMPLE' ) ? mb_convert_case( $text, MB_CASE_LOWER_SIMPLE, 'UTF-8' ) : strtolower( $text ) );
}

/** The key that a path is looked up by, which keeps the database's collation out of matching. */
function hash_path( string $path ): string {
	return substr( hash( 'sha256', $path ), 0, 32 );
}

function encode_path( string $path ): string {
	return (string) preg_replace_callback( '#[^a-z\d/%._~+!*(),;=:@-]+#', fn( array $found ): string => rawurlencode( $found[0] ), $path );
}

/**
 * The ways in which the database may hold a slug: percent-encoded, in lower case, and in any Unicode composition.
 * Core composes a slug only since WordPress 6.1, and only with PHP's intl extension.
 *
 * @param string $slug Normalised.
 * @return list<string>
 */
function stored_spellings( string $slug ): array {
	$spellings = array( $slug );

	if ( ! is_ascii( $slug ) && class_exists( Normalizer::class ) ) {
		$spellings[] = (string) Normalizer::normalize( $slug, Normalizer::FORM_D );
		$spellings[] = str_replace( array_map( __NAMESPACE__ . '\lower_case', LETTERS_SPLIT_BY_NFC ), LETTERS_SPLIT_BY_NFC, $slug );
	}

	return array_values( array_unique( array_map( fn( string $spelling ): string => strtolower( encode_path( $spelling ) ), $spellings ) ) );
}

function is_ascii( string $text ): bool {
	return 0 === preg_match( '/[\x80-\xff]/', $text );
}
