<?php
/**
 * Decides which requests work on the backlog. No visitor waits for more than a small change.
 *
 * @internal
 */

namespace Symlinks\Index\Turns;

use Symlinks\Index\Backlog;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Stale;
use Symlinks\Index\Table;
use Symlinks\Loading;

/** A change of up to this many rows is finished by the next request, so that it needs no cron. */
const SMALL_CHANGE = 500;

const CRON_SECONDS = 20;

function bootstrap(): void {
	// After a pending flush, since who owns a path depends on the rules.
	add_action( 'wp_loaded', __NAMESPACE__ . '\take_turn', 20 );
	add_action( Backlog\CRON_HOOK, __NAMESPACE__ . '\work_in_cron' );
}

function take_turn(): void {
	$from = (string) get_option( Options\BACKLOG );
	if ( '' === $from || (int) $from > time() || ! Table\is_ready() || Loading\is_partial() ) {
		return;
	}

	$is_editor = ! wp_using_themes() && ! wp_doing_cron() && is_user_logged_in();

	if ( '1' === $from && claim( $from ) ) {
		finish_small_change();
	} elseif ( ( $is_editor || can_finish_request() ) && claim( $from ) ) {
		add_action( 'shutdown', __NAMESPACE__ . '\work_after_response' );
	}
}

/** Takes the turn, unless another request has just done so. */
function claim( string $from ): bool {
	return Options\swap( Options\BACKLOG, $from, (string) ( time() + Backlog\TURN_SECONDS ) );
}

/** Does the work if it is little, and hands on whatever is left. */
function finish_small_change(): void {
	if ( Table\attempt( fn() => Stale\count_up_to( SMALL_CHANGE + 1 ) <= SMALL_CHANGE ) ) {
		Backlog\work( (bool) Table\attempt( fn() => Rebuild\is_small( SMALL_CHANGE ) ) );
	}

	if ( Table\is_behind() && (int) get_option( Options\BACKLOG ) <= time() + Backlog\TURN_SECONDS ) {
		Backlog\hand_on();
	}
}

/** Whether the server can send the response while PHP goes on. */
function can_finish_request(): bool {
	return function_exists( 'fastcgi_finish_request' ) || function_exists( 'litespeed_finish_request' );
}

function work_after_response(): void {
	if ( function_exists( 'fastcgi_finish_request' ) ) {
		fastcgi_finish_request();
	} elseif ( function_exists( 'litespeed_finish_request' ) ) {
		litespeed_finish_request();
	}

	Backlog\work();
}

function work_in_cron(): void {
	$until = time() + CRON_SECONDS;

	// A partial request can only repeat what it did, and a missing table is retried on `init`.
	if ( Table\is_ready() && ! Loading\is_partial() ) {
		Table\attempt( fn() => Backlog\work_while( fn(): bool => time() < $until ), 'Symlinks\Index\Backlog\back_off' );
	} elseif ( Table\is_behind() && ! wp_next_scheduled( Backlog\CRON_HOOK ) ) {
		wp_schedule_single_event( time() + Backlog\RETRY_SECONDS, Backlog\CRON_HOOK );
	}
}
