<?php
/**
 * Setting a site up and taking it down: activation, upgrades, deactivation, and sites of a network.
 *
 * @package Symlinks
 */

namespace Symlinks\Lifecycle;

use Symlinks\Flush;
use Symlinks\Index\Backlog;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Table;
use Symlinks\Meta;
use WP_Site;

use function Symlinks\without_our_rules;

use const Symlinks\PLUGIN_FILE;

/**
 * Hooks the life cycle.
 *
 * @internal
 */
function bootstrap(): void {
	register_activation_hook( PLUGIN_FILE, __NAMESPACE__ . '\activate' );
	register_deactivation_hook( PLUGIN_FILE, __NAMESPACE__ . '\deactivate' );

	add_action( 'init', __NAMESPACE__ . '\maybe_set_up', 0 );

	if ( is_multisite() ) {
		add_action( 'wp_initialize_site', __NAMESPACE__ . '\set_up_new_site', 20 );
		add_filter( 'wpmu_drop_tables', __NAMESPACE__ . '\list_table_to_drop', 10, 2 );
	}
}

/**
 * Sets up each site that the activation covers. The sites of a large network set themselves up when visited.
 *
 * @internal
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
	Flush\maybe_flush();
	Backlog\work();
}

/**
 * Takes down each site that the deactivation covers.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was active for the network.
 */
function deactivate( $network_wide ): void {
	if ( $network_wide && is_multisite() ) {
		for_each_site( __NAMESPACE__ . '\take_down', get_current_network_id() );
	} else {
		take_down();
	}
}

/**
 * Removes all that was derived, on every site. The meta stays, with former paths and who was first.
 *
 * @internal
 */
function uninstall(): void {
	$remove = function (): void {
		take_down();
		Table\drop();
		Options\delete_all();
		delete_post_meta_by_key( Meta\PARENT_MARK );
	};

	if ( is_multisite() ) {
		for_each_site( $remove );
	} else {
		$remove();
	}
}

/**
 * Sets the site up after an upgrade, or when no activation hook ran for it.
 *
 * @internal
 */
function maybe_set_up(): void {
	if ( ! Table\is_ready() && ! wp_installing() ) {
		set_up();
	}
}

/**
 * Sets up a site that is added to a network where the plugin is active.
 *
 * @internal
 *
 * @param WP_Site $site The new site.
 */
function set_up_new_site( WP_Site $site ): void {
	$plugins = (array) get_network_option( $site->network_id, 'active_sitewide_plugins', array() );

	if ( isset( $plugins[ plugin_basename( PLUGIN_FILE ) ] ) ) {
		switch_to_blog( $site->id );
		set_up();
		restore_current_blog();
	}
}

/**
 * Has a deleted site's table dropped with core's.
 *
 * @internal
 *
 * @param string[]   $tables  The tables to drop.
 * @param int|string $site_id The site's ID.
 * @return string[]
 */
function list_table_to_drop( $tables, $site_id ): array {
	return array_merge( (array) $tables, array( Table\name( (int) $site_id ) ) );
}

/**
 * Creates or upgrades the current site's table, and asks for it to be filled.
 *
 * @internal
 */
function set_up(): void {
	Table\create();
	Options\add_all();
	Rebuild\schedule();
	Flush\request();
	Options\write( Options\SCHEMA_VERSION, Table\VERSION );
}

/**
 * Removes the current site's rules. Without a schema version, the index is rebuilt when the plugin returns.
 *
 * @internal
 */
function take_down(): void {
	delete_option( Options\SCHEMA_VERSION );
	wp_clear_scheduled_hook( Backlog\CRON_HOOK );

	$rules = get_option( 'rewrite_rules' );
	if ( is_array( $rules ) ) {
		update_option( 'rewrite_rules', without_our_rules( $rules ) );
	}
}

/**
 * Runs code on each site.
 *
 * @internal
 *
 * @param callable(): void $run        The code.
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
		switch_to_blog( $site_id );
		$run();
		restore_current_blog();
	}
}
