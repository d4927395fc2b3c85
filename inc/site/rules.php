<?php
/**
 * Tells the symlinks' rewrite rules from the site's other rules.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The query argument that marks a rule as ours. It holds 200, or the status of a redirect. */
const RULE_MARK = 'symlink_status';

/**
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function other_rules( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . RULE_MARK . '=/', $rules, PREG_GREP_INVERT ) : array();
}

/**
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function symlink_rules( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . RULE_MARK . '=/', $rules ) : array();
}

/** Leaves the symlinks' rules out whenever the stored rules are read, until show_symlink_rules(). */
function hide_symlink_rules(): void {
	global $wp_rewrite;

	// When no rules are stored, core generates them and uses them without reading the option. So have them stored first.
	if ( has_pretty_permalinks() && empty( wp_load_alloptions()['rewrite_rules'] ) ) {
		$wp_rewrite->wp_rewrite_rules();
	}

	Flags::$are_symlink_rules_hidden = true;
	add_filter( 'option_rewrite_rules', __NAMESPACE__ . '\other_rules', PHP_INT_MIN );
}

/**
 * @param mixed $value Passed on, for use in a filter.
 * @return mixed
 */
function show_symlink_rules( $value = null ) {
	Flags::$are_symlink_rules_hidden = false;
	remove_filter( 'option_rewrite_rules', __NAMESPACE__ . '\other_rules', PHP_INT_MIN );

	return $value;
}

/**
 * The first segments of hand-written rules that look up content, such as `news/` for `news/(\d+)/(.+)`.
 * Segments that begin a permalink structure are left out.
 *
 * @return string[]
 */
function custom_rule_bases(): array {
	global $wp_rewrite;

	$structures = array_merge( array( $wp_rewrite->permalink_structure ), array_column( $wp_rewrite->extra_permastructs, 'struct' ) );
	$lookups    = (array) preg_grep( '/[?&](?!rest_route=|feed=|paged=|s=|author_name=)\w+=\$matches/', other_rules( get_option( 'rewrite_rules' ) ) );
	$bases      = (array) preg_filter( '#^\^*([\w.-]+/).*#s', '$1', array_keys( $lookups ) );
	$taken      = (array) preg_filter( '#^/?([^/]+/).*#s', '$1', $structures );

	return array_map( 'strtolower', array_diff( array_unique( $bases ), $taken, array( 'index.php/' ) ) );
}
