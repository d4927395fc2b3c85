<?php
/**
 * Classic menus and wp_list_pages() mark the path that the visitor took, in place of the post's real ancestors.
 *
 * @internal
 */

namespace Symlinks\Sections;

use stdClass;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Core's classes for the items in whose submenus the current item is. */
const NESTING_CLASSES = array( 'current-menu-ancestor', 'current-menu-parent', 'current_page_ancestor', 'current_page_parent' );

function bootstrap_classic_menus(): void {
	// Early, so that other plugins find the classes as if core had added them.
	add_filter( 'wp_nav_menu_objects', __NAMESPACE__ . '\mark_menu', 0 );
	add_filter( 'page_css_class', __NAMESPACE__ . '\mark_page', 0, 2 );
}

/**
 * @param array<int, stdClass> $items
 * @return array<int, stdClass>
 */
function mark_menu( array $items ): array {
	$type      = (string) get_post_type( viewed_post_id() );
	$ancestors = menu_ancestors();
	$by_id     = array_column( $items, null, 'db_id' );
	$is_listed = (bool) array_filter( array_column( $items, 'current' ) );
	$is_nested = unmark_real_ancestors( $items, $type );

	foreach ( $items as $item ) {
		$distance = find_ancestor( $ancestors, (string) $item->type, (int) $item->object_id, (string) $item->url );
		if ( null === $distance ) {
			continue;
		}

		// Core names only the viewed post's type in these classes, because a real ancestor has no other.
		$ancestor = $ancestors[ $distance ];
		$is_term  = $ancestor instanceof Term_Parent;
		add_item_classes( $item, "current-$type-ancestor", "current-$ancestor->type-ancestor" );

		// Core marks a post's term as its parent always, but a parent post only if the post is in the menu too.
		if ( 0 === $distance && ( $is_listed || $is_term ) ) {
			add_item_classes( $item, "current-$type-parent", "current-$ancestor->type-parent" );
		}

		// Themes style terms and custom links by the classes for nesting, since core gives them those.
		if ( $is_nested || 'post_type' !== $item->type ) {
			mark_as_nesting( $item, 0 === $distance );
		}

		mark_submenus_around( $item, $by_id );
	}//end foreach

	return $items;
}

/**
 * Takes core's classes off the viewed post's real ancestors and terms.
 *
 * @param array<int, stdClass> $items
 * @return bool Whether the menu has the viewed post in a submenu of one of them.
 */
function unmark_real_ancestors( array $items, string $type ): bool {
	// Core treats the posts page as the parent of everything that is not a page.
	$real      = Post_Parent::from_ids( array_filter( array( ...get_post_ancestors( viewed_post_id() ), (int) get_option( 'page_for_posts' ) ) ) );
	$is_nested = false;

	foreach ( $items as $item ) {
		$is_own_term = 'taxonomy' === $item->type && array_intersect( (array) $item->classes, array( "current-$type-ancestor", "current-$type-parent" ) );

		if ( $is_own_term || null !== find_ancestor( $real, (string) $item->type, (int) $item->object_id, (string) $item->url ) ) {
			$is_nested     = $is_nested || ! empty( $item->current_item_ancestor );
			$item->classes = array_diff( (array) $item->classes, NESTING_CLASSES, array( "current-$type-ancestor", "current-$type-parent" ) );

			$item->current_item_ancestor = false;
			$item->current_item_parent   = false;
		}
	}

	return $is_nested;
}

/**
 * Marks each item in whose submenu an item is, at any depth.
 *
 * @param stdClass             $item
 * @param array<int, stdClass> $by_id All items of the menu, by their own ID.
 */
function mark_submenus_around( object $item, array $by_id ): void {
	$outer = $by_id[ (int) $item->menu_item_parent ] ?? null;

	if ( $outer ) {
		// A damaged menu can have items that contain each other.
		unset( $by_id[ $outer->db_id ] );

		mark_as_nesting( $outer, false );
		mark_submenus_around( $outer, $by_id );
	}
}

/**
 * Gives an item the classes that core gives to an item with the current item in its submenu.
 *
 * @param stdClass $item
 */
function mark_as_nesting( object $item, bool $is_parent ): void {
	$item->current_item_ancestor = true;
	$item->current_item_parent   = $is_parent || ! empty( $item->current_item_parent );

	foreach ( $is_parent ? array( 'ancestor', 'parent' ) : array( 'ancestor' ) as $relation ) {
		add_item_classes( $item, "current-menu-$relation", ...( 'page' === $item->object ? array( "current_page_$relation" ) : array() ) );
	}
}

/** @param stdClass $item */
function add_item_classes( object $item, string ...$classes ): void {
	$item->classes = array_unique( array_merge( (array) $item->classes, $classes ) );
}

/**
 * @param string[] $classes
 * @param WP_Post  $page
 * @return string[]
 */
function mark_page( array $classes, object $page ): array {
	$classes  = array_values( array_diff( $classes, array( 'current_page_ancestor', 'current_page_parent' ) ) );
	$distance = find_ancestor( menu_ancestors(), 'post_type', $page->ID, '' );

	if ( null !== $distance ) {
		$classes[] = 'current_page_ancestor';
	}
	if ( 0 === $distance ) {
		$classes[] = 'current_page_parent';
	}

	return $classes;
}
