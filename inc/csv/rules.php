<?php
/**
 * What a row of a sheet or of another tool asks for. Only a rule that leads from one path to one post can be a symlink.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The statuses for which each redirect stands in. */
const REDIRECT_STATUSES = array(
	301 => '30[18](?:\W.*)?|(?:moved )?permanent.*',
	302 => '30[237](?:\W.*)?|(?:moved )?temp.*|seeother',
);

/** A status, as a number or in words. */
const CODE = '[1-5]\d\d(?:\W+[a-z][a-z ()]*)?'
	. '|(?:moved )?(?:permanent(?:ly)?|temp(?:orar(?:il)?y)?|seeother|gone)(?: redirect)?(?:\W+\d{3}\W?)?';

/** What a cell must hold to be taken for a status where no header says so. */
const STRAY_STATUS = '(?=30[1-8]|40[134]|410|451|[a-z])(?:' . CODE . ')|inactive|disabled';

/** The columns that can hold it. */
const CODE_COLUMNS = array( 'code', 'type', 'status' );

const ACTIVE     = 'active|enabled|publish(?:ed)?|live|on|yes|true|1';
const IS_PATTERN = '1|true|yes|regexp?|wildcard|contains|start|end';
const IS_LITERAL = '0|false|no|plain|exact';

/** The marks of a pattern that no column declares. Brackets alone are none: `/tea-(green)` is a path. */
const PATTERN_MARKS = '~\$$|\\\\[.dws/-]|\.\+|\(\?|\([^)]*\||\[(?:\^|[^]]*(?:a-z|0-9))|/\?$|/:[a-z]|\{\w+\}~i';

/**
 * @param array<string, string> $row   The values that are not empty, by column.
 * @param array<string, mixed>  $facts An entry of layouts().
 */
function fill_from_rule( Addition $addition, array $row, array $facts ): void {
	$code     = status_code( $row ) ?? $facts['code'] ?? null;
	$redirect = array_key_first( array_filter( REDIRECT_STATUSES, fn( string $codes ): bool => fits_layout( $codes, (string) $code ) ) );
	$serves   = null === $code || ( isset( $facts['can_serve'] ) && fits_layout( '200(?: OK)?', $code ) );
	$is_typed = isset( $facts['is_typed'] );
	$fault    = rule_fault( $row );

	if ( '' === $fault && ! $redirect && ! $serves ) {
		/* translators: %s: An HTTP status, such as 404. */
		$fault = sprintf( __( 'The status “%s” is not a redirect', 'symlinks' ), $code );
	}

	$fault = '' === $fault ? link_fault( $row['path'] ?? '', $is_typed ? '' : $addition->target ) : $fault;
	if ( '' !== $fault ) {
		$addition->skip( $fault );
		return;
	}

	// A source is a URL that was really asked for: it starts at the host's root, and a space in it is a space.
	$addition->entry['slug'] = $is_typed ? $row['path'] ?? '' : str_replace( ' ', '%20', Site\link_to_path( $row['path'] ?? '' ) );
	$addition->entry        += $redirect ? compact( 'redirect' ) : array();
}

/**
 * A row's status, whichever column has it. In older exports of Redirection, the header has `code` and `type` the wrong way round.
 *
 * @param array<string, string> $row
 */
function status_code( array $row ): ?string {
	$cells = wp_array_slice_assoc( $row, CODE_COLUMNS );
	$codes = array_filter( $cells, fn( string $value ): bool => fits_layout( CODE, $value ) );

	// Of two, the one that ends the URL counts.
	return array_values( (array) preg_grep( '/^(?:[45]|gone)/i', $codes ) )[0] ?? array_values( $codes )[0] ?? $row['code'] ?? null;
}

/**
 * Why a rule does not always lead away from just one path; empty when it does.
 *
 * @param array<string, string> $row
 */
function rule_fault( array $row ): string {
	$path      = $row['path'] ?? '';
	$has_marks = preg_match( PATTERN_MARKS, $path ) || fits_layout( 'regexp?|wildcard', $row['type'] ?? '' );
	$regex     = $row['regex'] ?? ( $has_marks ? '1' : '0' );

	if ( isset( $row['status'] ) && ! fits_layout( ACTIVE . '|' . CODE, $row['status'] ) ) {
		/* translators: %s: The status of a redirect, such as "disabled". */
		return sprintf( __( 'The rule is not active: its status is “%s”', 'symlinks' ), strtolower( $row['status'] ) );
	}

	if ( preg_match( '#\*|^/?\^#', $path ) || fits_layout( IS_PATTERN, $regex ) ) {
		return __( 'A pattern or a wildcard cannot be a symlink', 'symlinks' );
	}

	if ( ! fits_layout( IS_LITERAL, $regex ) ) {
		/* translators: %s: The value of a cell. */
		return sprintf( __( 'The regex column must be 0 or 1, not “%s”', 'symlinks' ), $regex );
	}

	return isset( $row['condition'] ) ? __( 'The rule holds only under a condition', 'symlinks' ) : '';
}

/** What a symlink would lose of a path or of a target; empty when nothing. */
function link_fault( string $path, string $target ): string {
	if ( Bulk\is_foreign_url( $path ) ) {
		return __( 'The path is another site’s URL', 'symlinks' );
	}

	if ( str_contains( $path, '?' ) ) {
		return __( 'A symlink cannot depend on a query string', 'symlinks' );
	}

	if ( str_contains( $path, '#' ) ) {
		return __( 'A symlink cannot depend on a fragment', 'symlinks' );
	}

	if ( str_contains( $path, '"' ) ) {
		return __( 'The path has a stray quotation mark', 'symlinks' );
	}

	$is_cut = strpbrk( $target, '?#' ) && ! Bulk\id_in_reference( $target ) && ! Bulk\is_foreign_url( $target );

	return $is_cut ? __( 'The target’s query string or fragment would be lost', 'symlinks' ) : '';
}
