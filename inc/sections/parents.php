<?php
/**
 * The parents that matter to the current page, and links to them.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The tags that a title keeps inside one of our links. src/blocks/parent-link/edit.tsx has the same list. */
const TITLE_TAGS = array( 'b', 'code', 'em', 'i', 's', 'strong', 'sub', 'sup' );

function parent_of_route( ?Route $route ): ?Section_Parent {
	if ( ! $route ) {
		return null;
	}

	return $route->row->parent_id ? new Post_Parent( $route->row->parent_id ) : Term_Parent::from_id( $route->term_id );
}

/** The parent that the visitor came through. */
function context_parent(): ?Section_Parent {
	return parent_of_route( Routing\current_route() );
}

/** The parent whose own page the visitor is on: a post, or a term at its archive. */
function viewed_parent(): ?Section_Parent {
	$term = viewed_term();

	if ( $term ) {
		return new Term_Parent( $term );
	}

	return may_be_parent( viewed_post_id() ) ? new Post_Parent( viewed_post_id() ) : null;
}

function has_section( int $post_id ): bool {
	return may_be_parent( $post_id ) && Index\section_has_posts( $post_id );
}

/**
 * The pages from the viewed page's parent up to the top of the tree, nearest first.
 *
 * @return list<int>
 */
function tree_ancestor_ids( Route $route ): array {
	return array_values( array_diff( get_post_ancestors( $route->post_id ), get_post_ancestors( $route->row->post_id ) ) );
}

/**
 * All that is above the viewed post on the path that the visitor took, nearest first.
 * At a symlink with no parent, that includes the post's real ancestors.
 *
 * @return list<Section_Parent>
 */
function route_ancestors( Route $route ): array {
	$parent = parent_of_route( $route );

	if ( ! $parent ) {
		return Post_Parent::from_ids( get_post_ancestors( $route->post_id ) );
	}

	return array_merge( Post_Parent::from_ids( tree_ancestor_ids( $route ) ), array( $parent ), $parent->ancestors() );
}

/**
 * What a menu marks as the viewed post's ancestors, nearest first.
 *
 * @return list<Section_Parent>
 */
function menu_ancestors(): array {
	$route  = Routing\current_route();
	$viewed = new Post_Parent( viewed_post_id() );

	// A post can be linked under itself, or under its own child.
	return array_values( array_filter( $route ? route_ancestors( $route ) : array(), fn( Section_Parent $ancestor ): bool => ! $viewed->is( $ancestor ) ) );
}

/** The URL of a parent or an ancestor. A page of the tree that the visitor is in is linked inside that tree. */
function ancestor_url( Section_Parent $ancestor ): string {
	$route = Routing\current_route();

	if ( ! $route || ! $route->row->children || ! $ancestor instanceof Post_Parent ) {
		return $ancestor->url();
	}

	return ( current_section() ?? new Section( $route->post_id, null, $route ) )->url_in_tree( $ancestor->id ) ?? $ancestor->url();
}

/**
 * Which of some ancestors a menu item leads to. An item with no ID, such as a custom link, is matched by its URL.
 *
 * @param list<Section_Parent> $ancestors
 * @param string               $kind      `post_type` or `taxonomy`; anything else for an item that has only a URL.
 * @return int|null The ancestor's index in the list.
 */
function find_ancestor( array $ancestors, string $kind, int $id, string $url ): ?int {
	$has_id = $id && in_array( $kind, array( 'post_type', 'taxonomy' ), true );
	$path   = $has_id || str_contains( $url, '?' ) ? null : path_of_link( $url );

	foreach ( $ancestors as $index => $ancestor ) {
		if ( $has_id && $ancestor->kind === $kind && $ancestor->id === $id ) {
			return $index;
		}
		if ( null !== $path && in_array( $path, paths_of_ancestor( $ancestor ), true ) ) {
			return $index;
		}
	}

	return null;
}

/**
 * The paths by which a link can lead to an ancestor. They are remembered, since every custom link of a menu is compared with them.
 *
 * @return list<string|null>
 */
function paths_of_ancestor( Section_Parent $ancestor ): array {
	static $paths = array();

	return $paths[ "$ancestor->kind $ancestor->id" ] ??= array( Site\url_to_path( $ancestor->url() ), Site\url_to_path( ancestor_url( $ancestor ) ) );
}

/** The normalised path that a link leads to; null unless it is a full URL of this site, or a path from the host's root. */
function path_of_link( string $link ): ?string {
	$address = Site\without_query( trim( $link ) );

	if ( Site\is_url( $address ) ) {
		return Site\url_to_path( $address );
	}

	$path = str_starts_with( $address, '/' ) ? Site\strip_home_path( $address ) : null;

	return null === $path ? null : Site\normalize_encoded( $path );
}

/** A title as HTML that is safe inside a link. It keeps formatting such as `<em>`, and is never empty. */
function title_html( string $title ): string {
	$html = wp_kses( $title, array_fill_keys( TITLE_TAGS, array() ) );

	return '' === trim( wp_strip_all_tags( $html ) ) ? esc_html__( '(no title)', 'symlinks' ) : force_balance_tags( $html );
}

function link_html( string $url, string $title ): string {
	return sprintf( '<a href="%s">%s</a>', esc_url( $url ), title_html( $title ) );
}
