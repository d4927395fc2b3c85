<?php
/**
 * Keeps previewed rows in a temporary file, so that a large import does not need them all in memory.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Generator;
use SplTempFileObject;
use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions.serialize_serialize, WordPress.PHP.DiscouragedPHPFunctions.serialize_unserialize -- Only this process writes and reads the file.

/** A list of slices, which can be read several times. */
final class Row_Buffer {
	private SplTempFileObject $file;

	/** @var list<int> The bytes that each slice takes. */
	private array $sizes = array();

	public function __construct() {
		$this->file = new SplTempFileObject();
	}

	/**
	 * @param list<Import_Row> $rows
	 * @throws UnexpectedValueException If the disk is full.
	 */
	public function add( array $rows ): void {
		$bytes         = serialize( $rows );
		$this->sizes[] = strlen( $bytes );

		if ( strlen( $bytes ) !== $this->file->fwrite( $bytes ) ) {
			throw new UnexpectedValueException( esc_html__( 'There is no room for a temporary copy of the file.', 'symlinks' ) );
		}
	}

	/** @return Generator<int, list<Import_Row>> */
	public function read(): Generator {
		$this->file->fseek( 0 );

		foreach ( $this->sizes as $size ) {
			yield unserialize( (string) $this->file->fread( $size ), array( 'allowed_classes' => array( Import_Row::class ) ) );
		}
	}
}
