<?php
/**
 * Switches that are on while a piece of code runs.
 *
 * @internal
 */

namespace Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Each is off by default. */
final class Flags {
	/** While on, get_permalink() gives real permalinks, also in a section. */
	public static bool $are_context_permalinks_off = false;

	/** While on, a change does not raise the flush flag. */
	public static bool $is_flush_postponed = false;

	/** On between hide_symlink_rules() and show_symlink_rules(). */
	public static bool $are_symlink_rules_hidden = false;

	/** On during this plugin's own flush of the rewrite rules. */
	public static bool $is_flushing = false;

	/**
	 * Runs code with a flag on, then gives the flag its previous value.
	 *
	 * @template T
	 * @param callable(): T $run
	 * @return T
	 */
	public static function with( bool &$flag, callable $run ) {
		$previous = $flag;
		$flag     = true;

		try {
			return $run();
		} finally {
			$flag = $previous;
		}
	}
}
