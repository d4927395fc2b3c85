<?php
/**
 * Turns a record of any layout into rows to import.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * The row in a table's record, by column. The header, a title and an empty record have none.
 *
 * @param list<string>         $values
 * @param array<string, mixed> $definition  An item of layouts().
 * @return list<array<string, string>>
 */
function parse_table_record( Format $format, array $values, int $line, array $definition ): array {
	if ( $line === $format->header_line || '' === implode( '', $values ) ) {
		return array();
	}

	if ( $line > $format->header_line ) {
		return array( $format->to_row( $values ) + array( 'error' => record_error( $format, $values, $definition ) ) );
	}

	// Above the header, tell a title from a row. A row's path and target can both be slugs without a slash.
	$row      = $format->to_row( $values );
	$is_slugs = cell_matches( '\S+', $row['path'] ?? '' ) && cell_matches( '\S+', $row['target'] ?? '' );
	$is_title = ! $is_slugs && ! $format->is_rule( $values ) && ! preg_grep( '#^(?:\^?/|https?://)#i', $values );

	return $is_title ? array() : array( $row + array( 'error' => __( 'The row stands above the header', 'symlinks' ) ) );
}

/**
 * Why a table's record cannot be trusted to mean what its columns say. Empty if it can.
 *
 * @param list<string>         $values
 * @param array<string, mixed> $definition  An item of layouts().
 */
function record_error( Format $format, array $values, array $definition ): string {
	$unknown = $format->unknown_cells( $values );

	if ( $unknown && isset( $definition['is_unquoted'] ) ) {
		return __( 'The row has too many cells, perhaps from a comma in a URL', 'symlinks' );
	}

	foreach ( $unknown && null === status_code( $format->to_row( $values ) ) ? $unknown : array() as $position => $value ) {
		if ( cell_matches( STRAY_STATUS, plain_number( $value ) ) ) {
			/* translators: 1: A column's number, 2: The value of a cell. */
			return sprintf( __( 'Column %1$d has “%2$s”, which may be a status. Name the columns to read', 'symlinks' ), $position + 1, $value );
		}
	}

	return '';
}

/**
 * @param list<string> $cells In the file's encoding.
 * @return array<int, string> The cells that are read and are not valid UTF-8.
 */
function non_utf8_cells( Format $format, array $cells ): array {
	$used = $format->columns ? array_intersect_key( $cells, array_diff( $format->columns, array( '', UNKNOWN_COLUMN ) ) ) : $cells;

	return array_filter( $used, fn( string $cell ): bool => ! is_utf8( $cell ) );
}

/**
 * A row for each source. Older exports of Rank Math put a rule's sources in one cell, as JSON.
 *
 * @param array<string, string> $row
 * @return list<array<string, string>>
 */
function split_sources( array $row ): array {
	if ( isset( $row['regex'] ) || ! preg_match( '/^\[\s*\{/', $row['path'] ?? '' ) ) {
		return array( $row );
	}

	$rows = array();
	foreach ( (array) json_decode( $row['path'], true ) as $source ) {
		$is_whole = is_string( $source['pattern'] ?? null ) && is_string( $source['comparison'] ?? null );
		$rows[]   = $is_whole ? array_combine( array( 'path', 'regex' ), array( $source['pattern'], $source['comparison'] ) ) + $row : null;
	}

	return $rows && array_filter( $rows ) === $rows ? $rows : array( $row + array( 'error' => __( 'The list of sources cannot be read', 'symlinks' ) ) );
}

/**
 * @param array<string, string> $row        The values that are not empty, by column.
 * @param array<string, mixed>  $definition An item of layouts().
 * @param string                $old_hosts  The result of host_pattern().
 */
function to_import_row( array $row, string $layout, array $definition, string $old_hosts ): Import_Row {
	$import          = new Import_Row();
	$import->path    = $row['path'] ?? '';
	$import->is_rule = 'export' !== $layout;

	if ( isset( $definition['has_hosts'], $row['path'] ) && cell_matches( '(?!https?://)' . HOST_AND_PATH, $row['path'] ) ) {
		$row['path'] = "http://$row[path]";
	}

	// In an export, the path is a slug, even if it looks like a host.
	foreach ( wp_array_slice_assoc( $row, array( $import->is_rule ? 'path' : 'parent', 'target' ) ) as $column => $link ) {
		$row[ $column ] = localize_url( isset( $definition['is_html'] ) ? str_replace( '&amp;', '&', $link ) : $link, $old_hosts );
	}
	$import->target = $row['target'] ?? '';

	if ( isset( $row['error'] ) ) {
		$import->skip( $row['error'] );
		return $import;
	}

	if ( $import->is_rule ) {
		fill_from_rule( $import, $row, $definition );
	} else {
		fill_from_export( $import, $row );
	}

	check_target( $import );

	if ( isset( $import->entry['slug'] ) ) {
		$import->entry['slug'] = Site\normalize_typed( $import->entry['slug'] ) ?? $import->entry['slug'];

		check_slug( $import, $import->entry['slug'] );
	}

	$source_host  = foreign_host( $row['path'] ?? '' );
	$import->host = '' === $source_host ? foreign_host( $import->target ) : $source_host;

	return $import;
}

/** Skips a row that has no target, or whose target says more than which post it is. */
function check_target( Import_Row $import ): void {
	$target  = $import->target;
	$is_id   = Bulk\id_in_reference( $target ) && ! preg_match( '/#|[?&](?!(?:p|page_id|attachment_id|post_type)=)/', $target );
	$is_lost = strpbrk( $target, '?#' ) && ! $is_id && '' === foreign_host( $target );

	if ( '' === $target && '' === $import->target_name ) {
		$import->skip( __( 'The row names no post', 'symlinks' ) );
	} elseif ( $is_lost ) {
		$import->skip( __( 'The target’s query string or fragment would be lost', 'symlinks' ) );
	}
}

/** Gives a precise reason for the problems that are hard to see in a spreadsheet. Validation finds any other unusable slug. */
function check_slug( Import_Row $import, string $slug ): void {
	if ( preg_match( '/\p{Cc}/u', $slug ) ) {
		$import->skip( __( 'The path has a line break or another control character', 'symlinks' ) );
	} elseif ( mb_strlen( $slug ) > Entries\MAX_SLUG_LENGTH ) {
		/* translators: %s: A number of characters. */
		$import->skip( sprintf( __( 'The path is longer than %s characters', 'symlinks' ), number_format_i18n( Entries\MAX_SLUG_LENGTH ) ) );
	}
}
