<?php
/**
 * The two steps of an import, shared by the screen and WP-CLI: preview what each row would do, then add.
 * All rows are previewed first, so a file that cannot be read to its end changes nothing.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/** The largest file that is read. */
const MAX_BYTES = 100 * MB_IN_BYTES;
const MAX_LINES = 500000;

/**
 * Reads and validates the next rows, each on its own. The caller then applies Chains and Reservations, which need the whole file.
 *
 * @param string $bytes   As for Reader::read().
 * @param bool   $is_last As for Reader::read().
 * @return list<Import_Row>
 * @throws UnexpectedValueException If the file or the index cannot be read.
 */
function preview_import( Reader $reader, string $bytes, bool $is_last ): array {
	$rows = $reader->read( $bytes, $is_last );

	foreach ( array_chunk( $rows, Index\BATCH_POSTS ) as $batch ) {
		require_index( fn() => find_targets( $batch ) );
		validate_rows( $batch );
	}

	return $rows;
}

/**
 * @param Addition[] $rows One batch, with its posts found.
 * @throws UnexpectedValueException If the index cannot be used.
 */
function validate_rows( array $rows ): void {
	require_index( fn() => Bulk\validate_additions( $rows ) );

	foreach ( Addition::open( $rows ) as $row ) {
		if ( '' === $row->reason && ! isset( $row->entry['redirect'] ) && 'attachment' === get_post_type( $row->post ) ) {
			$row->reason = __( 'Redirects to the file (302)', 'symlinks' );
		}
	}

	Index\flush_runtime_cache();
}

/**
 * Runs code that needs the index. Without the index, a preview would promise symlinks that cannot be added.
 *
 * @throws UnexpectedValueException If the index cannot be used.
 */
function require_index( callable $run ): void {
	$error = Bulk\with_index( $run );

	if ( $error ) {
		throw new UnexpectedValueException( esc_html( $error->get_error_message() . '.' ) );
	}
}

/**
 * Makes an addition again from the properties that are kept between the two steps.
 *
 * @param array{line: int, post: int, entry: mixed, former_paths?: list<string>, keeps_blocked?: bool} $row
 */
function to_addition( array $row ): Addition {
	$addition = Addition::of( $row['line'], $row['post'], Entries\parse_entries( array( $row['entry'] ) )[0], $row['former_paths'] ?? array() );

	$addition->keeps_blocked = $row['keeps_blocked'] ?? false;

	return $addition;
}

/**
 * Adds one batch, then reads the index to report what really happened. An added row that is not live gets the reason.
 *
 * @param Addition[] $rows
 * @return string An error message if symlinks were saved but could not be indexed. Otherwise empty.
 */
function add_rows( array $rows ): string {
	Bulk\save_additions( $rows );

	$added   = Addition::open( $rows );
	$indexed = array();
	$missing = 0;
	$stored  = $added ? Index\try_query( fn() => Index\rows_of_posts( array_unique( array_column( $added, 'post' ) ) ) ) : null;

	foreach ( $stored ?? array() as $row ) {
		if ( Row::FORMER !== $row->state ) {
			$indexed[ "$row->post_id:$row->entry_key" ] ??= $row;
		}
	}

	foreach ( $added as $addition ) {
		$row = $indexed[ "$addition->post:" . Entries\entry_key( $addition->entry ) ] ?? null;

		if ( ! $row ) {
			++$missing;
			$addition->reason = __( 'Saved, but not in the index yet, so it does not answer', 'symlinks' );
		} elseif ( Row::LIVE !== $row->state ) {
			$addition->reason = Messages\explain( $row )['message'];
		}
	}

	Index\flush_runtime_cache();

	return $missing ? __( 'The index could not be updated, so some of these symlinks do not answer yet. An administrator can look for the reason in Site Health.', 'symlinks' ) : '';
}

/** The message of an exception that an import has thrown, as plain text. */
function error_text( UnexpectedValueException $error ): string {
	return wp_specialchars_decode( $error->getMessage(), ENT_QUOTES );
}
