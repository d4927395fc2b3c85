<?php
/**
 * The index table's name, schema and condition.
 *
 * @internal
 */

namespace Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/** Raise this when the schema or the spelling of paths changes: each site then upgrades its table and rebuilds. */
const SCHEMA = '2';

/** @param int|null $site_id A site of the network. Default: the current one. */
function table_name( ?int $site_id = null ): string {
	global $wpdb;

	return $wpdb->get_blog_prefix( $site_id ) . 'symlinks_index';
}

/** Whether the current site's table can be read. After switch_to_blog(), it may be a site without the plugin. */
function has_table(): bool {
	return (bool) get_option( SCHEMA_VERSION );
}

/** Whether the table can be written too, which takes the present schema. */
function is_ready(): bool {
	return SCHEMA === get_option( SCHEMA_VERSION );
}

function is_behind(): bool {
	return (bool) get_option( BACKLOG );
}

/**
 * Creates the table, or brings it up to the schema. See Row for the columns.
 *
 * @return string The database's reason if it refuses; else empty.
 */
function create_tables(): string {
	global $wpdb;

	require_once ABSPATH . 'wp-admin/includes/upgrade.php';

	$suppressed = $wpdb->suppress_errors();
	dbDelta(
		'CREATE TABLE ' . table_name() . " (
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
			stale bigint(20) unsigned NOT NULL,
			PRIMARY KEY  (id),
			UNIQUE KEY entry (post_id,position),
			KEY path_hash (path_hash,state),
			KEY path (path(100)),
			KEY section (parent_id,post_id,state,redirect),
			KEY owner (owner_id),
			KEY state (state,post_type),
			KEY stale (stale)
		) {$wpdb->get_charset_collate()};"
	);
	$reason = $wpdb->last_error;

	// dbDelta() does not say whether it worked.
	$is_made = false !== $wpdb->query( 'SELECT children FROM ' . table_name() . ' LIMIT 0' ); // phpcs:ignore WordPress.DB.PreparedSQL -- The table's name.
	$wpdb->suppress_errors( $suppressed );

	return $is_made ? '' : ( '' === $reason ? $wpdb->last_error : $reason );
}

function drop_tables(): void {
	query( 'DROP TABLE IF EXISTS {table}' );
}

function is_table_missing(): bool {
	global $wpdb;

	return ! $wpdb->get_var( $wpdb->prepare( 'SHOW TABLES LIKE %s', $wpdb->esc_like( table_name() ) ) );
}

/** Why the index cannot be made or written; empty while it can. */
function get_table_error(): string {
	return (string) get_option( TABLE_ERROR );
}
