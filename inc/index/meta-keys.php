<?php
/**
 * The post meta that belongs to one post on one site, and must not be copied as it is.
 *
 * @internal
 */

namespace Symlinks\Index\Meta_Keys;

use Symlinks\Index\Claims;
use Symlinks\Index\Former_Paths;
use Symlinks\Meta;

/** On an imported post: the site that it came from, and its ID there. */
const IMPORTED_AS = '_symlinks_imported_as';

/** On an imported post: the entries whose parents have not arrived yet. */
const WAITING = '_symlinks_waiting_for_import';

/** Every key of the plugin's. */
const ALL = array( Meta\KEY, Former_Paths\KEY, Claims\KEY, Meta\PARENT_MARK, IMPORTED_AS, WAITING );
