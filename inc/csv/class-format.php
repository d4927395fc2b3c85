<?php
/**
 * How one file is laid out.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** What the start of a file shows. The import screen gets it as JSON: see src/import/types.ts. */
final class Format {
	/** A key of layouts(); empty when none was recognised. */
	public string $layout = '';

	public string $separator = ',';

	/** 0 when there is no header. */
	public int $header_line = 0;

	/** @var list<string> What each place holds. */
	public array $columns = array();

	/** @var list<string> The start of each cell of the header, or of the first row. */
	public array $titles = array();

	/** @var list<string> The start of each cell of the row below that. */
	public array $examples = array();

	/**
	 * Reads one record. Where two stray quotes would make one cell of several rows, it ends with its first line.
	 *
	 * @return array{cells: list<string>, lines: int, is_broken: bool, is_long?: bool} As read_cells(), and whether it has several lines.
	 */
	public function read( string $text, int &$offset ): array {
		$start  = $offset;
		$record = read_cells( $text, $offset, $this->separator );

		if ( ! strpbrk( implode( '', $record['cells'] ), "\r\n" ) ) {
			return $record;
		}

		if ( ! $this->has_swallowed( cell_values( $record['cells'] ) ) ) {
			return $record + array( 'is_long' => true );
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
		foreach ( $this->columns as $place => $column ) {
			if ( '' !== ( $values[ $place ] ?? '' ) ) {
				$row[ $column ] = 'path' === $column ? $values[ $place ] : plain_number( $values[ $place ] );
			}
		}
		unset( $row[''], $row[ UNKNOWN_LAYOUT ] );

		// Redirection 5.3 names one more column than its rows have. The status is their last.
		if ( count( $values ) < count( $this->columns ) && 'disabled' === end( $values ) ) {
			$row += array( 'status' => 'disabled' );
		}

		return $row;
	}

	/**
	 * @param list<string> $values
	 * @return array<int, string> Those that are not empty and whose meaning nobody knows, by place.
	 */
	public function unknown( array $values ): array {
		$known = array_diff( $this->columns, array( UNKNOWN_LAYOUT ) );

		return array_diff( array_diff_key( $values, $known ), array( '' ) );
	}

	/**
	 * Whether cells are plainly a rule, and not a title or the words of a note.
	 *
	 * @param list<string> $values
	 */
	public function is_rule( array $values ): bool {
		$row  = $this->to_row( $values );
		$path = $row['path'] ?? $row['parent'] ?? '';

		return fits_layout( TARGET, $row['target'] ?? '' ) && fits_layout( '[/^].*|\S+', $path );
	}

	/** @return list<string> */
	private function split( string $line ): array {
		$start = 0;

		return cell_values( read_cells( $line, $start, $this->separator )['cells'] );
	}

	/** @param list<string> $values */
	private function has_swallowed( array $values ): bool {
		$is_rule = fn( $line ): bool => $this->is_rule( $this->split( (string) $line ) );

		foreach ( $values as $place => $value ) {
			$lines   = (array) preg_split( '/\r\n?|\n/', $value );
			$is_link = in_array( $this->columns[ $place ] ?? '', array( 'path', 'target' ), true );

			if ( count( $lines ) > 1 && ( $is_link || array_filter( $lines, $is_rule ) ) ) {
				return true;
			}
		}

		return count( $values ) > max( count( $this->columns ), count( $this->titles ) );
	}
}
