<?php
/**
 * Decides which requests work on the backlog. No visitor waits for more than a small change.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Index;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A change of up to this many rows is finished by the next request, so that it needs no cron. */
const SMALL_CHANGE = 500;

const CRON_SECONDS = 20;

function bootstrap(): void {
	// After a pending flush, since who owns a path depends on the rules.
	add_action( 'wp_loaded', __NAMESPACE__ . '\take_turn', 20 );
	add_action( CRON_HOOK, __NAMESPACE__ . '\work_in_cron' );
}

function take_turn(): void {
	$from = (string) get_option( Index\BACKLOG );
	if ( '' === $from || (int) $from > time() || ! Index\is_ready() || Site\is_partly_loaded() ) {
		return;
	}

	$is_editor = ! wp_using_themes() && ! wp_doing_cron() && is_user_logged_in();

	if ( '1' === $from && claim_turn( $from ) ) {
		finish_small_change();
	} elseif ( ( $is_editor || can_finish_request() ) && claim_turn( $from ) ) {
		add_action( 'shutdown', __NAMESPACE__ . '\work_after_response' );
	}
}

/** Takes the turn, unless another request has just done so. */
function claim_turn( string $from ): bool {
	return Index\swap_option( Index\BACKLOG, $from, (string) ( time() + TURN_SECONDS ) );
}

/** Does the work if it is little, and hands on whatever is left. */
function finish_small_change(): void {
	if ( Index\try_query( fn() => count_up_to( SMALL_CHANGE + 1 ) <= SMALL_CHANGE ) ) {
		work( (bool) Index\try_query( fn() => is_rebuild_small( SMALL_CHANGE ) ) );
	}

	if ( Index\is_behind() && (int) get_option( Index\BACKLOG ) <= time() + TURN_SECONDS ) {
		hand_on();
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

	work();
}

function work_in_cron(): void {
	$until = time() + CRON_SECONDS;

	// A partial request can only repeat what it did, and a missing table is retried on `init`.
	if ( Index\is_ready() && ! Site\is_partly_loaded() ) {
		Index\try_query( fn() => work_while( fn(): bool => time() < $until ), 'Symlinks\Queue\back_off' );
	} elseif ( Index\is_behind() && ! wp_next_scheduled( CRON_HOOK ) ) {
		wp_schedule_single_event( time() + RETRY_SECONDS, CRON_HOOK );
	}
}
