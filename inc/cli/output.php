<?php
/**
 * How the commands print results, progress and errors.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Csv;
use Throwable;
use WP_CLI;
use WP_CLI\Formatter;

defined( 'ABSPATH' ) || exit;

/** Makes an unreadable file or a database error end the command with its message, instead of a stack trace. */
function catch_failures(): void {
	set_exception_handler( fn( Throwable $error ) => fail( $error->getMessage() ) );
}

/**
 * Ends the command with status 1.
 *
 * @return never
 */
function fail( string $message ): void {
	WP_CLI::error( printable( $message ), false );
	exit( 1 );
}

/** Text without the control characters that would drive a terminal or break a line. */
function printable( string $text ): string {
	return (string) preg_replace( '/[\x00-\x1F\x7F]|\xC2[\x80-\x9F]/', ' ', $text );
}

/**
 * Prints items as `--format`, `--fields` and `--field` ask. CSV is printed item by item, so it needs no memory for the whole list.
 *
 * @param iterable<array<string, int|string>> $items
 * @param array<string, string>               $options The command's options.
 * @param string[]                            $fields  The default fields.
 */
function display( iterable $items, array $options, array $fields ): void {
	$format = $options['format'] ?? 'table';

	$as_text = function () use ( $items, $format ): Generator {
		$clean = fn( string $text ): string => 'csv' === $format ? Csv\guard_cell( printable( $text ) ) : printable( $text );

		foreach ( $items as $item ) {
			yield 'json' === $format ? $item : array_map( fn( $value ) => is_string( $value ) ? $clean( $value ) : $value, $item );
		}
	};

	$is_table = 'table' === $format && ! isset( $options['field'] );

	( new Formatter( $options, $fields ) )->display_items( $is_table ? iterator_to_array( $as_text(), false ) : $as_text() );
}

/**
 * Starts a progress bar, which WP-CLI shows only on a terminal.
 *
 * @return callable(int): void Takes how much is done. The bar ends at the total.
 */
function progress( string $label, int $total ): callable {
	$bar   = $total > 0 ? WP_CLI\Utils\make_progress_bar( $label, $total ) : null;
	$shown = 0;

	return function ( int $done ) use ( $bar, $total, &$shown ): void {
		$done = min( $done, $total );

		if ( $bar instanceof \cli\progress\Bar && $done > $shown ) {
			$bar->tick( $done - $shown );
			$shown = $done;

			if ( $done === $total ) {
				$bar->finish();
			}
		}
	};
}

/** A number with its noun, such as "1 symlink" or "2 symlinks". */
function counted( int $count, string $noun ): string {
	return "$count " . WP_CLI\Utils\pluralize( $noun, $count );
}
