<?php
/**
 * Has classic menus and wp_list_pages() mark the way that the visitor took, in place of the real ancestors.
 *
 * @internal
 */

namespace Symlinks\Sections;

use stdClass;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Core's classes for the items that the current one is nested in. */
const NESTING_MARKS = array( 'current-menu-ancestor', 'current-menu-parent', 'current_page_ancestor', 'current_page_parent' );

function bootstrap_classic_menus(): void {
	// Early, so that others find the marks as if core had made them.
	add_filter( 'wp_nav_menu_objects', __NAMESPACE__ . '\mark_menu', 0 );
	add_filter( 'page_css_class', __NAMESPACE__ . '\mark_page', 0, 2 );
}

/**
 * @param array<int, stdClass> $items
 * @return array<int, stdClass>
 */
function mark_menu( array $items ): array {
	$post_id   = viewed_post_id();
	$type      = (string) get_post_type( $post_id );
	$ancestors = context_ancestors();
	$posts     = array_filter( $items, fn( $item ): bool => 'post_type' === $item->type );
	$is_listed = (bool) array_filter( array_column( $posts, 'current' ) );
	$is_nested = false;

	// Core takes the posts page for the parent of all that is not a page.
	$real_ancestors = array_merge( get_post_ancestors( $post_id ), array( (int) get_option( 'page_for_posts' ) ) );

	foreach ( $posts as $item ) {
		if ( in_array( (int) $item->object_id, $real_ancestors, true ) ) {
			$is_nested = $is_nested || ! empty( $item->current_item_ancestor );
			unmark_menu_item( $item, $type );
		}
	}

	foreach ( $posts as $item ) {
		$distance = array_search( (int) $item->object_id, $ancestors, true );

		if ( false !== $distance ) {
			// Core names only the viewed post's type, since a real ancestor has no other.
			mark_menu_item( $item, "current-$type-ancestor", "current-$item->object-ancestor" );

			if ( $is_listed && 0 === $distance ) {
				mark_menu_item( $item, "current-$type-parent", "current-$item->object-parent" );
			}
			if ( $is_nested ) {
				mark_as_nesting( $item, 0 === $distance );
			}
		}
	}

	return $items;
}

/** @param stdClass $item */
function unmark_menu_item( object $item, string $type ): void {
	$item->classes = array_diff( (array) $item->classes, NESTING_MARKS, array( "current-$type-ancestor", "current-$type-parent" ) );

	$item->current_item_ancestor = false;
	$item->current_item_parent   = false;
}

/** @param stdClass $item */
function mark_menu_item( object $item, string ...$classes ): void {
	$item->classes = array_unique( array_merge( (array) $item->classes, $classes ) );
}

/**
 * Gives an item the marks that a real ancestor had because the menu nests the viewed post in it.
 *
 * @param stdClass $item
 */
function mark_as_nesting( object $item, bool $is_parent ): void {
	$item->current_item_ancestor = true;
	$item->current_item_parent   = $is_parent;

	foreach ( $is_parent ? array( 'ancestor', 'parent' ) : array( 'ancestor' ) as $relation ) {
		mark_menu_item( $item, "current-menu-$relation", ...( 'page' === $item->object ? array( "current_page_$relation" ) : array() ) );
	}
}

/**
 * @param string[] $classes
 * @param WP_Post  $page
 * @return string[]
 */
function mark_page( array $classes, object $page ): array {
	$classes  = array_values( array_diff( $classes, array( 'current_page_ancestor', 'current_page_parent' ) ) );
	$distance = array_search( $page->ID, context_ancestors(), true );

	if ( false !== $distance ) {
		$classes[] = 'current_page_ancestor';
	}
	if ( 0 === $distance ) {
		$classes[] = 'current_page_parent';
	}

	return $classes;
}
