<?php
/**
 * What a row means in each layout.
 *
 * @internal
 */

namespace Symlinks\Csv\Layouts;

use Symlinks\Bulk\Addition;
use Symlinks\Bulk\References;
use Symlinks\Index\Row;
use Symlinks\Meta;
use Symlinks\Paths;
use Symlinks\Spelling;

/** The status that stands in for each of a redirect plugin's: permanent or temporary. */
const REDIRECT_CODES = array(
	301 => 301,
	302 => 302,
	303 => 302,
	307 => 302,
	308 => 301,
);

/**
 * Fills in an addition from its row.
 *
 * @param string                     $layout A key of Header\LAYOUTS.
 * @param array<string, string|null> $row    Values by column; null where the row is too short.
 * @param string[]                   $values All of the row's values.
 */
function fill( Addition $addition, string $layout, array $row, array $values ): void {
	// Redirection 5.3 names one more column than its rows have. The status is their last.
	if ( array_key_exists( 'status', $row ) && null === $row['status'] && 'disabled' === end( $values ) ) {
		$row['status'] = 'disabled';
	}

	$row                     = array_filter( $row, fn( ?string $value ): bool => null !== $value && '' !== $value );
	$addition->target        = $row['target'] ?? $row['post'] ?? '';
	$addition->path          = $row['path'] ?? $row['slug'] ?? '';
	$addition->entry['slug'] = $addition->path;

	if ( 'redirects' === $layout ) {
		fill_from_redirect( $addition, $row );
	} elseif ( 'export' === $layout ) {
		fill_from_export( $addition, $row );
	}

	if ( isset( $row['redirect'] ) && in_array( References\id_in( $row['redirect'] ), Meta\REDIRECTS, true ) ) {
		$addition->entry['redirect'] = References\id_in( $row['redirect'] );
	} elseif ( isset( $row['redirect'] ) ) {
		$addition->skip( __( 'The redirect must be 301, 302 or empty', 'symlinks' ) );
	}

	if ( '' === $addition->target ) {
		$addition->skip( __( 'The row names no post', 'symlinks' ) );
	}

	if ( isset( $addition->entry['slug'] ) ) {
		$addition->entry['slug'] = Spelling\normalize( $addition->entry['slug'] ) ?? $addition->entry['slug'];

		check_slug( $addition, $addition->entry['slug'] );
	}
}

/** Skips a slug for the faults that are hard to see in a spreadsheet. Validation finds the others. */
function check_slug( Addition $addition, string $slug ): void {
	if ( References\is_foreign( $addition->path ) ) {
		$addition->skip( __( 'The path is another site’s URL', 'symlinks' ) );
	} elseif ( preg_match( '/\p{Cc}/u', $slug ) ) {
		$addition->skip( __( 'The path has a line break or another control character', 'symlinks' ) );
	} elseif ( mb_strlen( $slug ) > Meta\MAX_SLUG_LENGTH ) {
		/* translators: %s: A number of characters. */
		$addition->skip( sprintf( __( 'The path is longer than %s characters', 'symlinks' ), number_format_i18n( Meta\MAX_SLUG_LENGTH ) ) );
	}
}

/**
 * Reads a row of our own export.
 *
 * @param array<string, string> $row The values that are not empty, by column.
 */
function fill_from_export( Addition $addition, array $row ): void {
	$implied = isset( $row['slug'] ) ? 'parent-slug' : 'parent';
	$type    = strtolower( $row['type'] ?? ( isset( $row['parent'] ) ? $implied : 'slug' ) );

	if ( ! in_array( $type, Meta\TYPES, true ) ) {
		$addition->skip( __( 'The type must be slug, parent or parent-slug', 'symlinks' ) );
		return;
	}

	$addition->under = 'slug' === $type ? '' : $row['parent'] ?? '';
	$addition->entry = compact( 'type' ) + ( 'parent' === $type ? array() : wp_array_slice_assoc( $row, array( 'slug' ) ) );

	// The export gives an ID only for a post without a permalink. Unless the row is this site's own, a post that has one is another.
	$was_waiting  = isset( $row['state'] ) && ! in_array( strtolower( $row['state'] ), Row::CONTENDING, true );
	$is_from_here = isset( $row['url'] ) && ! References\is_foreign( $row['url'] );

	foreach ( $was_waiting && ! $is_from_here ? array( $addition->target, $addition->under ) : array() as $reference ) {
		if ( null !== References\permalink_path( References\id_in( $reference ) ) ) {
			/* translators: %s: A post's ID. */
			$addition->skip( sprintf( __( 'Post %s was not published when it was exported, so this may be another. Name it by its path', 'symlinks' ), $reference ) );
		}
	}
}

/**
 * Reads a rule of Redirection or Safe Redirect Manager. Only one that leads from one path to one post can be a symlink.
 *
 * @param array<string, string> $row The values that are not empty, by column.
 */
function fill_from_redirect( Addition $addition, array $row ): void {
	$source = $addition->path;
	$regex  = strtolower( $row['regex'] ?? '0' );
	$status = strtolower( $row['status'] ?? 'active' );

	// In older exports of Redirection, the header has `code` and `type` the wrong way round.
	$code = is_numeric( $row['type'] ?? '' ) ? $row['type'] : $row['code'] ?? '301';

	if ( ! in_array( $status, array( 'active', 'enabled', 'publish', 'published' ), true ) ) {
		/* translators: %s: The status of a redirect, such as "disabled". */
		$addition->skip( sprintf( __( 'The rule is not active: its status is “%s”', 'symlinks' ), $status ) );
	} elseif ( str_contains( $source, '*' ) || str_starts_with( $source, '^' ) || in_array( $regex, array( 'true', 'yes' ), true ) || References\id_in( $regex ) ) {
		$addition->skip( __( 'A pattern or a wildcard cannot be a symlink', 'symlinks' ) );
	} elseif ( is_numeric( $regex ) ? 0.0 !== (float) $regex : ! in_array( $regex, array( 'false', 'no' ), true ) ) {
		/* translators: %s: The value of a cell. */
		$addition->skip( sprintf( __( 'The regex column must be 0 or 1, not “%s”', 'symlinks' ), $row['regex'] ) );
	} elseif ( ! isset( REDIRECT_CODES[ References\id_in( $code ) ] ) ) {
		/* translators: %s: An HTTP status, such as 404. */
		$addition->skip( sprintf( __( 'The status “%s” is not a redirect', 'symlinks' ), $code ) );
	} elseif ( str_contains( $source, '?' ) ) {
		$addition->skip( __( 'A symlink cannot depend on a query string', 'symlinks' ) );
	} elseif ( strpbrk( $addition->target, '?#' ) && ! References\id_in( $addition->target ) && ! References\is_foreign( $addition->target ) ) {
		$addition->skip( __( 'The target’s query string or fragment would be lost', 'symlinks' ) );
	} else {
		// A source is a URL that was really asked for: it starts at the host's root, and a space in it is a space.
		$addition->entry['slug']     = str_replace( ' ', '%20', Paths\from_address( $source ) );
		$addition->entry['redirect'] = REDIRECT_CODES[ References\id_in( $code ) ];
	}
}
