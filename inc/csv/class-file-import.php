<?php
/**
 * Imports a whole file in one process, for WP-CLI.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Generator;
use SplFileObject;
use SplTempFileObject;
use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Bulk\Reservations;
use Symlinks\Index;
use UnexpectedValueException;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

/** Previews every row, then adds them post by post. For the screen, src/import/preview.ts and add.ts take the same steps. */
final class File_Import {
	public Reader $reader;

	/** @var array<string, int> Rows by result. */
	public array $counts = array(
		Addition::ADD     => 0,
		Addition::PRESENT => 0,
		Addition::SKIP    => 0,
		Addition::FAILED  => 0,
	);

	/** Why symlinks that were saved do not answer yet. Empty if all were indexed. */
	public string $index_error = '';

	private SplFileObject $file;

	private int $size = 0;

	/**
	 * Takes a copy of the file, which may be a pipe, and checks its size.
	 *
	 * @param string|null $path Null for standard input.
	 * @throws UnexpectedValueException If the file cannot be read or is too large.
	 */
	public function __construct( ?string $path, ?Reader $reader = null ) {
		if ( null !== $path && ( str_contains( $path, '://' ) || is_dir( $path ) || ! is_readable( $path ) ) ) {
			/* translators: %s: A file's name. */
			throw new UnexpectedValueException( esc_html( sprintf( __( 'The file %s cannot be read.', 'symlinks' ), $path ) ) );
		}

		$this->reader = $reader ?? new Reader();
		$this->file   = new SplTempFileObject();
		$source       = new SplFileObject( $path ?? 'php://stdin' );
		$feeds        = 0;
		$returns      = 0;

		while ( ! $source->eof() ) {
			$bytes       = (string) $source->fread( MB_IN_BYTES );
			$feeds      += substr_count( $bytes, "\n" );
			$returns    += substr_count( $bytes, "\r" );
			$this->size += strlen( $bytes );

			if ( $this->size > MAX_BYTES || max( $feeds, $returns ) > MAX_LINES ) {
				throw new UnexpectedValueException( esc_html( too_large() ) );
			}

			if ( strlen( $bytes ) !== $this->file->fwrite( $bytes ) ) {
				throw new UnexpectedValueException( esc_html__( 'There is no room for a temporary copy of the file.', 'symlinks' ) );
			}
		}
	}

	/**
	 * Imports, and yields each row once its result is known.
	 *
	 * @param callable(string, int): (callable(int): void) $start_progress Takes a step's name and size.
	 * @return Generator<int, Addition>
	 */
	public function run( bool $is_dry_run, callable $start_progress ): Generator {
		$total = 0;
		$done  = 0;

		// Entries that were blocked in an export come last, so that they take no path from a live one.
		$groups = array(
			'others'  => array(),
			'blocked' => array(),
		);

		foreach ( $this->preview( $start_progress( 'Checking', $this->size ) ) as $row ) {
			if ( $is_dry_run || Addition::ADD !== $row->result ) {
				++$this->counts[ $row->result ];
				yield $row;
			} else {
				++$total;
				self::keep( $groups[ $row->keeps_blocked ? 'blocked' : 'others' ], $row );
			}
		}

		$progress = $start_progress( 'Adding', $total );

		foreach ( $groups as $pending ) {
			foreach ( self::batches( $pending ) as $batch ) {
				$error             = add_rows( $batch );
				$this->index_error = '' === $error ? $this->index_error : $error;

				foreach ( $batch as $row ) {
					++$this->counts[ $row->result ];
					yield $row;
				}
				$progress( $done += count( $batch ) );
			}
		}

		if ( $done ) {
			request_flush();
		}
	}

	/**
	 * What each row would do. A rule can lead to a later one, so the rows wait in a temporary file until all have been read.
	 *
	 * @param callable(int): void $progress Takes the bytes that are done.
	 * @return Generator<int, Import_Row>
	 */
	private function preview( callable $progress ): Generator {
		$slices       = new Row_Buffer();
		$chains       = new Chains();
		$reservations = new Reservations();

		do {
			$this->file->fseek( $this->reader->offset );
			$is_last = $this->reader->offset + Reader::SLICE >= $this->size;
			$rows    = preview_import( $this->reader, (string) $this->file->fread( Reader::SLICE ), $is_last );

			$slices->add( $rows );
			$chains->note_targets( $rows );
			$progress( $this->reader->offset );
		} while ( $this->reader->offset < $this->size );

		foreach ( $chains->are_possible() ? $slices->read() : array() as $rows ) {
			$chains->note_sources( $rows );
		}

		foreach ( $slices->read() as $rows ) {
			array_map( __NAMESPACE__ . '\validate_rows', array_chunk( $chains->follow( $rows ), Index\BATCH_POSTS ) );
			$reservations->reserve( $rows );

			yield from $rows;
		}
	}

	/**
	 * Keeps a row for the second step as a line of JSON. Arrays would take five times the memory.
	 *
	 * @param array<int, string> $pending The lines by post.
	 */
	private static function keep( array &$pending, Addition $row ): void {
		$pending[ $row->post ] ??= '';
		$pending[ $row->post ]  .= wp_json_encode( array( $row->line, $row->entry, $row->former_paths, $row->keeps_blocked ) ) . "\n";
	}

	/**
	 * The rows to add. Those of one post are together, so that it is written as few times as possible.
	 *
	 * @param array<int, string> $pending The lines by post.
	 * @return Generator<int, non-empty-list<Addition>>
	 */
	private static function batches( array $pending ): Generator {
		$batch = array();

		foreach ( $pending as $post => $lines ) {
			foreach ( explode( "\n", rtrim( $lines ) ) as $json ) {
				list( $line, $entry, $former_paths, $keeps_blocked ) = json_decode( $json, true );

				$batch[] = to_addition( compact( 'line', 'post', 'entry', 'former_paths', 'keeps_blocked' ) );

				if ( count( $batch ) === Bulk\BATCH ) {
					yield $batch;
					$batch = array();
				}
			}
		}

		if ( $batch ) {
			yield $batch;
		}
	}
}
