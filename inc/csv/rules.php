<?php
/**
 * Reads a row of a sheet or of another tool. Only a rule that always leads from one path to one post can be a symlink.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** For each redirect that a symlink can have, a pattern for the statuses that become it. */
const REDIRECT_STATUSES = array(
	301 => '30[18](?:\W.*)?|(?:moved )?permanent.*',
	302 => '30[237](?:\W.*)?|(?:moved )?temp.*|seeother',
);

/** A status, as a number or in words. */
const CODE = '[1-5]\d\d(?:\W+[a-z][a-z ()]*)?'
	. '|(?:moved )?(?:permanent(?:ly)?|temp(?:orar(?:il)?y)?|seeother|gone)(?: redirect)?(?:\W+\d{3}\W?)?';

/** A value that is probably a status, although its column was not recognised. */
const STRAY_STATUS = '(?=30[1-8]|40[134]|410|451|[a-z])(?:' . CODE . ')|inactive|disabled';

/** The columns that can hold an HTTP status. */
const CODE_COLUMNS = array( 'code', 'type', 'status' );

const ACTIVE     = 'active|enabled|publish(?:ed)?|live|on|yes|true|1';
const INACTIVE   = '(?:in|not ?)active|disabled?|deactivated|paused|drafts?|private|trash(?:ed)?|deleted|off|no|false|0';
const IS_PATTERN = '1|true|yes|regexp?|wildcard|contains|start|end';
const IS_LITERAL = '0|false|no|plain|exact';

/** Signs that a path is a pattern, for files without a regex column. Brackets alone do not count: `/tea-(green)` is a path. */
const PATTERN_MARKS = '~\$$|\\\\[.dws/-]|\.\+|\(\?|\([^)]*\||\[(?:\^|[^]]*(?:a-z|0-9))|/\?$|/:[a-z]|\{\w+\}~i';

/**
 * Turns a rule into an entry, or skips it.
 *
 * @param array<string, string> $row        The values that are not empty, by column.
 * @param array<string, mixed>  $definition An item of layouts().
 */
function fill_from_rule( Import_Row $import, array $row, array $definition ): void {
	$path     = $row['path'] ?? '';
	$code     = status_code( $row ) ?? $definition['code'] ?? null;
	$redirect = array_key_first( array_filter( REDIRECT_STATUSES, fn( string $codes ): bool => cell_matches( $codes, (string) $code ) ) );
	$serves   = null === $code || ( isset( $definition['can_serve'] ) && cell_matches( '200(?: OK)?', $code ) );
	$error    = rule_error( $row, isset( $definition['has_fixed_statuses'] ) );

	if ( '' === $error && ! $redirect && ! $serves ) {
		/* translators: %s: An HTTP status, such as 404. */
		$error = sprintf( __( 'The status “%s” is not a redirect', 'symlinks' ), $code );
	}

	// Another tool's path is a URL that visitors really request. It starts at the host's root, and a space in it stays a space.
	$slug       = isset( $definition['is_typed'] ) ? $path : str_replace( ' ', '%20', Site\link_to_path( $path ) );
	$path_error = path_error( $path );

	$import->source = '' === $path_error ? Site\without_index( (string) Site\normalize_typed( $slug ) ) : '';

	if ( '' !== $error || '' !== $path_error ) {
		$import->skip( '' === $error ? $path_error : $error );
		return;
	}

	$import->entry['slug'] = $slug;
	$import->entry        += $redirect ? compact( 'redirect' ) : array();

	if ( ! cell_matches( ACTIVE . '|' . CODE . '|', $row['status'] ?? '' ) ) {
		$import->warnings[ UNKNOWN_STATUS ] = mb_substr( $row['status'], 0, 80 );
	}
}

/**
 * A row's status, whichever column has it. In older exports of Redirection, the header has `code` and `type` the wrong way round.
 *
 * @param array<string, string> $row
 */
function status_code( array $row ): ?string {
	$cells = wp_array_slice_assoc( $row, CODE_COLUMNS );
	$codes = array_filter( $cells, fn( string $value ): bool => cell_matches( CODE, $value ) );

	// If two columns hold a status, an error status such as 410 wins.
	return array_values( (array) preg_grep( '/^(?:[45]|gone)/i', $codes ) )[0] ?? array_values( $codes )[0] ?? $row['code'] ?? null;
}

/**
 * Why a rule does not always apply to exactly one path. Empty if it does.
 *
 * @param array<string, string> $row
 * @param bool                  $has_fixed_statuses Whether a tool wrote the status column. In a sheet it can hold anything, such as "Done".
 */
function rule_error( array $row, bool $has_fixed_statuses ): string {
	$path      = $row['path'] ?? '';
	$has_marks = preg_match( PATTERN_MARKS, $path ) || cell_matches( 'regexp?|wildcard', $row['type'] ?? '' );
	$regex     = $row['regex'] ?? ( $has_marks ? '1' : '0' );

	foreach ( wp_array_slice_assoc( $row, array( 'status', 'active' ) ) as $column => $value ) {
		if ( 'active' === $column || $has_fixed_statuses ? ! cell_matches( ACTIVE . '|' . CODE, $value ) : cell_matches( INACTIVE, $value ) ) {
			/* translators: %s: The status of a redirect, such as "disabled". */
			return sprintf( __( 'The rule is not active: its status is “%s”', 'symlinks' ), strtolower( $value ) );
		}
	}

	if ( isset( $row['subpaths'] ) && ! cell_matches( 'false|0', $row['subpaths'] ) ) {
		return cell_matches( 'true|1', $row['subpaths'] )
			? __( 'The rule also matches the paths below its own (subpath matching), which a symlink does not', 'symlinks' )
			/* translators: %s: The value of a cell. */
			: sprintf( __( 'Subpath matching must be TRUE or FALSE, not “%s”', 'symlinks' ), $row['subpaths'] );
	}

	if ( preg_match( '#\*|^/?\^#', $path ) || cell_matches( IS_PATTERN, $regex ) ) {
		return __( 'A pattern or a wildcard cannot be a symlink', 'symlinks' );
	}

	if ( ! cell_matches( IS_LITERAL, $regex ) ) {
		/* translators: %s: The value of a cell. */
		return sprintf( __( 'The regex column must be 0 or 1, not “%s”', 'symlinks' ), $regex );
	}

	return isset( $row['condition'] ) ? __( 'The rule holds only under a condition', 'symlinks' ) : '';
}

/** Why a rule's path cannot be a symlink's. Empty if it can. */
function path_error( string $path ): string {
	if ( Bulk\is_foreign_url( $path ) ) {
		return __( 'The path is another site’s URL', 'symlinks' );
	}

	if ( str_contains( $path, '?' ) ) {
		return __( 'A symlink cannot depend on a query string', 'symlinks' );
	}

	if ( str_contains( $path, '#' ) ) {
		return __( 'A symlink cannot depend on a fragment', 'symlinks' );
	}

	return str_contains( $path, '"' ) ? __( 'The path has a stray quotation mark', 'symlinks' ) : '';
}

/**
 * The `path` and `regex` cells for a regular expression. It is a single path only if it is plain text between `^` and `$`.
 *
 * @param string $base The prefix for a path without a leading slash.
 * @return array<string, string>
 */
function regex_to_path( string $pattern, string $base ): array {
	if ( ! preg_match( '#^\^(?:\\\\?/\?)?((?:[^\\\\.^$*+?()[\]{}|]|\\\\[^a-z\d])*?)(?:\\\\?/\?)?\$$#iD', $pattern, $found ) ) {
		return array(
			'path'  => $pattern,
			'regex' => '1',
		);
	}

	$path = stripslashes( $found[1] );

	return array(
		'path'  => ( str_starts_with( $path, '/' ) ? '' : $base ) . $path,
		'regex' => '0',
	);
}
