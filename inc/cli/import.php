<?php
/**
 * `wp symlinks import`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk\Addition;
use Symlinks\Csv;
use Symlinks\Csv\File_Import;
use Symlinks\Csv\Reader;
use UnexpectedValueException;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the symlinks in a file.
 *
 * Reads a sheet of old and new URLs, an export of Symlinks or of a redirect plugin, a Cloudflare list, an nginx map,
 * an `.htaccess` file and Netlify's `_redirects`.
 *
 * It only adds, so running it again changes nothing, or finishes an interrupted run.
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
 * [--from-host=<host>]
 * : Read URLs on this domain as this site's. Separate several by commas.
 *
 * [--path-column=<column>]
 * : The header or number of the column with the old URLs.
 *
 * [--target-column=<column>]
 * : The header or number of the column with the posts.
 *
 * [--status-column=<column>]
 * : The header or number of the column with statuses such as 301, or `none`.
 *
 * [--fields=<fields>]
 * : The fields for --format, separated by commas: line, result, path, post, redirect, reason, and on request children.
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
 *     Layout: Paths and targets.
 *     Line 5: skipped nowhere -> /no-such-post/: No such post
 *     Success: Added 3 symlinks and skipped 1 row.
 *
 *     # Read a sheet with other headers, from the site's old domain.
 *     $ wp symlinks import umzug.csv --path-column=Alt --target-column=Neu --from-host=old.example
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
	$progress     = fn( string $label, int $total ): callable => progress( $label, $in_sentences ? $total : 0 );
	$fields       = array( 'line', 'result', 'path', 'post', 'redirect', 'reason' );

	require_fields( $options, array_merge( $fields, array( 'children' ) ) );

	try {
		$reader   = new Reader( named_columns( $options ), $options['from-host'] ?? '' );
		$import   = new File_Import( '-' === $args[0] ? null : $args[0], $reader );
		$outcomes = $import->run( $is_dry_run, $progress );

		// This reads the whole file, so that the layout or an error can be printed before the first row.
		$has_rows = $outcomes->valid();
	} catch ( UnexpectedValueException $error ) {
		$hint = ' Name them with --path-column, --target-column and --status-column.';
		fail( Csv\error_text( $error ) . ( isset( $reader ) && '' === $reader->format->layout && $reader->format->titles ? $hint : '' ) );
	}

	if ( $in_sentences ) {
		WP_CLI::log( Csv\layout_notice( $reader->format ) );
		log_outcomes( $has_rows ? $outcomes : array(), $is_dry_run );
	} else {
		display( describe_outcomes( $has_rows ? $outcomes : array() ), $options, $fields );
	}

	log_warnings( $reader );

	$added   = counted( $import->counts[ Addition::ADD ], 'symlink' );
	$skipped = counted( $import->counts[ Addition::SKIP ] + $import->counts[ Addition::PRESENT ], 'row' );

	if ( $import->counts[ Addition::FAILED ] ) {
		fail( "Added $added and skipped $skipped, but could not save " . counted( $import->counts[ Addition::FAILED ], 'row' ) . '.' );
	}

	if ( '' !== $import->index_error ) {
		fail( "Saved $added and skipped $skipped. $import->index_error" );
	}

	if ( $in_sentences ) {
		WP_CLI::success( $is_dry_run ? "Would add $added and skip $skipped. Nothing was changed." : "Added $added and skipped $skipped." );
	}
}

/**
 * @param array<string, string> $options
 * @return array<string, string> By column, its header or its number.
 */
function named_columns( array $options ): array {
	$names = array();
	foreach ( Csv\NAMED_COLUMNS as $column ) {
		$names += isset( $options[ "$column-column" ] ) ? array( $column => (string) $options[ "$column-column" ] ) : array();
	}

	return $names;
}

function log_warnings( Reader $reader ): void {
	foreach ( Csv\file_warnings( $reader ) as $warning ) {
		WP_CLI::warning( printable( $warning ) );
	}

	$old = Csv\old_host( $reader );
	if ( $old ) {
		WP_CLI::warning( printable( "$old[message] If that was this site's address, run again with --from-host=$old[host]" ) );
	}
}

/**
 * Prints a line for each row that is skipped or is added with a remark. A dry run prints every row.
 *
 * @param iterable<Addition> $outcomes
 */
function log_outcomes( iterable $outcomes, bool $is_dry_run ): void {
	foreach ( $outcomes as $row ) {
		$link = "$row->path -> $row->target";

		if ( Addition::ADD !== $row->result ) {
			$verb = Addition::FAILED === $row->result ? 'could not save' : 'skipped';

			WP_CLI::log( printable( "Line $row->line: $verb $link: $row->reason" ) );
		} elseif ( $is_dry_run ) {
			$redirect = isset( $row->entry['redirect'] ) ? " ({$row->entry['redirect']})" : '';
			$children = isset( $row->entry['children'] ) ? ' with its child pages' : '';
			$reason   = '' === $row->reason ? '' : ": $row->reason";

			WP_CLI::log( printable( "Line $row->line: would add $link$redirect$children$reason" ) );
		} elseif ( '' !== $row->reason ) {
			WP_CLI::log( printable( "Line $row->line: added $link: $row->reason" ) );
		}
	}
}

/**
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
			'children' => (int) isset( $row->entry['children'] ),
			'reason'   => $row->reason,
		);
	}
}
