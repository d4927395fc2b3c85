<?php
/**
 * One row of the index.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** An entry with its path and state, or a path that an entry once had. */
final class Row {
	public const LIVE        = 'live';
	public const INCOMPLETE  = 'incomplete';
	public const ORPHANED    = 'orphaned';
	public const UNPUBLISHED = 'unpublished';
	public const TAKEN       = 'taken';
	public const DUPLICATE   = 'duplicate';

	/** The state of a former path. Lists and counts leave these rows out. */
	public const FORMER = 'former';

	/** The states of entries that want their path. */
	public const CONTENDING = array( self::LIVE, self::TAKEN, self::DUPLICATE );

	/** 0 until it is stored. Of two rows that want a path, the lower ID has waited longer. */
	public int $id = 0;

	public int $post_id = 0;

	public string $post_type = '';

	/** The entry's place in the post's list, where entries from fields come last. Negative for a former path. */
	public int $position = 0;

	public string $type = '';

	/** Identifies the entry. It changes when the entry is edited, but not when its path moves with a parent or a slug. */
	public string $entry_key = '';

	public int $parent_id = 0;

	/** The hash of the parent's path when the row was made; empty when the parent had none. */
	public string $parent_hash = '';

	public string $path = '';

	public string $path_hash = '';

	/** 301, 302, or 0 to serve the post in place. */
	public int $redirect = 0;

	/** 1 when the post's descendants answer below the path. */
	public int $children = 0;

	public string $state = self::INCOMPLETE;

	/** What is in the way of a taken or duplicate entry: a type from Ownership\find_owners(), `symlink`, or `displaced` (see displaced.php). */
	public string $owner_type = '';

	/** The ID of the post, term or user that is in the way. */
	public int $owner_id = 0;

	/** The meta key of the field that the entry comes from; empty for one of the post's own entries. */
	public string $source = '';

	/** @param array<string, string> $record Values by column. */
	public static function from_record( array $record ): self {
		$row = new self();

		foreach ( array_intersect_key( $record, get_object_vars( $row ) ) as $column => $value ) {
			$row->$column = is_int( $row->$column ) ? (int) $value : (string) $value;
		}
		$row->path = Site\decode_from_column( $row->path );

		return $row;
	}

	/** Whether the entry wants its path. */
	public function contends(): bool {
		return in_array( $this->state, self::CONTENDING, true );
	}
}
