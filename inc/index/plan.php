<?php
/**
 * Works out the rows that a post's entries call for. Nothing here writes.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Begins the `parent_hash` of a row that was made under plain permalinks. */
const PLAIN_PREFIX = 'plain';

/**
 * A row for each entry. A row that wants its path starts as `duplicate`, and claims.php gives it its real state.
 *
 * @param list<Entry>                  $entries
 * @param array<int, string|null>|null $parent_paths What parent_paths() gave, if a batch has them already.
 * @return list<Row>
 */
function plan_rows( WP_Post $post, array $entries, ?array $parent_paths = null ): array {
	$parent_paths ??= parent_paths( $entries );
	$is_published   = is_published( $post );
	$rows           = array();

	// A draft gets its slug from its title when it is published.
	$own_slug = (string) Site\normalize_encoded( '' === $post->post_name ? sanitize_title( $post->post_title ) : $post->post_name );

	foreach ( $entries as $position => $entry ) {
		$has_parent = 'slug' !== $entry['type'];
		$slug       = Entries\entry_slug( $entry );

		$row            = new Row();
		$row->post_id   = $post->ID;
		$row->post_type = $post->post_type;
		$row->position  = $position;
		$row->type      = $entry['type'];
		$row->entry_key = Entries\entry_key( $entry );
		$row->parent_id = $has_parent ? $entry['parent'] ?? 0 : 0;
		$row->redirect  = $entry['redirect'] ?? ( 'attachment' === $post->post_type ? 302 : 0 );
		$row->source    = $entry['source'] ?? '';
		$row->children  = (int) ( isset( $entry['children'] ) && is_post_type_hierarchical( $post->post_type ) );

		$prefix           = $has_parent ? $parent_paths[ $row->parent_id ] ?? null : '';
		$row->parent_hash = $has_parent ? parent_hash( $prefix ) : '';
		$leaf             = '' === $slug ? $own_slug : (string) $slug;

		if ( null === $slug || ( $has_parent && ! $row->parent_id ) || ( '' === $leaf && $is_published ) ) {
			$row->state = Row::INCOMPLETE;
		} elseif ( null === $prefix ) {
			$row->state = Row::ORPHANED;
		} else {
			$row->state     = $is_published ? Row::DUPLICATE : Row::UNPUBLISHED;
			$row->path      = '' === $leaf ? '' : Site\without_index( "$prefix/$leaf" );
			$row->path_hash = Site\hash_path( $row->path );
		}

		$rows[] = $row;
	}//end foreach

	return $rows;
}

/**
 * The rows that a post would have, with their states, if these entries were saved now.
 *
 * @param WP_Post     $post    The post, with any unsaved changes.
 * @param list<Entry> $entries
 * @return list<Row>
 */
function preview_rows( WP_Post $post, array $entries ): array {
	$rows = plan_rows( $post, $entries );
	preview_states( $rows );

	return $rows;
}

/**
 * @param Entry[] $entries Entries of any number of posts.
 * @return array<int, string|null>
 */
function parent_paths( array $entries ): array {
	$parent_ids = array_column( $entries, 'parent', 'parent' );
	_prime_post_caches( $parent_ids, false, false );

	return array_map( fn( int $id ): ?string => parent_path( get_post( $id ) ), $parent_ids );
}

/** The path that a post gives to symlinks under it; null when it is gone or not public. */
function parent_path( ?WP_Post $post ): ?string {
	return $post && ( is_post_publicly_viewable( $post ) || is_of_unknown_type( $post ) ) ? Site\post_path( $post ) : null;
}

/** What a row records of its parent's path, to tell later whether the parent has moved. */
function parent_hash( ?string $path ): string {
	if ( null === $path ) {
		return '';
	}

	return Site\has_pretty_permalinks() ? Site\hash_path( $path ) : substr( PLAIN_PREFIX . Site\hash_path( $path ), 0, 32 );
}

/** Whether the row was made while permalinks were plain. Its path is then a guess, and has never been a URL. */
function is_from_plain_permalinks( Row $row ): bool {
	return str_starts_with( $row->parent_hash, PLAIN_PREFIX );
}
