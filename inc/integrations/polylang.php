<?php
/**
 * Polylang: a symlink stays where it is and shows in its post's language, and a translation starts with none.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Index;
use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_polylang(): void {
	add_filter( 'pll_check_canonical_url', __NAMESPACE__ . '\polylang_stay_on_symlink' );
	add_filter( 'pll_copy_post_metas', __NAMESPACE__ . '\polylang_exclude_keys', PHP_INT_MAX );

	// Before Polylang puts the current language into the query.
	add_filter( 'request', __NAMESPACE__ . '\polylang_use_language_of_post', 5 );

	// Before the index looks at the post's new permalink.
	add_action( 'set_object_terms', __NAMESPACE__ . '\polylang_forget_links', 9, 4 );
}

/**
 * Keeps Polylang from forcing the post's language prefix onto a symlink.
 *
 * @param mixed $url Where it wants to redirect.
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
	return array_values( array_diff( (array) $keys, Index\META_KEYS ) );
}

/**
 * Switches to the post's language. Polylang took one from the URL long before the symlink could be known.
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

	// With no language yet, it is set to take one from the content.
	if ( ! $language || empty( PLL()->curlang ) || PLL()->curlang->slug === $language->slug ) {
		return $vars;
	}

	// In this order: core would see no change of locale once Polylang reports the new one.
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
 * Clears the links that Polylang remembers outside the admin, which keep their prefix when a post changes language.
 *
 * @param mixed $object_id
 * @param mixed $terms
 * @param mixed $term_ids
 * @param mixed $taxonomy  The taxonomy whose terms were set.
 */
function polylang_forget_links( $object_id, $terms, $term_ids, $taxonomy ): void {
	if ( 'language' === $taxonomy && function_exists( 'PLL' ) && isset( PLL()->filters_links->cache ) ) {
		PLL()->filters_links->cache->clean();
	}
}
