<?php
/**
 * The plugin's options. Requests signal to each other through them, so the functions here do not trust the object cache.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- A cached copy may be older than another request's write.

/** 1 when the next `init` has to flush the rewrite rules. This option is public. */
const FLUSH_FLAG = 'symlinks_flush_rewrite_rules';

/** The version of the site's tables. Absent while the plugin is inactive. */
const SCHEMA_VERSION = 'symlinks_schema_version';

/** A hash of the site's other rewrite rules at the last flush. */
const OTHER_RULES = 'symlinks_other_rules';

/**
 * Tells every request, without a query, whether posts are waiting in the queue. Second checks do not count.
 *
 * - Empty: no.
 * - 1: yes, and the next request should do the work if it is small.
 * - A timestamp: yes, and background work may go on from that time.
 */
const BACKLOG = 'symlinks_backlog';

/** The database's error message while the tables cannot be made or written. */
const TABLE_ERROR = 'symlinks_table_error';

/** 1 once an administrator has dismissed the notice about that error. */
const ERROR_DISMISSED = 'symlinks_table_error_dismissed';

/** A random value that changes with the posts and meta that rows are derived from. */
const REVISION = 'symlinks_revision';

/** A random value that changes with the rows of the index. The stored rules carry a copy of it. */
const STAMP = 'symlinks_index_stamp';

/** The day since which visits have been recorded, as `Y-m-d`. */
const VISITS_SINCE = 'symlinks_visits_since';

/** Whether each option is autoloaded. Those that a page view reads are. */
const OPTIONS = array(
	FLUSH_FLAG      => true,
	SCHEMA_VERSION  => true,
	OTHER_RULES     => true,
	BACKLOG         => true,
	TABLE_ERROR     => true,
	STAMP           => true,
	ERROR_DISMISSED => false,
	REVISION        => false,
	VISITS_SINCE    => false,
);

/** An option as the database has it now. */
function read_option( string $name ): string {
	global $wpdb;

	return (string) $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name ) );
}

/** Writes an option, also when this request's cached copy says that it has the value already. */
function write_option( string $name, string $value ): void {
	global $wpdb;

	if ( update_option( $name, $value, OPTIONS[ $name ] ) ) {
		return;
	}

	$changed = $wpdb->query(
		$wpdb->prepare( "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value <> %s", $value, $name, $value )
	);
	if ( $changed || get_option( $name ) !== $value ) {
		uncache_option( $name );
	}
}

/**
 * Writes an option only if no other request has changed it.
 *
 * @param string $expected The value that it should still have.
 * @param string $value    The new value, which differs from it.
 */
function swap_option( string $name, string $expected, string $value ): bool {
	global $wpdb;

	$changed = $wpdb->query(
		$wpdb->prepare( "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value = %s", $value, $name, $expected )
	);
	uncache_option( $name );

	return (bool) $changed;
}

function uncache_option( string $name ): void {
	// A site can switch an option's autoloading off. It is then cached under its own name.
	wp_cache_delete_multiple( OPTIONS[ $name ] ? array( 'alloptions', $name ) : array( $name ), 'options' );
}
