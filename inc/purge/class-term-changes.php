<?php
/**
 * The state of term changes that are under way.
 *
 * @internal
 */

namespace Symlinks\Purge;

defined( 'ABSPATH' ) || exit;

/** What has to be remembered from one hook to a later one. */
final class Term_Changes {
	/** @var array<int, list<array{string, string}>> By post ID, where a post that is being updated answered before. */
	public static array $earlier_places = array();

	/** While core deletes a term, it takes the term off each of its posts. */
	public static bool $is_deleting_term = false;
}
