<?php
/**
 * One symlink that somebody wants to add.
 *
 * @internal
 */

namespace Symlinks\Bulk;

defined( 'ABSPATH' ) || exit;

/** The requested entry and the result. The import screen gets it as JSON: see src/import/types.ts. */
class Addition {
	public const ADD     = 'add';
	public const PRESENT = 'present';
	public const SKIP    = 'skip';
	public const FAILED  = 'failed';

	/** Its line in the file. */
	public int $line = 0;

	/** The post as it was named. */
	public string $target = '';

	/** 0 until the post is found. */
	public int $post = 0;

	/** @var Entry */
	public array $entry = array( 'type' => 'slug' );

	/** @var list<string> Paths that the entry has left, and that should lead to it. */
	public array $former_paths = array();

	/** Whether to store the entry even if something else holds its path. */
	public bool $keeps_blocked = false;

	/** The path as it was typed. Validation replaces it with the path that the symlink will have. */
	public string $path = '';

	/** The post's title, if the caller may edit it. */
	public string $title = '';

	public string $result = self::ADD;

	/** Why it is not added, or not live yet. */
	public string $reason = '';

	/** What the addition uses up: a path on the site, or a path on its own post. Two additions with the same claim cannot both be made. */
	public string $claim = '';

	/** How many more symlinks the post could take when this was validated. */
	public int $room = 0;

	/**
	 * Makes an addition whose post and parent are known by ID.
	 *
	 * @param Entry        $entry
	 * @param list<string> $former_paths
	 */
	public static function of( int $line, int $post_id, array $entry, array $former_paths = array() ): self {
		$addition         = new self();
		$addition->line   = $line;
		$addition->target = (string) $post_id;
		$addition->post   = $post_id;
		$addition->entry  = $entry;
		$addition->path   = $entry['slug'] ?? '';

		$addition->former_paths = $former_paths;

		return $addition;
	}

	/**
	 * The additions that have not been skipped so far.
	 *
	 * @param self[] $additions
	 * @return self[] Under the same keys.
	 */
	public static function open( array $additions ): array {
		return array_filter( $additions, fn( self $addition ): bool => self::ADD === $addition->result );
	}

	/** Marks the addition as not to be made. If it is skipped twice, the first reason is kept. */
	public function skip( string $reason, string $result = self::SKIP ): void {
		if ( self::ADD === $this->result ) {
			$this->result = $result;
			$this->reason = $reason;
		}
	}
}
