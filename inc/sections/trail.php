<?php
/**
 * The way that a visitor took to a symlink, for breadcrumbs.
 *
 * @internal
 */

namespace Symlinks\Sections\Trail;

use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Routing;

/**
 * The symlink that is being viewed, if it has a parent.
 *
 * @return array{post_id: int, parent_id: int, url: string}|null
 */
function symlink(): ?array {
	global $wp_the_query;

	$symlink = Routing\current_route()->row ?? null;

	// The trails of the front page and the posts page are not those of a post.
	if ( ! $symlink || ! $symlink->parent_id || ! $wp_the_query->is_singular() || $wp_the_query->is_front_page() ) {
		return null;
	}

	return array(
		'post_id'   => $symlink->post_id,
		'parent_id' => $symlink->parent_id,
		'url'       => Paths\to_url( $symlink->path ),
	);
}

/**
 * The crumbs between Home and the post: the archive of the parent's type, the parent's ancestors, and the parent.
 *
 * @param int    $parent_id The symlink's parent.
 * @param string $title_key Post meta that holds a title for breadcrumbs, if the neighbour has one.
 * @return list<array{id: int, title: string, url: string}> Titles are not escaped. The archive's ID is 0.
 */
function crumbs( int $parent_id, string $title_key = '' ): array {
	$type   = get_post_type_object( (string) get_post_type( $parent_id ) );
	$crumbs = array();

	if ( $type && $type->has_archive ) {
		$crumbs[] = array(
			'id'    => 0,
			'title' => (string) $type->labels->name,
			'url'   => (string) get_post_type_archive_link( $type->name ),
		);
	}

	foreach ( array_reverse( array_merge( array( $parent_id ), get_post_ancestors( $parent_id ) ) ) as $id ) {
		// The trail has the front page already, as Home.
		if ( Paths\front_page_id() !== $id && Posts\can_view( $id ) ) {
			$crumbs[] = array(
				'id'    => $id,
				'title' => title( $id, $title_key ),
				'url'   => Paths\permalink( $id ),
			);
		}
	}

	return $crumbs;
}

/**
 * A post's title in a trail.
 *
 * @param string $title_key See crumbs().
 */
function title( int $post_id, string $title_key ): string {
	$title = '' === $title_key ? '' : get_post_meta( $post_id, $title_key, true );
	$title = is_string( $title ) && '' !== $title ? $title : get_the_title( $post_id );

	return '' === $title ? __( '(no title)', 'symlinks' ) : $title;
}
