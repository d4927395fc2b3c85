<?php
/**
 * Makes links to parents, and recognises links that lead to them.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** The tags that a title keeps inside one of our links. src/blocks/parent-link/edit.tsx has the same list. */
const TITLE_TAGS = array( 'b', 'code', 'em', 'i', 's', 'strong', 'sub', 'sup' );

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
