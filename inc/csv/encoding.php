<?php
/**
 * Turns the bytes of a file, as people save it, into UTF-8.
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
 * The encoding of a file. Windows-1252 passes for UTF-8 here, and is told apart cell by cell.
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

	// Without a mark, UTF-16 shows in the zero that goes with each ASCII letter.
	if ( preg_match( '/^(?:[^\0]\0){2}/', $start ) ) {
		return 'UTF-16LE';
	}

	return preg_match( '/^(?:\0[^\0]){2}/', $start ) ? 'UTF-16BE' : 'UTF-8';
}

/**
 * @throws UnexpectedValueException When PHP lacks the means.
 */
function convert_encoding( string $text, string $from, string $to ): string {
	if ( $from === $to ) {
		return $text;
	}

	if ( ! function_exists( 'mb_convert_encoding' ) ) {
		throw new UnexpectedValueException( __( 'Without PHP’s mbstring extension, only UTF-8 can be read. Save the file as “CSV UTF-8”.', 'symlinks' ) );
	}

	return (string) mb_convert_encoding( $text, $to, $from );
}

function is_utf8( string $bytes ): bool {
	return 1 === preg_match( '//u', $bytes );
}

/** Reads as Windows-1252 those bytes of a cell that are not UTF-8. */
function repair_encoding( string $cell ): string {
	return (string) preg_replace_callback(
		'/[\xC2-\xF4][\x80-\xBF]{1,3}|[\x80-\xFF]/',
		fn( array $found ): string => is_utf8( $found[0] ) ? $found[0] : convert_encoding( $found[0], 'Windows-1252', 'UTF-8' ),
		$cell
	);
}

/**
 * Whether a cell that is not UTF-8 can be Western text, whose accents stand among plain letters.
 * In a Cyrillic, Greek or East Asian code page, whole words are made of high bytes.
 */
function looks_western( string $cell ): bool {
	$high_word = '[\x80-\xFF]{4}|(?<![a-z\x80-\xFF])[\x80-\xFF]{2,}(?![a-z\x80-\xFF])';
	$rare_byte = '[\x81-\x83\x86-\x89\x8D\x8F\x90\x9D](?<![\xC2-\xF4].|[\xE0-\xF4]..)';

	return ! preg_match( "/$high_word|$rare_byte/is", $cell );
}
