<?php
/**
 * The Query Loop variations that list a section or a page's children. Their script is in src/blocks/section-loop/.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use WP_Block;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * The values of the property `symlinkSection` that list child pages: anywhere, or only while the visitor is in a tree.
 * Its other values list a section: `any` all of its post types, and `postType` only the block's post type.
 */
const CHILD_LISTS = array( 'children', 'tree' );

/**
 * The parent whose section or children a list shows.
 *
 * @param string $list    A value of `symlinkSection`.
 * @param int    $post_id The post that the list stands in; 0 for none.
 */
function loop_parent( string $list, int $post_id ): ?Section_Parent {
	$route = Routing\current_route();

	if ( in_array( $list, CHILD_LISTS, true ) ) {
		$is_in_tree = $route && $route->row->children && null !== $route->url_of( $post_id );

		return $post_id && ( 'children' === $list || $is_in_tree ) ? new Post_Parent( $post_id ) : null;
	}

	// The viewed post's own section comes first, except inside the Parent block.
	$came_through = viewed_post_id() === $post_id ? context_parent() : null;

	if ( $came_through && ( is_showing_parent() || ! has_section( $post_id ) ) ) {
		return $came_through;
	}
	if ( ! $post_id ) {
		return viewed_parent();
	}

	return may_be_parent( $post_id ) ? new Post_Parent( $post_id ) : null;
}

/**
 * Restricts the arguments of a WP_Query to what a list shows.
 *
 * @param array<string, mixed> $args
 * @param string               $list A value of `symlinkSection`.
 * @return array<string, mixed>
 */
function restrict_loop( array $args, string $list, ?Section_Parent $parent ): array {
	$is_children = in_array( $list, CHILD_LISTS, true );

	if ( ! $parent || ( $is_children && ! is_post_type_hierarchical( $parent->type ) ) ) {
		return array( QUERY_ARGUMENT => 0 ) + $args;
	}

	if ( $is_children ) {
		$args['post_type']   = $parent->type;
		$args['post_parent'] = $parent->id;

		// Most pages have the order 0. Core's lists of pages sort those by title.
		return 'menu_order' === ( $args['orderby'] ?? '' ) ? array( 'orderby' => 'menu_order title' ) + $args : $args;
	}

	return $parent->restrict_query( 'any' === $list ? array( 'post_type' => $parent->post_types() ) + $args : $args );
}

/** Leaves out a list that is empty or that repeats one in the content, together with any heading inside its block. */
function finish_loop( string $html, WP_Block $block ): string {
	$is_empty = ! str_contains( $html, 'wp-block-post-template' ) && ! str_contains( $html, 'wp-block-query-no-results' );
	$list     = $block->parsed_block['attrs']['query'][ LOOP_PROPERTY ];

	if ( $is_empty || ( is_string( $list ) && repeats_content( $list, shown_post_id( (int) ( $block->context['postId'] ?? 0 ) ) ) ) ) {
		return '';
	}

	return move_own_links( $html );
}

/** Whether a list is in the template, and the viewed post's content has a list of the same posts. */
function repeats_content( string $list, int $post_id ): bool {
	$viewed = is_singular() && ! doing_filter( 'the_content' ) ? get_post( viewed_post_id() ) : null;

	if ( ! $viewed || post_password_required( $viewed ) ) {
		return false;
	}

	$is_children = in_array( $list, CHILD_LISTS, true );
	$lists       = lists_among( parse_blocks( $viewed->post_content ) );
	$parent      = loop_parent( $list, $post_id );

	if ( has_shortcode( $viewed->post_content, 'symlinks_section' ) ) {
		$lists[] = 'any';
	}

	$is_same = fn( string $other ): bool => in_array( $other, CHILD_LISTS, true ) === $is_children && $parent && $parent->is( loop_parent( $other, $viewed->ID ) );

	return (bool) array_filter( $lists, $is_same );
}

/**
 * The `symlinkSection` of each list among some blocks. Lists inside a loop or a Parent block are about other posts.
 *
 * @param array<array<string, mixed>> $blocks        Parsed blocks.
 * @param int[]                       $open_patterns The synced patterns that these blocks are in.
 * @return list<string>
 */
function lists_among( array $blocks, array $open_patterns = array() ): array {
	$lists = array();

	foreach ( $blocks as $block ) {
		$pattern_id = 'core/block' === $block['blockName'] ? (int) ( $block['attrs']['ref'] ?? 0 ) : 0;

		if ( 'core/query' === $block['blockName'] ) {
			$lists[] = array( $block['attrs']['query'][ LOOP_PROPERTY ] ?? null );
		} elseif ( $pattern_id && ! in_array( $pattern_id, $open_patterns, true ) && 'publish' === get_post_status( $pattern_id ) ) {
			$lists[] = lists_among( parse_blocks( get_post_field( 'post_content', $pattern_id, 'raw' ) ), array_merge( $open_patterns, array( $pattern_id ) ) );
		} elseif ( 'symlinks/parent' !== $block['blockName'] ) {
			$lists[] = lists_among( $block['innerBlocks'], $open_patterns );
		}
	}

	return array_values( array_filter( array_merge( ...$lists ), 'is_string' ) );
}

/** The viewed post keeps its permalink, which would be the only link in a list that leaves the section. This moves it. */
function move_own_links( string $html ): string {
	if ( ! Routing\current_route() || ! are_context_permalinks_enabled() ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
		$url   = $tags->get_attribute( 'href' );
		$moved = Routing\move_url_to_symlink( $url );

		if ( $moved !== $url ) {
			$tags->set_attribute( 'href', $moved );
		}
	}

	return $tags->get_updated_html();
}
