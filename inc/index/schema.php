<?php
/**
 * Creates, upgrades and drops the tables and options.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- These are the plugin's own tables and options.

/** Options of earlier schema versions. The rebuild that follows an upgrade covers the pending work that some of them held. */
const RETIRED_OPTIONS       = array( 'symlinks_stored_rules', 'symlinks_sections', 'symlinks_block_in_use', 'symlinks_rebuild' );
const RETIRED_OPTION_PREFIX = 'symlinks_changed_';

/** The options that site owners set. Each is a list, and is empty by default. */
const SETTINGS = array( 'symlinks_taxonomies', Entries\FIELDS_OPTION );

/**
 * Creates the tables, or brings them up to the schema. Row explains the index's columns, and queue/records.php the queue's.
 *
 * @return string The database's error message if it refuses; else empty.
 */
function create_tables(): string {
	global $wpdb;

	require_once ABSPATH . 'wp-admin/includes/upgrade.php';

	$definitions = array(
		table_name()   => "
			id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
			post_id bigint(20) unsigned NOT NULL,
			post_type varchar(20) NOT NULL,
			position int(11) NOT NULL,
			type varchar(20) NOT NULL,
			entry_key varchar(16) NOT NULL,
			parent_id bigint(20) unsigned NOT NULL,
			parent_hash varchar(32) NOT NULL,
			path text NOT NULL,
			path_hash varchar(32) NOT NULL,
			redirect smallint(5) unsigned NOT NULL,
			children tinyint(3) unsigned NOT NULL DEFAULT 0,
			state varchar(20) NOT NULL,
			owner_type varchar(20) NOT NULL,
			owner_id bigint(20) unsigned NOT NULL,
			source varchar(255) NOT NULL DEFAULT '',
			PRIMARY KEY  (id),
			UNIQUE KEY entry (post_id,position),
			KEY path_hash (path_hash,state),
			KEY path (path(100)),
			KEY section (parent_id,post_id,state,redirect),
			KEY owner (owner_id),
			KEY state (state,post_type),
			KEY parent_path (parent_id,parent_hash)",
		queue_table()  => '
			post_id bigint(20) unsigned NOT NULL,
			due bigint(20) unsigned NOT NULL,
			token varchar(40) NOT NULL,
			PRIMARY KEY  (post_id),
			KEY due (due,post_id)',
		visits_table() => '
			post_id bigint(20) unsigned NOT NULL,
			entry_key varchar(16) NOT NULL,
			last_visit varchar(10) NOT NULL,
			PRIMARY KEY  (post_id,entry_key)',
	);

	// dbDelta() does not say whether it worked, and never drops a column. So the result is tried.
	// phpcs:ignore WordPress.DB.PreparedSQL, PluginCheck.Security.DirectDB -- Fixed text and the tables' names.
	$works      = fn( string $sql ): bool => false !== $wpdb->query( prepare( $sql ) );
	$suppressed = $wpdb->suppress_errors();
	$errors     = array();

	foreach ( $definitions as $table => $columns ) {
		dbDelta( "CREATE TABLE $table ($columns\n) {$wpdb->get_charset_collate()};" );
		$errors[] = $wpdb->last_error;
	}

	if ( $works( 'SELECT stale FROM {table} LIMIT 0' ) ) {
		$works( 'ALTER TABLE {table} DROP INDEX stale' );
		$works( 'ALTER TABLE {table} DROP COLUMN stale' );
	}

	$is_made  = $works( 'SELECT children, source, due, last_visit FROM {table}, {queue}, {visits} LIMIT 0' );
	$errors[] = $wpdb->last_error;
	$wpdb->suppress_errors( $suppressed );

	return $is_made ? '' : (string) current( array_filter( $errors ) );
}

function drop_tables(): void {
	foreach ( all_tables() as $table ) {
		query( "DROP TABLE IF EXISTS $table" );
	}
}

/** Adds the options that are missing, because reading a missing option costs a query. */
function add_options(): void {
	add_option( VISITS_SINCE, wp_date( 'Y-m-d' ), '', false );

	foreach ( OPTIONS as $name => $autoload ) {
		add_option( $name, '', '', $autoload );
	}
	foreach ( SETTINGS as $name ) {
		add_option( $name, array(), '', true );
	}

	delete_retired_options();
}

function delete_options(): void {
	array_map( 'delete_option', array_merge( array_keys( OPTIONS ), SETTINGS ) );
	delete_retired_options();
}

function delete_retired_options(): void {
	global $wpdb;

	array_map( 'delete_option', RETIRED_OPTIONS );
	$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( RETIRED_OPTION_PREFIX ) . '%' ) );
}
