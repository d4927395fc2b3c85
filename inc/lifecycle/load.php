<?php
/**
 * Setting a site up and taking it down: activation, upgrades, deactivation, and sites of a network.
 *
 * @internal
 */

namespace Symlinks\Lifecycle;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Database_Error;
use Symlinks\Queue;
use Symlinks\Site;
use Symlinks\Watch;
use WP_Site;

use function Symlinks\maybe_flush;
use function Symlinks\request_flush;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	register_activation_hook( PLUGIN_FILE, __NAMESPACE__ . '\activate' );
	register_deactivation_hook( PLUGIN_FILE, __NAMESPACE__ . '\deactivate' );

	add_action( 'init', __NAMESPACE__ . '\maybe_set_up', 0 );
	add_action( 'symlinks/table_missing', __NAMESPACE__ . '\set_up' );
	add_action( 'symlinks/table_missing', 'Symlinks\Queue\take_turn' );

	if ( is_multisite() ) {
		add_action( 'wp_initialize_site', __NAMESPACE__ . '\set_up_new_site', 20 );
		add_filter( 'wpmu_drop_tables', __NAMESPACE__ . '\list_table_to_drop', 10, 2 );
	}
}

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
	Queue\work();
}

/** @param mixed $network_wide Whether the plugin was active for the network. */
function deactivate( $network_wide ): void {
	if ( $network_wide && is_multisite() ) {
		for_each_site( __NAMESPACE__ . '\take_down', get_current_network_id() );
	} else {
		take_down();
	}
}

/** Removes all that was derived, on every site. The meta stays, with former paths and who was first. */
function uninstall(): void {
	$remove = function (): void {
		take_down();
		Index\drop_tables();
		Index\delete_options();
		delete_post_meta_by_key( Entries\IS_PARENT_KEY );
	};

	if ( is_multisite() ) {
		for_each_site( $remove );
	} else {
		$remove();
	}
}

/**
 * Rebuilds to the end. A site that is not set up yet rebuilds when it is.
 *
 * @param (callable(int): void)|null $on_progress Called before each batch with the ID of the last post done.
 * @throws Database_Error When the database refuses.
 */
function rebuild( ?callable $on_progress = null ): void {
	if ( get_option( Index\TABLE_ERROR ) ) {
		set_up();
	}

	if ( ! Index\is_ready() && get_option( Index\TABLE_ERROR ) ) {
		throw new Database_Error( esc_html( (string) get_option( Index\TABLE_ERROR ) ) );
	}

	if ( ! Index\is_ready() ) {
		return;
	}

	// Who owns a path depends on the other rules, so those come first.
	request_flush();
	maybe_flush();
	Queue\schedule_rebuild();

	Queue\work_while(
		function () use ( $on_progress ): bool {
			$done = Queue\rebuild_progress();

			if ( $on_progress && null !== $done ) {
				$on_progress( $done );
			}

			// Provisional rows stay marked, for the site's own next request.
			return null !== $done || ! Site\is_partly_loaded();
		}
	);

	maybe_flush();
}

/** Sets the site up after an upgrade, or when no activation hook ran for it. Once the database has refused, page views leave that to others. */
function maybe_set_up(): void {
	if ( Index\is_ready() || wp_installing() ) {
		return;
	}

	$from   = (int) get_option( Index\BACKLOG );
	$is_due = $from <= 1 || ( $from <= time() && ! wp_using_themes() );

	if ( $is_due || ! get_option( Index\TABLE_ERROR ) ) {
		set_up();
	}
}

function set_up_new_site( WP_Site $site ): void {
	$plugins = (array) get_network_option( $site->network_id, 'active_sitewide_plugins', array() );

	if ( isset( $plugins[ plugin_basename( PLUGIN_FILE ) ] ) ) {
		switch_to_blog( $site->id );
		set_up();
		restore_current_blog();
	}
}

/**
 * @param string[]   $tables  The tables to drop.
 * @param int|string $site_id
 * @return string[]
 */
function list_table_to_drop( $tables, $site_id ): array {
	return array_merge( (array) $tables, array( Index\table_name( (int) $site_id ) ) );
}

/** Creates or upgrades the current site's table, and asks for it to be filled. */
function set_up(): void {
	$refusal = Index\create_tables();

	Index\add_options();
	Queue\schedule_rebuild();
	request_flush();

	if ( '' === $refusal ) {
		Index\write_option( Index\SCHEMA_VERSION, Index\SCHEMA );
		return;
	}

	// A table that could not be upgraded still serves.
	if ( Index\is_table_missing() ) {
		Index\write_option( Index\SCHEMA_VERSION, '' );
	}

	$GLOBALS['wpdb']->print_error( $refusal );
	Queue\back_off( $refusal );
}

/** Removes the current site's rules. Without a schema version, the index is rebuilt when the plugin returns. */
function take_down(): void {
	delete_option( Index\SCHEMA_VERSION );
	wp_clear_scheduled_hook( Queue\CRON_HOOK );
	wp_clear_scheduled_hook( Watch\FOLLOW_UP_HOOK );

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
		switch_to_blog( $site_id );
		$run();
		restore_current_blog();
	}
}
