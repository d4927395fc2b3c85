<?php
/**
 * Detects a file's encoding and converts its text to UTF-8.
 *
 * @internal
 */

namespace Symlinks\Csv;

use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/** Byte-order marks by encoding. */
const BYTE_ORDER_MARKS = array(
	'UTF-8'    => "\xEF\xBB\xBF",
	'UTF-16LE' => "\xFF\xFE",
	'UTF-16BE' => "\xFE\xFF",
);

/**
 * The encoding of a file. A Windows-1252 file is reported as UTF-8 here, and repair_encoding() converts it cell by cell.
 *
 * @param string $start The file's first bytes.
 * @return string A key of BYTE_ORDER_MARKS.
 */
function detect_encoding( string $start ): string {
	foreach ( BYTE_ORDER_MARKS as $encoding => $mark ) {
		if ( str_starts_with( $start, $mark ) ) {
			return $encoding;
		}
	}

	// Without a byte-order mark, UTF-16 is recognised by the zero byte beside each ASCII character.
	if ( preg_match( '/^(?:[^\0]\0){2}/', $start ) ) {
		return 'UTF-16LE';
	}

	return preg_match( '/^(?:\0[^\0]){2}/', $start ) ? 'UTF-16BE' : 'UTF-8';
}

/**
 * @throws UnexpectedValueException If the mbstring extension is missing.
 */
function convert_encoding( string $text, string $from, string $to ): string {
	if ( $from === $to ) {
		return $text;
	}

	if ( ! function_exists( 'mb_convert_encoding' ) ) {
		throw new UnexpectedValueException( esc_html__( 'Without PHP’s mbstring extension, only UTF-8 can be read. Save the file as “CSV UTF-8”.', 'symlinks' ) );
	}

	return (string) mb_convert_encoding( $text, $to, $from );
}

function is_utf8( string $bytes ): bool {
	return 1 === preg_match( '//u', $bytes );
}

/** Converts the bytes of a cell that are not valid UTF-8 from Windows-1252. */
function repair_encoding( string $cell ): string {
	return (string) preg_replace_callback(
		'/[\xC2-\xF4][\x80-\xBF]{1,3}|[\x80-\xFF]/',
		fn( array $found ): string => is_utf8( $found[0] ) ? $found[0] : convert_encoding( $found[0], 'Windows-1252', 'UTF-8' ),
		$cell
	);
}

/**
 * Whether a cell that is not UTF-8 can be Windows-1252. In Western text, accented letters are mixed with ASCII ones.
 * In a Cyrillic, Greek or East Asian code page, whole words consist of bytes above 127.
 */
function looks_western( string $cell ): bool {
	$high_word = '[\x80-\xFF]{4}|(?<![a-z\x80-\xFF])[\x80-\xFF]{2,}(?![a-z\x80-\xFF])';
	$rare_byte = '[\x81-\x83\x86-\x89\x8D\x8F\x90\x9D](?<![\xC2-\xF4].|[\xE0-\xF4]..)';

	return ! preg_match( "/$high_word|$rare_byte/is", $cell );
}
