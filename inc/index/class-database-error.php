<?php
/**
 * The database refused a query.
 *
 * @internal
 */

namespace Symlinks\Index;

use RuntimeException;

defined( 'ABSPATH' ) || exit;

/** Has a class of its own, so that another plugin's exception is never taken for one. */
final class Database_Error extends RuntimeException {
}
