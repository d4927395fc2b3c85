<?php
/**
 * Running SQL against the index table, which may be missing or refuse.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Runs code that uses the table, so that a database error cannot take the page down.
 *
 * @template T
 * @param callable(): T                 $run
 * @param (callable(string): void)|null $on_failure Takes the database's reason, after it is logged.
 * @return T|null Null when the site is not set up, or the database refused.
 */
function try_query( callable $run, ?callable $on_failure = null ) {
	global $wpdb;

	try {
		return has_table() ? $run() : null;
	} catch ( Database_Error $error ) {
		$wpdb->print_error( $error->getMessage() );
		if ( $on_failure ) {
			$on_failure( wp_specialchars_decode( $error->getMessage(), ENT_QUOTES ) );
		}
		return null;
	}
}

/**
 * Runs a statement. A missing table is made again, and a failure such as a deadlock gets a second try.
 *
 * @param string               $sql       With `{table}` for the table, and placeholders as in wpdb::prepare().
 * @param int|string|SqlValues ...$values One for each placeholder. A list fills `(%s)` or `(%d)`, and must not be empty.
 * @return int The number of rows found or changed.
 * @throws Database_Error When the database refuses twice.
 */
function query( string $sql, ...$values ): int {
	global $wpdb;

	$sql = prepare( $sql, ...$values );

	for ( $is_retry = false; ; $is_retry = true ) {
		$suppressed = $wpdb->suppress_errors();
		$count      = $wpdb->query( $sql ); // phpcs:ignore WordPress.DB.PreparedSQL -- Prepared above.
		$error      = $wpdb->last_error;
		$wpdb->suppress_errors( $suppressed );

		if ( false !== $count ) {
			return (int) $count;
		}
		if ( $is_retry ) {
			throw new Database_Error( esc_html( $error ) );
		}
		recreate_if_missing();
	}
}

/**
 * @param int|string|SqlValues ...$values As for query().
 * @return list<array<string, string>>
 */
function select( string $sql, ...$values ): array {
	global $wpdb;

	query( $sql, ...$values );

	return array_map( 'get_object_vars', array_values( (array) $wpdb->last_result ) );
}

/**
 * The first column of what a SELECT finds, as integers.
 *
 * @param int|string|SqlValues ...$values As for query().
 * @return list<int>
 */
function select_ids( string $sql, ...$values ): array {
	return array_map( fn( array $record ): int => (int) reset( $record ), select( $sql, ...$values ) );
}

/** @param int|string|SqlValues ...$values As for query(). */
function prepare( string $sql, ...$values ): string {
	global $wpdb;

	if ( ! $values ) {
		return str_replace( '{table}', table_name(), $sql );
	}

	$lists = array_map( fn( $value ): array => array_values( (array) $value ), $values );
	$next  = 0;
	$sql   = preg_replace_callback(
		'/%[sd]/',
		function ( array $found ) use ( $lists, &$next ): string {
			return implode( ',', array_fill( 0, count( $lists[ $next++ ] ), $found[0] ) );
		},
		str_replace( '{table}', table_name(), $sql )
	);

	// phpcs:ignore WordPress.DB.PreparedSQL -- The callers pass fixed text.
	return (string) $wpdb->prepare( $sql, Site\encode_for_column( array_merge( ...$lists ), table_name(), 'path' ) );
}

function recreate_if_missing(): void {
	if ( ! doing_action( 'symlinks/table_missing' ) && has_table() && is_table_missing() ) {
		/** Fires when the table turns out to have been dropped. */
		do_action( 'symlinks/table_missing' );
	}
}
