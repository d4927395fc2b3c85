<?php
/**
 * The first step of an import, for the screen and WP-CLI alike: what would each row do?
 * The second is Bulk\Add\add(), so a file that cannot be read to its end changes nothing.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** The largest file that is read. */
const MAX_BYTES = 100 * MB_IN_BYTES;
const MAX_LINES = 500000;

/** What to say of a file that is past the limits. */
function too_large(): string {
	/* translators: 1: A file size, 2: A number of lines. */
	$message = __( 'The file is too large: an import takes up to %1$s and %2$s lines. Split it and import each part.', 'symlinks' );

	return sprintf( $message, size_format( MAX_BYTES ), number_format_i18n( MAX_LINES ) );
}

/**
 * Reads and validates the next rows. The caller makes their reservations.
 *
 * @param string $bytes   As for Reader::read().
 * @param bool   $is_last As for Reader::read().
 * @return list<Addition>
 */
function preview_import( Reader $reader, string $bytes, bool $is_last ): array {
	$additions = $reader->read( $bytes, $is_last );

	foreach ( array_chunk( $additions, Index\BATCH_POSTS ) as $batch ) {
		Bulk\find_posts( $batch );
		Bulk\validate_additions( $batch );
		Index\flush_runtime_cache();
	}

	return $additions;
}
