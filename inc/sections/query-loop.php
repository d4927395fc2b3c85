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
	$query    = $block->parsed_block['attrs']['query'];

	if ( $is_empty || ( is_string( $query[ LOOP_PROPERTY ] ) && repeats_content( $query, shown_post_id( (int) ( $block->context['postId'] ?? 0 ) ) ) ) ) {
		return '';
	}

	return move_own_links( $html );
}

/**
 * Whether a list is in the template, and the viewed post's content has a list that includes the same posts.
 *
 * @param array<string, mixed> $query The list's `query` attribute.
 */
function repeats_content( array $query, int $post_id ): bool {
	$viewed = is_singular() && ! doing_filter( 'the_content' ) ? get_post( viewed_post_id() ) : null;
	$parent = $viewed && ! post_password_required( $viewed ) ? loop_parent( $query[ LOOP_PROPERTY ], $post_id ) : null;

	if ( ! $viewed || ! $parent ) {
		return false;
	}

	foreach ( array( ...lists_among( parse_blocks( $viewed->post_content ) ), ...shortcode_lists( $viewed->post_content ) ) as $other ) {
		if ( includes_list( $other, $query ) && $parent->is( loop_parent( $other[ LOOP_PROPERTY ], $viewed->ID ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether one list of a parent has all that another has. A list of its courses does not replace a list of its events.
 *
 * @param array<string, mixed> $one   A list's `query` attribute.
 * @param array<string, mixed> $other Another's.
 */
function includes_list( array $one, array $other ): bool {
	if ( 'postType' === $one[ LOOP_PROPERTY ] ) {
		return 'postType' === $other[ LOOP_PROPERTY ] && in_array( $other['postType'] ?? 'post', (array) ( $one['postType'] ?? 'post' ), true );
	}

	return in_array( $one[ LOOP_PROPERTY ], CHILD_LISTS, true ) === in_array( $other[ LOOP_PROPERTY ], CHILD_LISTS, true );
}

/**
 * The `query` attribute of each list among some blocks. Lists inside a loop or a Parent block are about other posts.
 *
 * @param array<array<string, mixed>> $blocks        Parsed blocks.
 * @param int[]                       $open_patterns The synced patterns that these blocks are in.
 * @return list<array<string, mixed>>
 */
function lists_among( array $blocks, array $open_patterns = array() ): array {
	$lists = array();

	foreach ( $blocks as $block ) {
		$pattern_id = 'core/block' === $block['blockName'] ? (int) ( $block['attrs']['ref'] ?? 0 ) : 0;

		if ( 'core/query' === $block['blockName'] ) {
			$lists[] = is_string( $block['attrs']['query'][ LOOP_PROPERTY ] ?? null ) ? array( $block['attrs']['query'] ) : array();
		} elseif ( $pattern_id && ! in_array( $pattern_id, $open_patterns, true ) && 'publish' === get_post_status( $pattern_id ) ) {
			$lists[] = lists_among( parse_blocks( get_post_field( 'post_content', $pattern_id, 'raw' ) ), array_merge( $open_patterns, array( $pattern_id ) ) );
		} elseif ( 'symlinks/parent' !== $block['blockName'] ) {
			$lists[] = lists_among( $block['innerBlocks'], $open_patterns );
		}
	}

	return array_merge( ...$lists );
}

/**
 * The same for each `[symlinks_section]` in some content. Here `postType` is a list.
 *
 * @return list<array<string, mixed>>
 */
function shortcode_lists( string $content ): array {
	preg_match_all( '/' . get_shortcode_regex( array( 'symlinks_section' ) ) . '/', $content, $matches );

	$lists = array();
	foreach ( $matches[3] as $attributes ) {
		$post_types = wp_parse_list( shortcode_parse_atts( $attributes )['post_type'] ?? '' );

		$lists[] = array(
			LOOP_PROPERTY => $post_types ? 'postType' : 'any',
			'postType'    => $post_types,
		);
	}

	return $lists;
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
