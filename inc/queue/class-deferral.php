<?php
/**
 * Whether changes are worked on at once.
 *
 * @internal
 */

namespace Symlinks\Queue;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** While syncs are deferred, a change is only recorded in the queue. */
final class Deferral {
	public static bool $is_on = false;

	/** @var array<string, int> The posts that are recorded already, as `<site>:<post>` keys. */
	private static array $recorded = array();

	/**
	 * @template T
	 * @param callable(): T $run
	 * @param int[]         $recorded_ids Posts that the caller records in the queue itself.
	 * @return T
	 */
	public static function during( callable $run, array $recorded_ids = array() ) {
		$previous        = self::$recorded;
		self::$recorded += array_flip( array_map( array( self::class, 'key' ), $recorded_ids ) );

		try {
			return Site\Flags::with( self::$is_on, $run );
		} finally {
			self::$recorded = $previous;
		}
	}

	public static function is_recorded( int $post_id ): bool {
		return isset( self::$recorded[ self::key( $post_id ) ] );
	}

	private static function key( int $post_id ): string {
		return get_current_blog_id() . ":$post_id";
	}
}
