<?php
/**
 * Keeps answers in the object cache.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * A value from the object cache. It is worked out again when its version has changed.
 *
 * @template T
 * @param string        $version Text that changes with the value, such as wp_cache_get_last_changed() gives.
 * @param callable(): T $compute
 * @return T
 */
function cached( string $key, string $group, string $version, callable $compute ) {
	$cached = wp_cache_get( $key, $group );

	if ( is_array( $cached ) && $version === $cached['version'] ) {
		return $cached['value'];
	}

	// It expires, so that an answer from a lagging replica does not last.
	$value = $compute();
	wp_cache_set( $key, compact( 'version', 'value' ), $group, 10 * MINUTE_IN_SECONDS );

	return $value;
}
