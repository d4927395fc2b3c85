<?php
/**
 * What the screen and WP-CLI say about a file as a whole, as plain text.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The kinds of warning that a row can cause. */
const GUESSED_ENCODING = 'guessed_encoding';
const MULTILINE_CELL   = 'multiline_cell';
const UNKNOWN_STATUS   = 'unknown_status';
const UNVERIFIED_IDS   = 'unverified_ids';

/** If at least this many rows have the same other host, it is suggested as the site's old domain. */
const MIN_ROWS_OF_OLD_HOST = 2;

function layout_notice( Format $format ): string {
	$name = layouts()[ $format->layout ]['name'];

	// When the user names the columns, a first row of slugs is taken for the header, so always say which line that is.
	if ( $format->header_line > ( 'sheet' === $format->layout ? 0 : 1 ) ) {
		/* translators: 1: The kind of file, such as "Rank Math", 2: A line number. */
		return sprintf( __( 'Layout: %1$s, with the header on line %2$d.', 'symlinks' ), $name, $format->header_line );
	}

	/* translators: %s: The kind of file, such as "Rank Math". */
	return sprintf( __( 'Layout: %s.', 'symlinks' ), $name );
}

function unknown_layout( Format $format ): string {
	if ( ! $format->titles ) {
		return __( 'No header was found. The file needs a column of paths and one of targets, or the layout of a redirect tool.', 'symlinks' );
	}

	/* translators: %s: A list of columns. */
	return sprintf( __( 'No header was found. The file has these columns: %s.', 'symlinks' ), describe_columns( $format->titles ) );
}

/** @return list<string> What the reader has had to guess or leave out so far. */
function file_warnings( Reader $reader ): array {
	$format   = $reader->format;
	$unread   = $format->header_line ? $format->unknown_cells( $format->titles ) : array();
	$warnings = array();
	$messages = array(
		GUESSED_ENCODING => __( 'The file is not UTF-8, and was read as Windows-1252. If accented letters look wrong, save it as “CSV UTF-8”.', 'symlinks' ),
		/* translators: %s: A line number. */
		MULTILINE_CELL   => __( 'Lines between quotation marks were read as one cell, first at line %s.', 'symlinks' ),
		/* translators: %s: The value of a cell. */
		UNKNOWN_STATUS   => __( 'The status column has words such as “%s”, which are ignored. Those rows are read as if they had no status.', 'symlinks' ),
		UNVERIFIED_IDS   => __( 'This export names posts only by ID. Unless this site has the same IDs, symlinks will go to the wrong posts. Export again with this version of Symlinks to avoid that.', 'symlinks' ),
	);

	if ( $unread ) {
		/* translators: %s: A list of columns. */
		$warnings[] = sprintf( _n( 'This column is not read: %s.', 'These columns are not read: %s.', count( $unread ), 'symlinks' ), describe_columns( $unread ) );
	}

	foreach ( array_intersect_key( $messages, $reader->warnings ) as $kind => $message ) {
		$warnings[] = sprintf( $message, $reader->warnings[ $kind ] );
	}

	return array_merge( $warnings, (array) ( layouts()[ $format->layout ]['notice'] ?? array() ) );
}

/** The message for a file that is over the limits. */
function too_large(): string {
	/* translators: 1: A file size, 2: A number of lines. */
	$message = __( 'The file is too large: an import takes up to %1$s and %2$s lines. Split it and import each part.', 'symlinks' );

	return sprintf( $message, size_format( MAX_BYTES ), number_format_i18n( MAX_LINES ) );
}

/** @return array{host: string, message: string}|null The host that may be the site's old one. */
function old_host( Reader $reader ): ?array {
	$host  = (string) array_key_first( $reader->hosts );
	$count = $reader->hosts[ $host ] ?? 0;

	/* translators: 1: A number of rows, 2: A domain. */
	$message = _n( '%1$s skipped row has a URL of %2$s.', '%1$s skipped rows have URLs of %2$s.', $count, 'symlinks' );
	$message = sprintf( $message, number_format_i18n( $count ), $host );

	return $count < MIN_ROWS_OF_OLD_HOST ? null : compact( 'host', 'message' );
}
