<?php
/**
 * Keeps the stored rewrite rules in step with the index.
 *
 * @internal
 */

namespace Symlinks;

defined( 'ABSPATH' ) || exit;

function bootstrap_flush(): void {
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\request_flush' );

	// The second call covers what the queue's worker changes in between.
	add_action( 'init', __NAMESPACE__ . '\maybe_flush', 99 );
	add_action( 'wp_loaded', __NAMESPACE__ . '\maybe_flush', 30 );

	add_action( 'update_option_rewrite_rules', __NAMESPACE__ . '\check_stored_rules' );
	add_action( 'symlinks/queue_worked', __NAMESPACE__ . '\check_stored_rules' );
}

/** Raises the flag for the next `init`. Until then, requests ask the index. */
function request_flush(): void {
	if ( ! Site\Flags::$is_flush_postponed ) {
		Index\write_option( Index\FLUSH_FLAG, '1' );
	}
}

/**
 * Runs code without raising the flag. An import that spans many requests raises it once, at its end.
 *
 * @template T
 * @param callable(): T $run
 * @return T
 */
function without_flush( callable $run ) {
	return Site\Flags::with( Site\Flags::$is_flush_postponed, $run );
}

/** Lowers the flag before it flushes, so that a change made during the flush raises the flag again. */
function maybe_flush(): void {
	if ( ! get_option( Index\FLUSH_FLAG ) || ! Index\is_ready() || Site\is_missing_code() ) {
		return;
	}

	Index\write_option( Index\FLUSH_FLAG, '0' );

	// If a soft flush is asked for before `wp_loaded`, core makes every later flush of the request soft too.
	if ( did_action( 'wp_loaded' ) ) {
		soft_flush();
	} else {
		add_action( 'wp_loaded', __NAMESPACE__ . '\soft_flush' );
	}
}

/** Stores the rules, and leaves `.htaccess` alone. */
function soft_flush(): void {
	Site\read_from_primary();

	add_filter( 'pre_update_option_rewrite_rules', __NAMESPACE__ . '\keep_other_rules', 0 );
	Site\Flags::with( Site\Flags::$is_flushing, fn() => flush_rewrite_rules( false ) );
	remove_filter( 'pre_update_option_rewrite_rules', __NAMESPACE__ . '\keep_other_rules', 0 );
}

/**
 * Some plugins add their rules only in the admin, or only when they are activated. Our flush must not remove those rules.
 *
 * @param mixed $rules The rules about to be stored.
 * @return mixed
 */
function keep_other_rules( $rules ) {
	$others = Site\other_rules( Site\unfiltered_option( 'rewrite_rules' ) );

	return is_array( $rules ) && array_diff_key( $others, $rules ) ? Site\symlink_rules( $rules ) + $others : $rules;
}

/** Whoever flushed may have read the index just before another request changed it. */
function check_stored_rules(): void {
	if ( Index\is_ready() && Site\has_pretty_permalinks() && ! Index\are_stored_rules_current() ) {
		request_flush();
	}
}
