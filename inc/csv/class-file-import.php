<?php
/**
 * Imports a whole file in one process.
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

/** Takes the steps that src/import/run.ts takes for the screen: previews every row, then adds post by post. */
final class File_Import {
	public Reader $reader;

	/** @var array<string, int> Rows by result. */
	public array $counts = array(
		Addition::ADD     => 0,
		Addition::PRESENT => 0,
		Addition::SKIP    => 0,
		Addition::FAILED  => 0,
	);

	private SplFileObject $file;

	private int $size = 0;

	/** @var array<int, string> By post, the rows to add, as lines of JSON: arrays would take five times the memory. */
	private array $pending = array();

	private int $pending_count = 0;

	/**
	 * Takes a copy of the file, which may be a pipe, and checks its size.
	 *
	 * @param string|null $path Null for standard input.
	 * @throws UnexpectedValueException When it cannot be read or is too large.
	 */
	public function __construct( ?string $path, ?Reader $reader = null ) {
		if ( null !== $path && ( str_contains( $path, '://' ) || is_dir( $path ) || ! is_readable( $path ) ) ) {
			/* translators: %s: A file's name. */
			throw new UnexpectedValueException( sprintf( __( 'The file %s cannot be read.', 'symlinks' ), $path ) );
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
				throw new UnexpectedValueException( too_large() );
			}

			if ( strlen( $bytes ) !== $this->file->fwrite( $bytes ) ) {
				throw new UnexpectedValueException( __( 'There is no room for a temporary copy of the file.', 'symlinks' ) );
			}
		}
	}

	/**
	 * Imports, and gives each row once its result is known.
	 *
	 * @param callable(string, int): (callable(int): void) $start_progress Takes a step's name and size.
	 * @return Generator<int, Addition>
	 */
	public function run( bool $is_dry_run, callable $start_progress ): Generator {
		foreach ( $this->preview( $start_progress( 'Checking', $this->size ) ) as $row ) {
			if ( $is_dry_run || Addition::ADD !== $row->result ) {
				++$this->counts[ $row->result ];
				yield $row;
			} else {
				++$this->pending_count;
				$this->pending[ $row->post ] ??= '';
				$this->pending[ $row->post ]  .= wp_json_encode( array( $row->line, $row->entry, $row->former_paths ) ) . "\n";
			}
		}

		$progress = $start_progress( 'Adding', $this->pending_count );
		$done     = 0;

		foreach ( $this->pending_batches() as $batch ) {
			Bulk\save_additions( $batch );
			Index\flush_runtime_cache();

			foreach ( $batch as $row ) {
				++$this->counts[ $row->result ];
				yield $row;
			}
			$progress( $done += count( $batch ) );
		}

		if ( $done ) {
			request_flush();
		}
	}

	/**
	 * What each row would do.
	 *
	 * @param callable(int): void $progress Takes the bytes that are done.
	 * @return Generator<int, Addition>
	 */
	private function preview( callable $progress ): Generator {
		$reservations = new Reservations();

		do {
			$this->file->fseek( $this->reader->offset );
			$is_last = $this->reader->offset + Reader::SLICE >= $this->size;
			$rows    = preview_import( $this->reader, (string) $this->file->fread( Reader::SLICE ), $is_last );
			$reservations->reserve( $rows );

			yield from $rows;
			$progress( $this->reader->offset );
		} while ( $this->reader->offset < $this->size );
	}

	/**
	 * The rows to add, with each post's together.
	 *
	 * @return Generator<int, non-empty-list<Addition>>
	 */
	private function pending_batches(): Generator {
		$batch = array();

		foreach ( $this->pending as $post_id => $lines ) {
			foreach ( explode( "\n", rtrim( $lines ) ) as $json ) {
				list( $line, $entry, $former_paths ) = json_decode( $json, true );

				$batch[] = Addition::of( $line, $post_id, $entry, $former_paths );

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
