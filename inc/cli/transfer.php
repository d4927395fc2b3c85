<?php
/**
 * `wp symlinks import` and `export`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk\Access;
use Symlinks\Bulk\Addition;
use Symlinks\Csv\Export;
use Symlinks\Csv\File_Import;
use Symlinks\Csv\Import;
use WP_CLI;

/**
 * Adds the symlinks in a CSV file.
 *
 * Reads a file with the columns `path` and `target`, and the exports of Symlinks, Redirection and
 * Safe Redirect Manager. It only adds, so running it again changes nothing, or finishes an interrupted run.
 * Each skipped row is reported with its line and reason, and does not make the command fail.
 *
 * ## OPTIONS
 *
 * <file>
 * : The file, or - for standard input. Up to 100 MB and 500,000 lines.
 *
 * [--dry-run]
 * : Say what each row would do, and change nothing.
 *
 * [--fields=<fields>]
 * : The fields for --format, separated by commas: line, result, path, post, redirect, reason.
 *
 * [--format=<format>]
 * : Report on every row in this format, instead of in sentences.
 * ---
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks import campaigns.csv
 *     Line 5: skipped nowhere -> /no-such-post/: No such post
 *     Success: Added 3 symlinks and skipped 1 row.
 *
 *     # Keep a report of what would happen.
 *     $ wp symlinks import redirects.csv --dry-run --format=csv > report.csv
 *
 * @param string[]              $args
 * @param array<string, string> $options As above.
 */
function import_command( array $args, array $options ): void {
	$is_dry_run   = ! empty( $options['dry-run'] );
	$in_sentences = ! isset( $options['format'] ) && ! isset( $options['fields'] );
	$import       = new File_Import( '-' === $args[0] ? null : $args[0] );
	$outcomes     = $import->run( $is_dry_run, fn( string $label, int $total ): callable => progress( $label, $in_sentences ? $total : 0 ) );

	if ( $in_sentences ) {
		log_outcomes( $outcomes, $is_dry_run );
	} else {
		display( describe_outcomes( $outcomes ), $options, array( 'line', 'result', 'path', 'post', 'redirect', 'reason' ) );
	}

	if ( $import->reader->is_guessing ) {
		WP_CLI::warning( Import\guessed_encoding() );
	}

	$added   = counted( $import->counts[ Addition::ADD ], 'symlink' );
	$skipped = counted( $import->counts[ Addition::SKIP ] + $import->counts[ Addition::PRESENT ], 'row' );

	if ( $import->counts[ Addition::FAILED ] ) {
		fail( "Added $added and skipped $skipped, but could not save " . counted( $import->counts[ Addition::FAILED ], 'row' ) . '.' );
	}

	if ( $in_sentences ) {
		WP_CLI::success( $is_dry_run ? "Would add $added and skip $skipped. Nothing was changed." : "Added $added and skipped $skipped." );
	}
}

/**
 * Writes all symlinks to standard output as CSV.
 *
 * The columns are post, type, slug, parent, redirect, url and state. The file imports on another copy of the site.
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks export > symlinks.csv
 */
function export_command(): void {
	require_capability( Access\CAPABILITY );

	foreach ( Export\pieces() as $piece ) {
		echo $piece; // phpcs:ignore WordPress.Security.EscapeOutput -- CSV.
	}
}

/**
 * Prints a line for each row that is skipped, and in a dry run for the others too.
 *
 * @param iterable<Addition> $outcomes
 */
function log_outcomes( iterable $outcomes, bool $is_dry_run ): void {
	foreach ( $outcomes as $row ) {
		$link = "$row->path -> $row->target";

		if ( Addition::ADD !== $row->result ) {
			WP_CLI::log( printable( "Line $row->line: skipped $link: $row->reason" ) );
		} elseif ( $is_dry_run ) {
			WP_CLI::log( printable( "Line $row->line: would add $link" . ( isset( $row->entry['redirect'] ) ? " ({$row->entry['redirect']})" : '' ) . ( '' === $row->reason ? '' : ": $row->reason" ) ) );
		}
	}
}

/**
 * The fields of each row.
 *
 * @param iterable<Addition> $outcomes
 * @return Generator<int, array<string, int|string>>
 */
function describe_outcomes( iterable $outcomes ): Generator {
	foreach ( $outcomes as $row ) {
		yield array(
			'line'     => $row->line,
			'result'   => $row->result,
			'path'     => $row->path,
			'post'     => $row->post,
			'redirect' => $row->entry['redirect'] ?? 0,
			'reason'   => $row->reason,
		);
	}
}
