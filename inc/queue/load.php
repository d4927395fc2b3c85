<?php
/**
 * The one queue of pending work: the posts whose rows may be out of date.
 *
 * A change is recorded in the queue before it is worked on, so that a crash loses nothing.
 * A page view loads only this file, and reads one autoloaded option.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

const CRON_HOOK = 'symlinks_continue_indexing';

function bootstrap(): void {
	// After a pending flush, because the other rewrite rules decide which paths are taken.
	add_action( 'wp_loaded', __NAMESPACE__ . '\maybe_work', 20 );
	add_action( CRON_HOOK, __NAMESPACE__ . '\run_cron_event' );

	// A cron event is lost when two requests write cron's list at once. Core's daily event makes up for that.
	add_action( 'wp_scheduled_delete', __NAMESPACE__ . '\run_cron_event' );
}

function load_all(): void {
	Index\load_all();

	require_once __DIR__ . '/changes.php';
	require_once __DIR__ . '/class-deferral.php';
	require_once __DIR__ . '/reconcile.php';
	require_once __DIR__ . '/records.php';
	require_once __DIR__ . '/triggers.php';
	require_once __DIR__ . '/worker.php';
}

function maybe_work(): void {
	if ( Index\is_behind() && (int) get_option( Index\BACKLOG ) <= time() ) {
		load_all();
		work_in_request();
	}
}

function run_cron_event(): void {
	load_all();
	work_in_cron();
}
