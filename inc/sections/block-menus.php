<?php
/**
 * Has the Navigation and Page List blocks mark the way that the visitor took, in place of the real ancestors.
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
 * @param mixed                               $html
 * @param array{attrs?: array<string, mixed>} $block
 * @return mixed
 */
function mark_navigation_link( $html, array $block ) {
	// The ID is a term's when the link is of another kind. Old links have none.
	$is_post = 'post-type' === ( $block['attrs']['kind'] ?? 'post-type' );
	$post_id = $is_post ? (int) ( $block['attrs']['id'] ?? 0 ) : 0;

	$is_on_way = in_array( $post_id, context_ancestors(), true );

	if ( ! is_string( $html ) || ! ( $is_on_way || in_array( $post_id, get_post_ancestors( viewed_post_id() ), true ) ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag( array( 'class_name' => 'wp-block-navigation-item' ) ) ) {
		set_mark( $tags, $is_on_way );
	}

	return $tags->get_updated_html();
}

/**
 * @param mixed                               $html
 * @param array{attrs?: array<string, mixed>} $block
 * @return mixed
 */
function mark_page_list( $html, array $block ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}

	// An item has no ID, and may have no link. So this repeats the block's query, from the cache, to get its order.
	$pages = get_pages(
		array(
			'sort_column' => 'menu_order,post_title',
			'order'       => 'asc',
		)
	);

	$ancestors = context_ancestors();
	$tags      = new WP_HTML_Tag_Processor( $html );

	foreach ( get_page_children( (int) ( $block['attrs']['parentPageID'] ?? 0 ), $pages ? $pages : array() ) as $page ) {
		if ( $tags->next_tag( array( 'class_name' => 'wp-block-pages-list__item' ) ) ) {
			set_mark( $tags, in_array( $page->ID, $ancestors, true ) );
		}
	}

	return $tags->get_updated_html();
}

function set_mark( WP_HTML_Tag_Processor $tags, bool $is_marked ): void {
	if ( $is_marked ) {
		$tags->add_class( ANCESTOR_CLASS );
	} else {
		$tags->remove_class( ANCESTOR_CLASS );
	}
}
