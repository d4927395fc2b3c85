<?php
/**
 * The plugin's options. Requests signal to each other through them, so reads and writes here go past the cache.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** 1 when the next `init` has to flush. The option's name is public. */
const FLUSH_FLAG = 'symlinks_flush_rewrite_rules';

/** The version of the table; absent while the plugin is inactive. */
const SCHEMA_VERSION = 'symlinks_schema_version';

/** A hash of the site's other rewrite rules at the last flush. */
const OTHER_RULES = 'symlinks_other_rules';

/** Empty when the index is up to date; 1 when the next request is to look at the work; else the time from which it may go on. */
const BACKLOG = 'symlinks_backlog';

/** Why the table cannot be made or written; else empty. */
const TABLE_ERROR = 'symlinks_table_error';

/** 1 once an administrator has dismissed the notice of that. */
const ERROR_DISMISSED = 'symlinks_table_error_dismissed';

/** How the options begin that each hold one request's changes, for the follow-up. */
const CHANGES_PREFIX = 'symlinks_changed_';

/** The rebuild under way, as `<run>:<last post ID done>`; else empty. */
const REBUILD = 'symlinks_rebuild';

/** Changes whenever something does that rows are derived from. */
const REVISION = 'symlinks_revision';

/** Whether each option is autoloaded: those that an ordinary request reads are. */
const OPTIONS = array(
	FLUSH_FLAG      => true,
	SCHEMA_VERSION  => true,
	OTHER_RULES     => true,
	BACKLOG         => true,
	TABLE_ERROR     => true,
	ERROR_DISMISSED => false,
	REBUILD         => false,
	REVISION        => false,
);

/** The options of schema version 1 that are no longer used. */
const RETIRED_OPTIONS = array( 'symlinks_stored_rules', 'symlinks_sections', 'symlinks_block_in_use' );

/** Adds the options that are missing, since reading a missing one costs a query. */
function add_options(): void {
	foreach ( OPTIONS as $name => $autoload ) {
		add_option( $name, '', '', $autoload );
	}

	array_map( 'delete_option', RETIRED_OPTIONS );
}

function delete_options(): void {
	global $wpdb;

	$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( CHANGES_PREFIX ) . '%' ) );
	array_map( 'delete_option', array_merge( array_keys( OPTIONS ), RETIRED_OPTIONS ) );
}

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
	// Under its own name too, since a site can switch an option's autoloading off.
	wp_cache_delete_multiple( OPTIONS[ $name ] ? array( 'alloptions', $name ) : array( $name ), 'options' );
}
