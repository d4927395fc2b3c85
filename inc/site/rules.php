<?php
/**
 * Tells our rewrite rules from the site's others.
 *
 * @internal
 */

namespace Symlinks\Rules;

/** The query argument that marks a rule as ours. It holds 200, or the status of a redirect. */
const MARK = 'symlink_status';

/**
 * Leaves out the symlinks' rules.
 *
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function others( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . MARK . '=/', $rules, PREG_GREP_INVERT ) : array();
}

/**
 * Keeps only the symlinks' rules.
 *
 * @param mixed $rules The `rewrite_rules` option.
 * @return array<string, string>
 */
function ours( $rules ): array {
	return is_array( $rules ) ? (array) preg_grep( '/&' . MARK . '=/', $rules ) : array();
}
