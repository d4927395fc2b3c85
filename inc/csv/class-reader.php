<?php
/**
 * Reads a CSV file one slice at a time.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk\Addition;
use UnexpectedValueException;

/**
 * All that it knows is in its public properties. The import screen hands them back with the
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

	public string $separator = ',';

	/** A key of Header\LAYOUTS; empty before the first slice. */
	public string $layout = '';

	/** @var array<string, int> Places by column. */
	public array $columns = array();

	/** Whether any cell was taken for Windows-1252. */
	public bool $is_guessing = false;

	/**
	 * Reads the next rows.
	 *
	 * @param string $bytes   SLICE bytes from `offset` on, or all that are left.
	 * @param bool   $is_last Whether they reach the end of the file.
	 * @return list<Addition>
	 * @throws UnexpectedValueException When the file cannot be read. The message is plain text for the user.
	 */
	public function read( string $bytes, bool $is_last ): array {
		$is_first       = '' === $this->layout;
		$this->encoding = $is_first ? Encoding\detect( $bytes ) : $this->encoding;

		$text      = Encoding\convert( $bytes, $this->encoding, 'UTF-8' );
		$at        = $is_first ? $this->read_header( $text ) : 0;
		$until     = strlen( $text ) * ( $is_last ? 1 : 0.75 );
		$additions = array();

		for ( $count = 0; $at < $until && $count < self::MAX_ROWS; $count++ ) {
			$record = Cells\read( $text, $at, $this->separator );

			if ( ! $is_last && ! isset( $text[ $at ] ) ) {
				/* translators: %d: A line number. */
				throw new UnexpectedValueException( sprintf( __( 'Line %d is too long to be a row.', 'symlinks' ), $this->line ) );
			}

			$additions[] = $this->to_addition( $record['cells'], $record['is_broken'] );
			$this->line += $record['lines'];
		}

		$this->offset += isset( $text[ $at ] ) ? strlen( Encoding\convert( substr( $text, 0, $at ), 'UTF-8', $this->encoding ) ) : strlen( $bytes );

		return array_values( array_filter( $additions ) );
	}

	/**
	 * Learns the layout.
	 *
	 * @param string $text The first slice.
	 * @return int Where the rows start in it.
	 * @throws UnexpectedValueException When it has none that is known.
	 */
	private function read_header( string $text ): int {
		$start  = str_starts_with( $text, Encoding\MARKS['UTF-8'] ) ? strlen( Encoding\MARKS['UTF-8'] ) : 0;
		$header = Header\find( (string) substr( $text, $start ) );

		if ( '' === trim( (string) substr( $text, $start ) ) ) {
			throw new UnexpectedValueException( __( 'The file is empty.', 'symlinks' ) );
		}

		if ( preg_match( '/^(?:PK\x03\x04|\xD0\xCF\x11\xE0)/', $text ) ) {
			throw new UnexpectedValueException( __( 'This is a workbook or an archive. Save the sheet as “CSV UTF-8”.', 'symlinks' ) );
		}

		if ( ! $header ) {
			throw new UnexpectedValueException( __( 'No header was found. The file needs the columns “path” and “target”, or those of an export from Symlinks, Redirection or Safe Redirect Manager.', 'symlinks' ) );
		}

		$this->layout    = $header['layout'];
		$this->separator = $header['separator'];
		$this->columns   = $header['columns'];
		$this->line      = $header['line'];

		return $start + $header['offset'];
	}

	/**
	 * What a record asks for; null for an empty one.
	 *
	 * @param string[] $cells     Its cells, as bytes.
	 * @param bool     $is_broken Whether a quote is left open in it.
	 */
	private function to_addition( array $cells, bool $is_broken ): ?Addition {
		$used   = array_intersect_key( $cells, array_flip( $this->columns ) );
		$legacy = array_filter( $used, fn( string $cell ): bool => ! Encoding\is_utf8( $cell ) );
		$values = array_map( fn( string $cell ): string => Cells\value( Encoding\repair( $cell ) ), $cells );

		if ( '' === implode( '', $values ) ) {
			return null;
		}

		$addition       = new Addition();
		$addition->line = $this->line;

		if ( $is_broken ) {
			$addition->skip( __( 'A quotation mark is not closed', 'symlinks' ) );
		} elseif ( array_filter( $legacy, 'Symlinks\Csv\Encoding\looks_western' ) !== $legacy ) {
			$addition->skip( __( 'The encoding is neither UTF-8 nor Windows-1252. Save the file as “CSV UTF-8”', 'symlinks' ) );
		} elseif ( $legacy ) {
			$this->is_guessing = true;
		}

		Layouts\fill( $addition, $this->layout, array_map( fn( int $place ): ?string => $values[ $place ] ?? null, $this->columns ), $values );

		return $addition;
	}
}
