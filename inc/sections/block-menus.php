<?php
/**
 * The Navigation and Page List blocks mark the path that the visitor took, in place of the post's real ancestors.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

const ANCESTOR_CLASS = 'current-menu-ancestor';

function bootstrap_block_menus(): void {
	add_filter( 'render_block_core/navigation-link', __NAMESPACE__ . '\mark_navigation_link', 0, 2 );
	add_filter( 'render_block_core/navigation-submenu', __NAMESPACE__ . '\mark_navigation_link', 0, 2 );
	add_filter( 'render_block_core/page-list', __NAMESPACE__ . '\mark_page_list', 0, 2 );
}

/**
 * @param mixed                $html
 * @param array<string, mixed> $block A parsed block.
 * @return mixed
 */
function mark_navigation_link( $html, array $block ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}

	$is_marked = holds_ancestor( $block, menu_ancestors() );

	if ( ! $is_marked && ! links_to_ancestor( $block, Post_Parent::from_ids( get_post_ancestors( viewed_post_id() ) ) ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag( array( 'class_name' => 'wp-block-navigation-item' ) ) ) {
		set_ancestor_class( $tags, $is_marked );
	}

	return $tags->get_updated_html();
}

/**
 * Whether a block links to one of some ancestors, or has such a link in its submenu.
 *
 * @param array<string, mixed> $block     A parsed block.
 * @param list<Section_Parent> $ancestors
 */
function holds_ancestor( array $block, array $ancestors ): bool {
	if ( 'core/page-list' === ( $block['blockName'] ?? '' ) ) {
		return (bool) array_filter( listed_page_ids( $block ), fn( int $id ): bool => null !== find_ancestor( $ancestors, 'post_type', $id, '' ) );
	}

	return links_to_ancestor( $block, $ancestors )
		|| array_filter( $block['innerBlocks'] ?? array(), fn( array $inner ): bool => holds_ancestor( $inner, $ancestors ) );
}

/**
 * @param array<string, mixed> $block     A parsed block.
 * @param list<Section_Parent> $ancestors
 */
function links_to_ancestor( array $block, array $ancestors ): bool {
	$link = $block['attrs'] ?? array();

	// Links from before WordPress 5.8 have a type but no kind.
	$kind = $link['kind'] ?? ( in_array( $link['type'] ?? '', array( 'category', 'tag' ), true ) ? 'taxonomy' : 'post-type' );

	return null !== find_ancestor( $ancestors, str_replace( '-', '_', (string) $kind ), (int) ( $link['id'] ?? 0 ), (string) ( $link['url'] ?? '' ) );
}

/**
 * @param mixed                $html
 * @param array<string, mixed> $block A parsed block.
 * @return mixed
 */
function mark_page_list( $html, array $block ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}

	$ancestors = menu_ancestors();
	$tags      = new WP_HTML_Tag_Processor( $html );

	foreach ( listed_page_ids( $block ) as $page_id ) {
		if ( $tags->next_tag( array( 'class_name' => 'wp-block-pages-list__item' ) ) ) {
			set_ancestor_class( $tags, is_int( find_ancestor( $ancestors, 'post_type', $page_id, '' ) ) );
		}
	}

	return $tags->get_updated_html();
}

/**
 * The pages of a Page List, in its order. Its HTML has no IDs, so this repeats its query, which core has cached.
 *
 * @param array<string, mixed> $block A parsed block.
 * @return list<int>
 */
function listed_page_ids( array $block ): array {
	$pages = get_pages(
		array(
			'sort_column' => 'menu_order,post_title',
			'order'       => 'asc',
		)
	);

	return array_column( get_page_children( (int) ( $block['attrs']['parentPageID'] ?? 0 ), $pages ? $pages : array() ), 'ID' );
}

function set_ancestor_class( WP_HTML_Tag_Processor $tags, bool $is_marked ): void {
	if ( $is_marked ) {
		$tags->add_class( ANCESTOR_CLASS );
	} else {
		$tags->remove_class( ANCESTOR_CLASS );
	}
}
