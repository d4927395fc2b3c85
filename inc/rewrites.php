<?php
/**
 * Paths and their rewrite rules.
 */

namespace Symlinks;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Hooks the rules and their query vars.
 *
 * @internal
 */
function bootstrap_rewrites(): void {
	// Last, so that plugins that rework rules by their shape leave these alone.
	add_filter( 'rewrite_rules_array', __NAMESPACE__ . '\register_rewrites', PHP_INT_MAX );
	add_filter( 'query_vars', __NAMESPACE__ . '\custom_query_vars' );
}

/**
 * The path that an entry gives a post: relative to the home URL, with no leading or trailing slash.
 *
 * @param array<string, mixed> $entry An entry of the `symlinks` meta.
 * @param int|WP_Post          $post  The post that has it, or its ID.
 * @return string Empty when the entry is incomplete or its parent is not public.
 */
function generate_path( array $entry, $post ): string {
	Index\load_all();

	$post = get_post( $post );
	$rows = $post instanceof WP_Post ? Index\plan_rows( $post, Entries\parse_entries( array( $entry ) ) ) : array();

	return $rows ? $rows[0]->path : '';
}

/**
 * Puts the symlinks' rules in front of the rules that a flush is about to store.
 *
 * @param array<string, string> $rules Queries by pattern.
 * @return array<string, string>
 */
function register_rewrites( $rules ): array {
	return Index\build_rules() + (array) $rules;
}

/**
 * Registers `symlink_parent_context`, `symlink_term_context` and `do_not_redirect`.
 *
 * @param string[] $vars The public query vars.
 * @return string[]
 */
function custom_query_vars( $vars ): array {
	return array_merge( (array) $vars, array( 'symlink_parent_context', 'symlink_term_context', 'do_not_redirect' ) );
}
