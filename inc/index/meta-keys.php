<?php
/**
 * The post meta that belongs to one post on one site, and must not be copied as it is.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/** On an imported post: the site that it came from, and its ID there. */
const IMPORTED_AS_KEY = '_symlinks_imported_as';

/** On an imported post: the entries whose parents have not arrived yet. */
const WAITING_KEY = '_symlinks_waiting_for_import';

/** Every key of the plugin's. */
const META_KEYS = array( Entries\KEY, FORMER_PATHS_KEY, CLAIMS_KEY, Entries\IS_PARENT_KEY, IMPORTED_AS_KEY, WAITING_KEY );
