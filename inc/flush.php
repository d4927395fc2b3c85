<?php
/**
 * Keeps the stored rewrite rules in step with the index.
 *
 * @internal
 */

namespace Symlinks\Flush;

use Symlinks\Index\Options;
use Symlinks\Index\Stored_Rules;
use Symlinks\Index\Table;
use Symlinks\Paths;

function bootstrap(): void {
	add_action( 'symlinks/rows_changed', __NAMESPACE__ . '\request' );

	// The flush waits for `wp_loaded` 10. The second call stores what the backlog changed in between.
	add_action( 'init', __NAMESPACE__ . '\maybe_flush', 99 );
	add_action( 'wp_loaded', __NAMESPACE__ . '\maybe_flush', 30 );

	add_action( 'update_option_rewrite_rules', __NAMESPACE__ . '\check_stored_rules' );
}

/** Raises the flag for the next `init`. Until then, requests ask the index. */
function request(): void {
	/**
	 * Filters whether a change raises the flush flag. An import that spans requests raises it once, at its end.
	 *
	 * @param bool $raise Default true.
	 */
	if ( (bool) apply_filters( 'symlinks/raise_flush_flag', true ) ) {
		Options\write( Options\FLUSH_FLAG, '1' );
	}
}

/** Lowers the flag, then flushes. In that order, a change made meanwhile raises it again. */
function maybe_flush(): void {
	// After switch_to_blog(), core would store the rules of the wrong site.
	if ( ! get_option( Options\FLUSH_FLAG ) || ! Table\is_ready() || ( is_multisite() && ms_is_switched() ) ) {
		return;
	}

	Options\write( Options\FLUSH_FLAG, '0' );

	// Asked for a soft flush any earlier, core makes every later flush of the request soft too.
	if ( did_action( 'wp_loaded' ) ) {
		flush();
	} else {
		add_action( 'wp_loaded', __NAMESPACE__ . '\flush' );
	}
}

/** Stores the rules, and leaves `.htaccess` alone. */
function flush(): void {
	is_flushing( true );
	flush_rewrite_rules( false );
	is_flushing( false );
}

/**
 * Whether the flush under way is ours.
 *
 * @param bool|null $now The new answer, if it changes.
 */
function is_flushing( ?bool $now = null ): bool {
	static $is_flushing = false;

	$is_flushing = $now ?? $is_flushing;

	return $is_flushing;
}

/** Whoever flushes may have read the index just before another request changed it and flushed. */
function check_stored_rules(): void {
	if ( Table\is_ready() && Paths\has_pretty_permalinks() && ! Stored_Rules\are_current() ) {
		request();
	}
}
