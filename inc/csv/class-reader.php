<?php
/**
 * Reads a file of any layout, one slice at a time.
 *
 * @internal
 */

namespace Symlinks\Csv;

use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/**
 * The reader's whole state is in its public properties. The import screen sends them back with the
 * next slice, so the file is never uploaded as a whole and the server keeps nothing between requests.
 */
final class Reader {
	/** The bytes in a slice. Only rows that start in the first three quarters are read, so that each row ends inside the slice. */
	public const SLICE = 65536;

	private const MAX_ROWS = 2000;

	/** The byte at which the next slice starts. */
	public int $offset = 0;

	public int $line = 1;

	public string $encoding = 'UTF-8';

	public Format $format;

	/** @var array<string, string> Settings from earlier lines that affect later ones, such as Apache's RewriteBase. */
	public array $context = array();

	/** @var array<string, string> The first example of each kind of warning: see file_warnings(). */
	public array $warnings = array();

	/** @var array<string, int> For the most common hosts of other sites, how many rows have each. */
	public array $hosts = array();

	/** @var array<string, string> */
	private array $names;

	private string $old_hosts;

	/**
	 * @param array<string, string> $names     As for apply_named_columns().
	 * @param string                $old_hosts As for host_pattern().
	 * @throws UnexpectedValueException If an old host is not a domain.
	 */
	public function __construct( array $names = array(), string $old_hosts = '' ) {
		$this->format    = new Format();
		$this->names     = $names;
		$this->old_hosts = host_pattern( $old_hosts );
	}

	/**
	 * @param array<string, mixed> $state The public properties, as they come back from JSON.
	 */
	public function resume( array $state ): void {
		foreach ( $state['format'] ?? array() as $name => $value ) {
			$this->format->$name = $value;
		}

		foreach ( array_diff_key( $state, array( 'format' => true ) ) as $name => $value ) {
			$this->$name = $value;
		}
	}

	/**
	 * Reads the next rows.
	 *
	 * @param string $bytes   SLICE bytes from `offset` on, or the rest of the file.
	 * @param bool   $is_last Whether they reach the end of the file.
	 * @return list<Import_Row>
	 * @throws UnexpectedValueException If the file cannot be read. The message is for the user, escaped as HTML.
	 */
	public function read( string $bytes, bool $is_last ): array {
		$is_first       = '' === $this->format->layout;
		$this->encoding = $is_first ? detect_encoding( $bytes ) : $this->encoding;

		$text       = convert_encoding( $bytes, $this->encoding, 'UTF-8' );
		$at         = $is_first ? $this->start( $text ) : 0;
		$until      = strlen( $text ) * ( $is_last ? 1 : 0.75 );
		$definition = layouts()[ $this->format->layout ];
		$rows       = array();

		for ( $count = 0; $at < $until && $count < self::MAX_ROWS; $count++ ) {
			$end    = $at;
			$record = isset( $definition['parse'] ) ? read_line( $text, $end ) : $this->format->read( $text, $end );

			if ( ! $is_last && ! isset( $text[ $end ] ) ) {
				if ( $count ) {
					break;
				}
				/* translators: %d: A line number. */
				throw new UnexpectedValueException( esc_html( sprintf( __( 'Line %d is too long to be a row.', 'symlinks' ), $this->line ) ) );
			}

			array_push( $rows, ...$this->rows_in( $record, $definition ) );
			$this->line += $record['lines'];
			$at          = $end;
		}

		$done          = isset( $text[ $at ] ) ? convert_encoding( substr( $text, 0, $at ), 'UTF-8', $this->encoding ) : $bytes;
		$this->offset += strlen( $done );
		$this->hosts   = count_hosts( $this->hosts, array_column( $rows, 'host' ) );

		return $rows;
	}

	/**
	 * Detects the format from the first slice.
	 *
	 * @return int The offset of the first line, after any byte-order mark.
	 * @throws UnexpectedValueException If the file has no layout that can be imported.
	 */
	private function start( string $text ): int {
		$start = str_starts_with( $text, BYTE_ORDER_MARKS['UTF-8'] ) ? strlen( BYTE_ORDER_MARKS['UTF-8'] ) : 0;
		$text  = (string) substr( $text, $start );

		if ( '' === trim( $text ) ) {
			throw new UnexpectedValueException( esc_html__( 'The file is empty.', 'symlinks' ) );
		}

		if ( preg_match( '/^(?:PK\x03\x04|\xD0\xCF\x11\xE0)/', $text ) ) {
			throw new UnexpectedValueException( esc_html__( 'This is a workbook or an archive. Save the sheet as “CSV UTF-8”.', 'symlinks' ) );
		}

		$this->format = detect_format( $text );
		$refusal      = layouts()[ $this->format->layout ]['refusal'] ?? '';

		if ( '' !== $refusal ) {
			throw new UnexpectedValueException( esc_html( $refusal ) );
		}

		if ( $this->names ) {
			apply_named_columns( $this->format, $this->names );
		}

		if ( '' === $this->format->layout ) {
			throw new UnexpectedValueException( esc_html( unknown_layout( $this->format ) ) );
		}

		return $start;
	}

	/**
	 * The rows in a record. Only the header, a title, a comment and an empty line have none.
	 *
	 * @param array{cells: list<string>, has_open_quote: bool, is_multiline?: bool} $record
	 * @param array<string, mixed>                                                  $definition An item of layouts().
	 * @return list<Import_Row>
	 */
	private function rows_in( array $record, array $definition ): array {
		$values = cell_values( $record['cells'] );
		$parsed = isset( $definition['parse'] )
			? $definition['parse']( $values[0], $this->context )
			: parse_table_record( $this->format, $values, $this->line, $definition );
		$error  = $parsed ? $this->check_record( $record ) : '';
		$rows   = array();

		foreach ( $parsed as $cells ) {
			foreach ( split_sources( array_diff( array_filter( compact( 'error' ) ) + $cells, array( '' ) ) ) as $rule ) {
				$row             = to_import_row( $rule, $this->format->layout, $definition, $this->old_hosts );
				$row->line       = $this->line;
				$rows[]          = $row;
				$this->warnings += $row->warnings;
			}
		}

		return $rows;
	}

	/**
	 * Checks a record's quotes and encoding, and notes what had to be guessed.
	 *
	 * @param array{cells: list<string>, has_open_quote: bool, is_multiline?: bool} $record
	 * @return string Why the record cannot be read. Empty if it can.
	 */
	private function check_record( array $record ): string {
		$non_utf8 = non_utf8_cells( $this->format, $record['cells'] );

		if ( $record['has_open_quote'] ) {
			return __( 'A quotation mark is not closed', 'symlinks' );
		}

		if ( array_filter( $non_utf8, __NAMESPACE__ . '\looks_western' ) !== $non_utf8 ) {
			return __( 'The encoding is neither UTF-8 nor Windows-1252. Save the file as “CSV UTF-8”', 'symlinks' );
		}

		$this->warnings += $non_utf8 ? array( GUESSED_ENCODING => '' ) : array();
		$this->warnings += isset( $record['is_multiline'] ) ? array( MULTILINE_CELL => (string) $this->line ) : array();

		return '';
	}
}
