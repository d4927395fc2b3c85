<?php
/**
 * Tells our rewrite rules from the site's others.
 *
 * @internal
 */

namespace Symlinks\Rules;

use Symlinks\Paths;

/** The query argument that marks a rule as ours. It holds 200, or the status of a redirect. */
const MARK = 'symlink_status';

/**
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function others( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . MARK . '=/', $rules, PREG_GREP_INVERT ) : array();
}

/**
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function ours( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . MARK . '=/', $rules ) : array();
}

/** Keeps ours from whoever reads the rules, until show_ours(). */
function hide_ours(): void {
	global $wp_rewrite;

	// Core makes missing rules without asking the filter below.
	if ( Paths\has_pretty_permalinks() && empty( wp_load_alloptions()['rewrite_rules'] ) ) {
		$wp_rewrite->wp_rewrite_rules();
	}

	add_filter( 'option_rewrite_rules', __NAMESPACE__ . '\others', PHP_INT_MIN );
}

/**
 * @param mixed $value Passed on, for use in a filter.
 * @return mixed
 */
function show_ours( $value = null ) {
	remove_filter( 'option_rewrite_rules', __NAMESPACE__ . '\others', PHP_INT_MIN );

	return $value;
}

function are_ours_hidden(): bool {
	return false !== has_filter( 'option_rewrite_rules', __NAMESPACE__ . '\others' );
}

/**
 * How rules begin that are a second way to some content: `news/` for `news/(\d+)/(.+)`, unless a permalink structure has it.
 *
 * @return string[]
 */
function own_bases(): array {
	global $wp_rewrite;

	$structures = array_merge( array( $wp_rewrite->permalink_structure ), array_column( $wp_rewrite->extra_permastructs, 'struct' ) );
	$lookups    = (array) preg_grep( '/[?&](?!rest_route=|feed=|paged=|s=|author_name=)\w+=\$matches/', others( get_option( 'rewrite_rules' ) ) );
	$bases      = (array) preg_filter( '#^\^*([\w.-]+/).*#s', '$1', array_keys( $lookups ) );
	$taken      = (array) preg_filter( '#^/?([^/]+/).*#s', '$1', $structures );

	return array_map( 'strtolower', array_diff( array_unique( $bases ), $taken, array( 'index.php/' ) ) );
}
