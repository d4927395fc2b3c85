<?php
/**
 * TranslatePress: `hreflang` tags name permalinks, and no symlink can begin with a language prefix.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Queue;
use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_translatepress(): void {
	add_filter( 'symlinks/reserved_paths', __NAMESPACE__ . '\translatepress_reserve_prefixes' );
	add_action( 'update_option_trp_settings', __NAMESPACE__ . '\translatepress_settings_changed', 10, 2 );

	// TranslatePress applies this filter just before it prints the tags, on `wp_head` at priority 10.
	add_filter( 'trp-exclude-hreflang', __NAMESPACE__ . '\translatepress_start_hreflang' );
}

/**
 * TranslatePress removes the prefix from a request before WordPress parses it, so the symlink `fr/offre` could not answer at `/fr/offre/`.
 *
 * @param mixed $paths
 * @return array<mixed>
 */
function translatepress_reserve_prefixes( $paths ): array {
	return array_merge( (array) $paths, translatepress_prefixes( get_option( 'trp_settings' ) ) );
}

/**
 * @param mixed $settings
 * @return list<string> Such as `fr/`.
 */
function translatepress_prefixes( $settings ): array {
	$slugs = array_filter( (array) ( $settings['url-slugs'] ?? array() ), 'is_string' );

	return array_values( array_map( 'trailingslashit', $slugs ) );
}

/**
 * Updates the symlinks' states when a language is added, removed or given another prefix.
 *
 * @param mixed $before
 * @param mixed $after
 */
function translatepress_settings_changed( $before, $after ): void {
	if ( translatepress_prefixes( $before ) !== translatepress_prefixes( $after ) ) {
		Queue\load_all();
		Queue\enqueue_rebuild();
	}
}

/**
 * Swaps the URL only while the tags are printed, so that the language switcher stays on the symlink.
 *
 * @param mixed $is_excluded Passed on.
 * @return mixed
 */
function translatepress_start_hreflang( $is_excluded ) {
	$swap = __NAMESPACE__ . '\translatepress_use_permalink';

	if ( Routing\current_route() ) {
		add_filter( 'trp_pre_get_url_for_language', $swap, 0 );
		add_action( 'wp_head', fn() => remove_filter( 'trp_pre_get_url_for_language', $swap, 0 ), 11 );
	}

	return $is_excluded;
}

/**
 * @param mixed $url The URL that TranslatePress is about to give another language's prefix.
 * @return mixed
 */
function translatepress_use_permalink( $url ) {
	$route = Routing\current_route();
	if ( ! $route || ! is_string( $url ) ) {
		return $url;
	}

	$address = Site\without_query( $url );

	return '' === Site\rest_after( $route->url(), $address ) ? $route->permalink() . substr( $url, strlen( $address ) ) : $url;
}
