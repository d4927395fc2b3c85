<?php
/**
 * The plugin's tables, and running SQL against them. A table may be missing, and the database may refuse a query.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- These are the plugin's own tables.

/** Raise this when the schema or the spelling of paths changes. Each site then upgrades its tables and rebuilds the index. */
const SCHEMA = '3';

/** The object cache's group for rows, and for what is derived from them. */
const CACHE_GROUP = 'symlinks';

/** @param int|null $site_id A site of the network. Default: the current one. */
function table_name( ?int $site_id = null ): string {
	return all_tables( $site_id )[0];
}

function queue_table(): string {
	return all_tables()[1];
}

function visits_table(): string {
	return all_tables()[2];
}

/** @return array{string, string, string} The names of the index, the queue and the visits. */
function all_tables( ?int $site_id = null ): array {
	$prefix = $GLOBALS['wpdb']->get_blog_prefix( $site_id );

	return array( "{$prefix}symlinks_index", "{$prefix}symlinks_queue", "{$prefix}symlinks_visits" );
}

/** Whether the current site's index can be read. After switch_to_blog(), the site may not have the plugin. */
function has_table(): bool {
	return (bool) get_option( SCHEMA_VERSION );
}

/** Whether the index can also be written. That needs the present schema, and a site that this request has not just deleted. */
function is_ready(): bool {
	return ( ! is_multisite() || get_site() ) && SCHEMA === get_option( SCHEMA_VERSION );
}

/** Whether posts are waiting to be synced. */
function is_behind(): bool {
	return (bool) get_option( BACKLOG );
}

/** Why the index cannot be made or written; empty while it can. */
function get_table_error(): string {
	return (string) get_option( TABLE_ERROR );
}

/**
 * Runs code that uses the table, so that a database error cannot take the page down.
 *
 * @template T
 * @param callable(): T                 $run
 * @param (callable(string): void)|null $on_failure Gets the database's error message, after that is logged.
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
 * @param string               $sql       With `{table}`, `{queue}` or `{visits}` for a table, and placeholders as in wpdb::prepare().
 * @param int|string|SqlValues ...$values One for each placeholder. A list fills `(%s)` or `(%d)`, and must not be empty.
 * @return int The number of rows found or changed.
 * @throws Database_Error When the database refuses twice.
 */
function query( string $sql, ...$values ): int {
	global $wpdb;

	$sql = prepare( $sql, ...$values );

	for ( $is_retry = false; ; $is_retry = true ) {
		$suppressed = $wpdb->suppress_errors();
		$count      = $wpdb->query( $sql ); // phpcs:ignore WordPress.DB.PreparedSQL, PluginCheck.Security.DirectDB -- Prepared above.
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

	$sql = str_replace( array( '{table}', '{queue}', '{visits}' ), all_tables(), $sql );
	if ( ! $values ) {
		return $sql;
	}

	$lists = array_map( fn( $value ): array => array_values( (array) $value ), $values );
	$next  = 0;
	$sql   = preg_replace_callback(
		'/%[sd]/',
		function ( array $found ) use ( $lists, &$next ): string {
			return implode( ',', array_fill( 0, count( $lists[ $next++ ] ), $found[0] ) );
		},
		$sql
	);

	// phpcs:ignore WordPress.DB.PreparedSQL -- The callers pass fixed text.
	return (string) $wpdb->prepare( $sql, Site\encode_for_column( array_merge( ...$lists ), table_name(), 'path' ) );
}

function is_table_missing( string $table ): bool {
	global $wpdb;

	return ! $wpdb->get_var( $wpdb->prepare( 'SHOW TABLES LIKE %s', $wpdb->esc_like( $table ) ) );
}

function recreate_if_missing(): void {
	if ( ! doing_action( 'symlinks/table_missing' ) && is_ready() && array_filter( all_tables(), __NAMESPACE__ . '\is_table_missing' ) ) {
		/** Fires when one of the tables turns out to have been dropped. */
		do_action( 'symlinks/table_missing' );
	}
}
