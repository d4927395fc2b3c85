<?php
/**
 * One row of a file that is being imported.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk\Addition;

defined( 'ABSPATH' ) || exit;

/** An addition, with what the file says about its post. The import screen gets it as JSON: see src/import/types.ts. */
final class Import_Row extends Addition {
	/** The parent as the file names it: a path, a URL or an ID. */
	public string $parent = '';

	/** The post's type and slug from an export, such as `page:about`. */
	public string $target_name = '';

	/** The parent's type and slug from an export. */
	public string $parent_name = '';

	/** The symlink's state in an export. */
	public string $exported_state = '';

	/** Whether the row's URL in an export shows that it was exported from this site. */
	public bool $is_from_here = false;

	/** Whether the row is a rule, and not an entry of an export. Only a rule's target can be a symlink or another rule. */
	public bool $is_rule = true;

	/** The normalised path that the rule redirects from. */
	public string $source = '';

	/** The target's normalised path, if no post was found there. It may be the source of another rule. */
	public string $next = '';

	/** The host of the row's path or target, if that is another site. */
	public string $host = '';

	/** @var array<string, string> What the row adds to Reader::$warnings. */
	public array $warnings = array();
}
