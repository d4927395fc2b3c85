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

/**
 * A row for each entry. One that wants its path is a duplicate until Claims says otherwise.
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
		$row->redirect  = $entry['redirect'] ?? 0;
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
 * A post's rows from the index; worked out afresh only while the index is behind its meta.
 *
 * @param list<Entry> $entries Its stored entries.
 * @return list<Row>
 */
function current_rows( WP_Post $post, array $entries ): array {
	$stored     = try_query( fn() => rows_of_posts( array( $post->ID ) ) ) ?? array();
	$is_current = fn( Row $row ): bool => Row::FORMER !== $row->state && ! $row->stale && ( ! $row->contends() || is_published( $post ) );
	$stored     = array_column( array_filter( $stored, $is_current ), null, 'position' );
	ksort( $stored );

	$is_in_step = array_column( $stored, 'entry_key' ) === array_map( 'Symlinks\Entries\entry_key', $entries );

	return $is_in_step ? array_values( $stored ) : preview_rows( $post, $entries );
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

/** What a row records of its parent's path. */
function parent_hash( ?string $path ): string {
	return null === $path ? '' : Site\hash_path( $path );
}

/** Whether a post is at its permalink, for those who may read it. */
function is_published( WP_Post $post ): bool {
	return is_of_unknown_type( $post )
		|| ( Entries\supports( $post->post_type ) && in_array( $post->post_status, Site\published_statuses(), true ) );
}

/** Whether a published post's type may merely not be loaded, so that it should not lose its paths yet. */
function is_of_unknown_type( WP_Post $post ): bool {
	return 'publish' === $post->post_status && ! post_type_exists( $post->post_type ) && Site\is_partly_loaded();
}
