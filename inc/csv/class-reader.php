<?php
/**
 * Reads a file of any layout, one slice at a time.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk\Addition;
use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/**
 * All that it has learnt is in its public properties. The import screen hands them back with the
 * next slice, so a file needs no upload, and the server keeps nothing between requests.
 */
final class Reader {
	/** The bytes in a slice. A row starts only in the first three quarters, so that it ends inside. */
	public const SLICE = 65536;

	private const MAX_ROWS = 2000;

	/** The byte at which the next slice starts. */
	public int $offset = 0;

	public int $line = 1;

	public string $encoding = 'UTF-8';

	public Format $format;

	/** @var array<string, string> What earlier lines mean for later ones, in a file that is no table. */
	public array $context = array();

	/** Whether any cell was taken for Windows-1252. */
	public bool $is_guessing = false;

	/** The first line at which a row goes on over several lines, if any. */
	public int $first_long_row = 0;

	/** @var array<string, int> How many rows name each of the commonest other hosts. */
	public array $hosts = array();

	/** @var array<string, string> */
	private array $names;

	private string $old_hosts;

	/**
	 * @param array<string, string> $names     As for apply_named_columns().
	 * @param string                $old_hosts As for host_pattern().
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
	 * @param string $bytes   SLICE bytes from `offset` on, or all that are left.
	 * @param bool   $is_last Whether they reach the end of the file.
	 * @return list<Addition>
	 * @throws UnexpectedValueException When the file cannot be read. The message is plain text for the user.
	 */
	public function read( string $bytes, bool $is_last ): array {
		$is_first       = '' === $this->format->layout;
		$this->encoding = $is_first ? detect_encoding( $bytes ) : $this->encoding;

		$text      = convert_encoding( $bytes, $this->encoding, 'UTF-8' );
		$at        = $is_first ? $this->start( $text ) : 0;
		$until     = strlen( $text ) * ( $is_last ? 1 : 0.75 );
		$facts     = layouts()[ $this->format->layout ];
		$additions = array();

		for ( $count = 0; $at < $until && $count < self::MAX_ROWS; $count++ ) {
			$end    = $at;
			$record = isset( $facts['parse'] ) ? read_line( $text, $end ) : $this->format->read( $text, $end );

			if ( ! $is_last && ! isset( $text[ $end ] ) ) {
				if ( $count ) {
					break;
				}
				/* translators: %d: A line number. */
				throw new UnexpectedValueException( sprintf( __( 'Line %d is too long to be a row.', 'symlinks' ), $this->line ) );
			}

			array_push( $additions, ...$this->to_additions( $record, $facts ) );
			$this->line += $record['lines'];
			$at          = $end;
		}

		$done          = isset( $text[ $at ] ) ? convert_encoding( substr( $text, 0, $at ), 'UTF-8', $this->encoding ) : $bytes;
		$this->offset += strlen( $done );
		$this->hosts   = count_hosts( $this->hosts, array_column( $additions, 'host' ) );

		return $additions;
	}

	/**
	 * Learns the format from the first slice.
	 *
	 * @return int Where the first line starts in it.
	 * @throws UnexpectedValueException When it has none that is known.
	 */
	private function start( string $text ): int {
		$start = str_starts_with( $text, BYTE_ORDER_MARKS['UTF-8'] ) ? strlen( BYTE_ORDER_MARKS['UTF-8'] ) : 0;
		$text  = (string) substr( $text, $start );

		if ( '' === trim( $text ) ) {
			throw new UnexpectedValueException( __( 'The file is empty.', 'symlinks' ) );
		}

		if ( preg_match( '/^(?:PK\x03\x04|\xD0\xCF\x11\xE0)/', $text ) ) {
			throw new UnexpectedValueException( __( 'This is a workbook or an archive. Save the sheet as “CSV UTF-8”.', 'symlinks' ) );
		}

		$this->format = detect_format( $text );

		if ( $this->names ) {
			apply_named_columns( $this->format, $this->names );
		}

		if ( '' === $this->format->layout ) {
			throw new UnexpectedValueException( unknown_layout( $this->format ) );
		}

		return $start;
	}

	/**
	 * What a record asks for. Only the header, a title, a comment and an empty line give nothing.
	 *
	 * @param array{cells: list<string>, is_broken: bool, is_long?: bool} $record
	 * @param array<string, mixed>                                        $facts  An entry of layouts().
	 * @return list<Addition>
	 */
	private function to_additions( array $record, array $facts ): array {
		$values = cell_values( $record['cells'] );
		$row    = isset( $facts['parse'] )
			? $facts['parse']( $values[0], $this->context )
			: to_row( $this->format, $values, $this->line, $facts );

		if ( null === $row ) {
			return array();
		}

		$legacy = legacy_cells( $this->format, $record['cells'] );

		if ( $record['is_broken'] ) {
			$row['fault'] = __( 'A quotation mark is not closed', 'symlinks' );
		} elseif ( array_filter( $legacy, 'Symlinks\Csv\looks_western' ) !== $legacy ) {
			$row['fault'] = __( 'The encoding is neither UTF-8 nor Windows-1252. Save the file as “CSV UTF-8”', 'symlinks' );
		} elseif ( $legacy ) {
			$this->is_guessing = true;
		}

		if ( ! $this->first_long_row && ! empty( $record['is_long'] ) ) {
			$this->first_long_row = $this->line;
		}

		$additions = array();
		foreach ( by_source( array_diff( $row, array( '' ) ) ) as $source ) {
			$addition       = to_addition( $source, $this->format->layout, $facts, $this->old_hosts );
			$addition->line = $this->line;
			$additions[]    = $addition;
		}

		return $additions;
	}
}
