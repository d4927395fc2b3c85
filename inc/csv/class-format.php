<?php
/**
 * How one file is laid out.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** What was detected at the start of a file. The import screen gets it as JSON: see src/import/types.ts. */
final class Format {
	/** A key of layouts(); empty when none was recognised. */
	public string $layout = '';

	public string $separator = ',';

	/** 0 when there is no header. */
	public int $header_line = 0;

	/** @var list<string> What each column holds, such as `path`. Empty for a column that is ignored on purpose. */
	public array $columns = array();

	/** @var list<string> The start of each cell of the header, or of the first row. */
	public array $titles = array();

	/** @var list<string> The start of each cell of the row below that. */
	public array $examples = array();

	/**
	 * Reads one record. If two stray quotes would join several rows into one cell, only the first line is read.
	 *
	 * @return array{cells: list<string>, lines: int, has_open_quote: bool, is_multiline?: bool} As read_cells(), and whether it has several lines.
	 */
	public function read( string $text, int &$offset ): array {
		$start  = $offset;
		$record = read_cells( $text, $offset, $this->separator );

		if ( ! strpbrk( implode( '', $record['cells'] ), "\r\n" ) ) {
			return $record;
		}

		if ( ! $this->contains_other_rows( cell_values( $record['cells'] ) ) ) {
			return $record + array( 'is_multiline' => true );
		}

		$offset = $start;
		$start  = 0;

		return array( 'lines' => 1 ) + read_cells( read_line( $text, $offset )['cells'][0], $start, $this->separator );
	}

	/**
	 * @param list<string> $values
	 * @return array<string, string> The values that are read and are not empty, by column.
	 */
	public function to_row( array $values ): array {
		$row = array();
		foreach ( $this->columns as $position => $column ) {
			if ( '' !== ( $values[ $position ] ?? '' ) ) {
				$row[ $column ] = 'path' === $column ? $values[ $position ] : plain_number( $values[ $position ] );
			}
		}
		unset( $row[''], $row[ UNKNOWN_COLUMN ] );

		// In an export of Redirection 5.3, the header has one more column than the rows. The status is a row's last cell.
		if ( count( $values ) < count( $this->columns ) && 'disabled' === end( $values ) ) {
			$row += array( 'status' => 'disabled' );
		}

		return $row;
	}

	/**
	 * @param list<string> $values
	 * @return array<int, string> The values in columns that were not recognised, by position. Empty ones are left out.
	 */
	public function unknown_cells( array $values ): array {
		$known = array_diff( $this->columns, array( UNKNOWN_COLUMN ) );

		return array_diff( array_diff_key( $values, $known ), array( '' ) );
	}

	/**
	 * Whether cells look like a rule, rather than a title or the text of a note.
	 *
	 * @param list<string> $values
	 */
	public function is_rule( array $values ): bool {
		$row  = $this->to_row( $values );
		$path = $row['path'] ?? $row['parent'] ?? '';

		return cell_matches( TARGET_PATTERN, $row['target'] ?? '' ) && cell_matches( '[/^].*|\S+', $path );
	}

	/** @return list<string> */
	private function split( string $line ): array {
		$start = 0;

		return cell_values( read_cells( $line, $start, $this->separator )['cells'] );
	}

	/**
	 * Whether a record of several lines is really several rows.
	 *
	 * @param list<string> $values
	 */
	private function contains_other_rows( array $values ): bool {
		$is_rule = fn( $line ): bool => $this->is_rule( $this->split( (string) $line ) );

		foreach ( $values as $position => $value ) {
			$lines   = (array) preg_split( '/\r\n?|\n/', $value );
			$is_link = in_array( $this->columns[ $position ] ?? '', array( 'path', 'target' ), true );

			if ( count( $lines ) > 1 && ( $is_link || array_filter( $lines, $is_rule ) ) ) {
				return true;
			}
		}

		return count( $values ) > max( count( $this->columns ), count( $this->titles ) );
	}
}
