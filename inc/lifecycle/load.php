<?php
/**
 * Activation, upgrades, rebuilds and removal. A page view loads only this file.
 *
 * @internal
 */

namespace Symlinks\Lifecycle;

use Closure;
use Symlinks\Index;
use Symlinks\Index\Database_Error;
use Symlinks\Queue;
use Symlinks\Site;
use Symlinks\Watch;

use function Symlinks\maybe_flush;
use function Symlinks\request_flush;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	register_activation_hook( PLUGIN_FILE, lazy( 'activate' ) );
	register_deactivation_hook( PLUGIN_FILE, lazy( 'deactivate' ) );

	add_action( 'init', __NAMESPACE__ . '\maybe_set_up', 0 );
	add_action( 'symlinks/table_missing', lazy( 'set_up' ) );
	add_action( 'symlinks/table_missing', 'Symlinks\Queue\maybe_work' );

	if ( is_multisite() ) {
		add_action( 'wp_initialize_site', lazy( 'set_up_new_site' ), 20 );
		add_filter( 'wpmu_drop_tables', __NAMESPACE__ . '\list_tables_to_drop', 10, 2 );
	}
}

function load_all(): void {
	Queue\load_all();
	require_once __DIR__ . '/setup.php';
}

/** @param string $name A function of setup.php. */
function lazy( string $name ): Closure {
	return Site\lazy_callback( __NAMESPACE__ . '\load_all', __NAMESPACE__ . "\\$name" );
}

/** Sets the site up after an upgrade, or when no activation hook ran for it. Once the database has refused, page views stop trying. */
function maybe_set_up(): void {
	if ( Index\is_ready() || wp_installing() ) {
		return;
	}

	$retry_at = (int) get_option( Index\BACKLOG );
	$is_due   = $retry_at <= 1 || ( $retry_at <= time() && ! wp_using_themes() );

	if ( $is_due || '' === Index\get_table_error() ) {
		load_all();
		set_up();
	}
}

/**
 * Rebuilds the index, and returns when that is done. A site that is not set up yet rebuilds when it is.
 *
 * @param (callable(int): void)|null $on_progress Called before each batch with the ID of its first post.
 * @throws Database_Error When the database refuses.
 */
function rebuild( ?callable $on_progress = null ): void {
	Watch\load_all();

	// After switch_to_blog(), the site may not have had the request that upgrades it.
	if ( '' !== Index\get_table_error() || ( Index\has_table() && ! Index\is_ready() ) ) {
		load_all();
		set_up();
	}

	if ( ! Index\is_ready() && '' !== Index\get_table_error() ) {
		throw new Database_Error( esc_html( Index\get_table_error() ) );
	}

	if ( ! Index\is_ready() ) {
		return;
	}

	Watch\close_fields();

	// The other rewrite rules decide which paths are taken, so they are flushed first.
	request_flush();
	maybe_flush();

	Queue\enqueue_rebuild();
	Queue\work_while(
		Queue\DUE_IN_REBUILD,
		function ( int $post_id ) use ( $on_progress ): bool {
			if ( $on_progress ) {
				$on_progress( $post_id );
			}

			return true;
		}
	);

	// In a partly loaded request, as on `init`, that has left the posts under a moved parent.
	Queue\work_while( Queue\DUE_NOW, '__return_true', true );

	wp_cache_set_last_changed( Index\CACHE_GROUP );
	maybe_flush();
}

/**
 * @param string[]   $tables  The tables to drop.
 * @param int|string $site_id
 * @return string[]
 */
function list_tables_to_drop( $tables, $site_id ): array {
	return array_merge( (array) $tables, Index\all_tables( (int) $site_id ) );
}
