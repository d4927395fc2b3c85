<?php
/**
 * Polylang: a symlink is not redirected and is shown in its post's language. A translation starts with no symlinks.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/polylang-links.php';

function bootstrap_polylang(): void {
	add_filter( 'pll_check_canonical_url', __NAMESPACE__ . '\polylang_stay_on_symlink' );
	add_filter( 'pll_copy_post_metas', __NAMESPACE__ . '\polylang_exclude_keys', PHP_INT_MAX );
	add_filter( 'pll_translation_url', __NAMESPACE__ . '\polylang_stay_in_section', 10, 2 );
	add_filter( 'pll_rel_hreflang_attributes', __NAMESPACE__ . '\polylang_restore_hreflang', 0 );

	// Before Polylang puts the current language into the query.
	add_filter( 'request', __NAMESPACE__ . '\polylang_use_language_of_post', 5 );

	// Before the index looks at the post's new permalink.
	add_action( 'set_object_terms', __NAMESPACE__ . '\polylang_clear_link_cache', 9, 4 );
}

/**
 * Keeps Polylang from forcing the post's language prefix onto a symlink.
 *
 * @param mixed $url Where Polylang wants to redirect.
 * @return mixed False cancels the redirect.
 */
function polylang_stay_on_symlink( $url ) {
	return Routing\current_route() ? false : $url;
}

/**
 * Keeps our meta from being copied to a new translation, or synchronised with one.
 *
 * @param mixed $keys The meta keys to copy.
 * @return list<mixed>
 */
function polylang_exclude_keys( $keys ): array {
	return array_values( array_diff( (array) $keys, uncopied_meta_keys() ) );
}

/**
 * Switches to the post's language. Polylang chose a language from the URL before the request was parsed.
 *
 * @param mixed $vars Passed on.
 * @return mixed
 */
function polylang_use_language_of_post( $vars ) {
	$route = Routing\current_route();
	if ( ! $route || ! function_exists( 'PLL' ) || ! function_exists( 'pll_get_post_language' ) ) {
		return $vars;
	}

	$language = Site\can_view_post( $route->post_id ) ? pll_get_post_language( $route->post_id, OBJECT ) : null;

	// If no language is set yet, Polylang is configured to take it from the content, and will do so itself.
	if ( ! $language || empty( PLL()->curlang ) || PLL()->curlang->slug === $language->slug ) {
		return $vars;
	}

	// Switch the locale first. Once `curlang` is set, Polylang reports the new locale, and core sees nothing to switch.
	switch_to_locale( $language->locale );
	PLL()->curlang = $language;

	if ( is_callable( array( PLL(), 'load_strings_translations' ) ) ) {
		PLL()->load_strings_translations( $language->locale );
	}

	// Core knows the direction only of languages whose translations are installed.
	$GLOBALS['wp_locale']->text_direction = $language->is_rtl ? 'rtl' : 'ltr';
	wp_styles()->text_direction           = $GLOBALS['wp_locale']->text_direction;

	return $vars;
}

/**
 * Clears Polylang's cache of links when a post changes language. Outside the admin, the cached links would keep the old prefix.
 *
 * @param mixed $object_id
 * @param mixed $terms
 * @param mixed $term_ids
 * @param mixed $taxonomy  The taxonomy whose terms were set.
 */
function polylang_clear_link_cache( $object_id, $terms, $term_ids, $taxonomy ): void {
	if ( 'language' === $taxonomy && function_exists( 'PLL' ) && isset( PLL()->filters_links->cache ) ) {
		PLL()->filters_links->cache->clean();
	}
}
