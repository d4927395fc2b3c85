<?php
/**
 * What the screen and WP-CLI say about a file as a whole, as plain text.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** From how many rows on another host may be the site's old one. */
const MANY_ROWS = 2;

function layout_notice( Format $format ): string {
	$name = layouts()[ $format->layout ]['name'];

	// Where the user names the columns, a first row of bare slugs looks like a header.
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

/** @return list<string> What the reader had to guess or leave out so far. */
function file_warnings( Reader $reader ): array {
	$format   = $reader->format;
	$unread   = $format->header_line ? $format->unknown( $format->titles ) : array();
	$warnings = array();

	if ( $reader->is_guessing ) {
		$warnings[] = __( 'The file is not UTF-8, and was read as Windows-1252. If accented letters look wrong, save it as “CSV UTF-8”.', 'symlinks' );
	}

	if ( $unread ) {
		/* translators: %s: A list of columns. */
		$warnings[] = sprintf( _n( 'This column is not read: %s.', 'These columns are not read: %s.', count( $unread ), 'symlinks' ), describe_columns( $unread ) );
	}

	if ( $reader->first_long_row ) {
		/* translators: %d: A line number. */
		$warnings[] = sprintf( __( 'Lines between quotation marks were read as one cell, first at line %d.', 'symlinks' ), $reader->first_long_row );
	}

	if ( 'htaccess' === $format->layout ) {
		$warnings[] = __( 'Apache’s Redirect also covers the paths below its own. A symlink does not.', 'symlinks' );
	}

	return $warnings;
}

/** @return array{host: string, message: string}|null The host that may be the site's old one. */
function old_host( Reader $reader ): ?array {
	$host  = (string) array_key_first( $reader->hosts );
	$count = $reader->hosts[ $host ] ?? 0;

	/* translators: 1: A number of rows, 2: A domain. */
	$message = _n( '%1$s skipped row has a URL of %2$s.', '%1$s skipped rows have URLs of %2$s.', $count, 'symlinks' );
	$message = sprintf( $message, number_format_i18n( $count ), $host );

	return $count < MANY_ROWS ? null : compact( 'host', 'message' );
}
