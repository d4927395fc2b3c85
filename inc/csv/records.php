<?php
/**
 * Turns a record of any layout into additions.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk\Addition;
use Symlinks\Entries;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * A table's record by column; null for the header, a title and an empty record.
 *
 * @param list<string>         $values
 * @param array<string, mixed> $facts  An entry of layouts().
 * @return array<string, string>|null
 */
function to_row( Format $format, array $values, int $line, array $facts ): ?array {
	if ( $line === $format->header_line || '' === implode( '', $values ) ) {
		return null;
	}

	if ( $line > $format->header_line ) {
		return $format->to_row( $values ) + array( 'fault' => record_fault( $format, $values, $facts ) );
	}

	// A path and a target can both be bare slugs.
	$row      = $format->to_row( $values );
	$is_slugs = fits_layout( '\S+', $row['path'] ?? '' ) && fits_layout( '\S+', $row['target'] ?? '' );
	$is_title = ! $is_slugs && ! $format->is_rule( $values ) && ! preg_grep( '#^(?:\^?/|https?://)#i', $values );

	return $is_title ? null : $row + array( 'fault' => __( 'The row stands above the header', 'symlinks' ) );
}

/**
 * Why a table's record cannot be taken as its columns say; empty when it can.
 *
 * @param list<string>         $values
 * @param array<string, mixed> $facts  An entry of layouts().
 */
function record_fault( Format $format, array $values, array $facts ): string {
	$unknown = $format->unknown( $values );

	if ( $unknown && isset( $facts['is_unquoted'] ) ) {
		return __( 'The row has too many cells, perhaps from a comma in a URL', 'symlinks' );
	}

	foreach ( $unknown && null === status_code( $format->to_row( $values ) ) ? $unknown : array() as $place => $value ) {
		if ( fits_layout( STRAY_STATUS, plain_number( $value ) ) ) {
			/* translators: 1: A column's number, 2: The value of a cell. */
			return sprintf( __( 'Column %1$d has “%2$s”, which may be a status. Name the columns to read', 'symlinks' ), $place + 1, $value );
		}
	}

	return '';
}

/**
 * @param list<string> $cells As bytes.
 * @return array<int, string> Those that are read and are not UTF-8.
 */
function legacy_cells( Format $format, array $cells ): array {
	$used = $format->columns ? array_intersect_key( $cells, array_diff( $format->columns, array( '', UNKNOWN_LAYOUT ) ) ) : $cells;

	return array_filter( $used, fn( string $cell ): bool => ! is_utf8( $cell ) );
}

/**
 * A row for each source. Older exports of Rank Math put a rule's sources in one cell, as JSON.
 *
 * @param array<string, string> $row
 * @return list<array<string, string>>
 */
function by_source( array $row ): array {
	if ( isset( $row['regex'] ) || ! preg_match( '/^\[\s*\{/', $row['path'] ?? '' ) ) {
		return array( $row );
	}

	$rows = array();
	foreach ( (array) json_decode( $row['path'], true ) as $source ) {
		$is_whole = is_string( $source['pattern'] ?? null ) && is_string( $source['comparison'] ?? null );
		$rows[]   = $is_whole ? array_combine( array( 'path', 'regex' ), array( $source['pattern'], $source['comparison'] ) ) + $row : null;
	}

	return $rows && array_filter( $rows ) === $rows ? $rows : array( $row + array( 'fault' => __( 'The list of sources cannot be read', 'symlinks' ) ) );
}

/**
 * @param array<string, string> $row       The values that are not empty, by column.
 * @param array<string, mixed>  $facts     An entry of layouts().
 * @param string                $old_hosts What host_pattern() gave.
 */
function to_addition( array $row, string $layout, array $facts, string $old_hosts ): Addition {
	$addition       = new Addition();
	$addition->path = $row['path'] ?? '';

	// A slug of our own is text, whatever it looks like.
	foreach ( array_intersect_key( $row, array_flip( array( 'export' === $layout ? 'parent' : 'path', 'target' ) ) ) as $column => $link ) {
		$row[ $column ] = localize_url( isset( $facts['is_html'] ) ? str_replace( '&amp;', '&', $link ) : $link, $old_hosts );
	}
	$addition->target = $row['target'] ?? '';

	if ( isset( $row['fault'] ) ) {
		$addition->skip( $row['fault'] );
		return $addition;
	}

	if ( 'export' === $layout ) {
		fill_from_export( $addition, $row );
	} else {
		fill_from_rule( $addition, $row, $facts );
	}

	if ( '' === $addition->target ) {
		$addition->skip( __( 'The row names no post', 'symlinks' ) );
	}

	if ( isset( $addition->entry['slug'] ) ) {
		$addition->entry['slug'] = Site\normalize_typed( $addition->entry['slug'] ) ?? $addition->entry['slug'];

		check_slug( $addition, $addition->entry['slug'] );
	}

	$source_host    = foreign_host( $row['path'] ?? '' );
	$addition->host = '' === $source_host ? foreign_host( $addition->target ) : $source_host;

	return $addition;
}

/** Skips a slug for the faults that are hard to see in a spreadsheet. Validation finds the others. */
function check_slug( Addition $addition, string $slug ): void {
	if ( preg_match( '/\p{Cc}/u', $slug ) ) {
		$addition->skip( __( 'The path has a line break or another control character', 'symlinks' ) );
	} elseif ( mb_strlen( $slug ) > Entries\MAX_SLUG_LENGTH ) {
		/* translators: %s: A number of characters. */
		$addition->skip( sprintf( __( 'The path is longer than %s characters', 'symlinks' ), number_format_i18n( Entries\MAX_SLUG_LENGTH ) ) );
	}
}
