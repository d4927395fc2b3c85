<?php
/**
 * The post meta that the plugin keeps beside the entries. It is valid for one post on one site, and must not be copied as it is.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** A list, oldest first, of the paths that the post's entries have left. See former-paths.php. */
const FORMER_PATHS_KEY = '_symlinks_former_paths';

/** For each path that other posts want too, since when this post has been first. It outlives the table. */
const CLAIMS_KEY = '_symlinks_claims';

/** On a post that another post's symlink depends on without naming it, such as an ancestor of a parent. See dependents.php. */
const HAS_DEPENDENTS_KEY = '_symlinks_has_dependents';

/** On an imported post: the site that it came from, and its ID there. */
const IMPORTED_AS_KEY = '_symlinks_imported_as';

/** On an imported post: the entries whose parents have not arrived yet. */
const WAITING_KEY = '_symlinks_waiting_for_import';

/** All of these keys, and the entries' own. */
const META_KEYS = array( Entries\KEY, FORMER_PATHS_KEY, CLAIMS_KEY, Entries\IS_PARENT_KEY, HAS_DEPENDENTS_KEY, IMPORTED_AS_KEY, WAITING_KEY );
