<?php
/**
 * Sets sites up and takes them down.
 *
 * @internal
 */

namespace Symlinks\Lifecycle;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use WP_Site;

use function Symlinks\request_flush;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/** The second cron event of schema version 2. */
const RETIRED_CRON_HOOK = 'symlinks_follow_up';

/**
 * Sets up each site that the activation covers. The sites of a large network set themselves up when visited.
 *
 * @param mixed $network_wide Whether the plugin is activated for the network.
 */
function activate( $network_wide ): void {
	if ( $network_wide && is_multisite() && ! wp_is_large_network() ) {
		for_each_site( __NAMESPACE__ . '\set_up', get_current_network_id() );
	} else {
		set_up();
	}

	// A plugin that served this meta before may have left its rules, which would count as real URLs.
	if ( ! Site\is_partly_loaded() ) {
		flush_rewrite_rules( false );
	}
	Queue\try_writing( fn() => Queue\work_briefly( Queue\DUE_IN_REBUILD ) );
}

/** @param mixed $network_wide Whether the plugin was active for the network. */
function deactivate( $network_wide ): void {
	if ( $network_wide && is_multisite() ) {
		for_each_site( __NAMESPACE__ . '\take_down', get_current_network_id() );
	} else {
		take_down();
	}
}

/** Removes all that was derived, on every site. The entries, former paths and claims stay in the meta. */
function uninstall(): void {
	$remove = function (): void {
		take_down();
		Index\drop_tables();
		Index\delete_options();
		array_map( 'delete_post_meta_by_key', Index\MARK_KEYS );
	};

	if ( is_multisite() ) {
		for_each_site( $remove );
	} else {
		$remove();
	}
}

function set_up_new_site( WP_Site $site ): void {
	$plugins = (array) get_network_option( $site->network_id, 'active_sitewide_plugins', array() );

	if ( isset( $plugins[ plugin_basename( PLUGIN_FILE ) ] ) ) {
		Site\on_site( $site->id, __NAMESPACE__ . '\set_up' );
	}
}

/** Creates or upgrades the current site's tables, and queues a rebuild. */
function set_up(): void {
	$error = Index\create_tables();

	Index\add_options();
	wp_clear_scheduled_hook( RETIRED_CRON_HOOK );
	request_flush();

	if ( '' === $error ) {
		Index\write_option( Index\SCHEMA_VERSION, Index\SCHEMA );
		Queue\enqueue_rebuild();
		return;
	}

	// An index that could not be upgraded still serves.
	if ( Index\is_table_missing( Index\table_name() ) ) {
		Index\write_option( Index\SCHEMA_VERSION, '' );
	}

	$GLOBALS['wpdb']->print_error( $error );
	Queue\back_off( $error );
}

/** Removes the current site's rules and cron event. Without a schema version, the index is rebuilt when the plugin returns. */
function take_down(): void {
	delete_option( Index\SCHEMA_VERSION );
	wp_clear_scheduled_hook( Queue\CRON_HOOK );
	wp_clear_scheduled_hook( RETIRED_CRON_HOOK );

	$rules = get_option( 'rewrite_rules' );
	if ( is_array( $rules ) ) {
		update_option( 'rewrite_rules', Site\other_rules( $rules ) );
	}
}

/**
 * @param callable(): void $run
 * @param int              $network_id Only this network's sites; 0 for all.
 */
function for_each_site( callable $run, int $network_id = 0 ): void {
	$site_ids = get_sites(
		array(
			'fields'     => 'ids',
			'number'     => 0,
			'network_id' => $network_id,
		)
	);

	foreach ( $site_ids as $site_id ) {
		Site\on_site( $site_id, $run );
	}
}
