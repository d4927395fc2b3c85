<?php
/**
 * Fields that this request is still writing.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;

defined( 'ABSPATH' ) || exit;

/**
 * Some plugins save a field by deleting its rows and adding them again. A sync in between would cost the post its path.
 * So until the request ends, the index sees a post's fields as they were before the first write.
 */
final class Open_Fields {
	/** @var array<int, array<int, array<string, array<mixed>>>> The fields' earlier values, by site, post and key. */
	private static array $values = array();

	public static function open( int $post_id ): void {
		self::$values[ get_current_blog_id() ][ $post_id ] ??= Entries\get_meta_values( $post_id, Entries\parent_fields() );
	}

	/** Lets the index see the IDs that have been added to a post's open fields too. */
	public static function include_new_values( int $post_id ): void {
		foreach ( self::earlier_values( $post_id ) as $key => $values ) {
			self::$values[ get_current_blog_id() ][ $post_id ][ $key ] = array_merge( $values, (array) get_post_meta( $post_id, (string) $key ) );
		}
	}

	/** @return array<string, array<mixed>> By key. Empty unless the post's fields are open. */
	public static function earlier_values( int $post_id ): array {
		return self::$values[ get_current_blog_id() ][ $post_id ] ?? array();
	}

	/** @return array<int, list<int>> The posts whose fields were open, by site. */
	public static function close_all(): array {
		$post_ids     = array_map( 'array_keys', self::$values );
		self::$values = array();

		return $post_ids;
	}
}
