<?php
/**
 * The Parent Link block and the Parent block.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use WP_Block;
use WP_HTML_Tag_Processor;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Renders the Parent Link block, or nothing when there is no parent that the visitor may see.
 *
 * @param array<string, mixed> $attributes
 * @param string               $content
 * @param WP_Block             $block      The block, with its post as context.
 */
function render_parent_link( $attributes, $content, $block ): string {
	$post_id = (int) ( $block->context['postId'] ?? 0 );

	if ( ! empty( $attributes['isSectionOnly'] ) ) {
		$route   = trail_route();
		$post_id = $route && null !== $route->url_of( shown_post_id( $post_id ) ) ? shown_post_id( $post_id ) : 0;
	}

	$parent = $post_id ? linked_parent( $post_id ) : null;

	if ( ! $parent || ! $parent->is_visible() ) {
		return '';
	}

	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), link_html( ancestor_url( $parent ), $parent->title() ) );
}

/** For the symlink's own post, the parent that the visitor came through. Other posts, such as those lower in a tree, keep their real parent. */
function linked_parent( int $post_id ): ?Section_Parent {
	$route   = Routing\current_route();
	$real_id = (int) wp_get_post_parent_id( $post_id );

	return ( $route && $route->row->post_id === $post_id ? parent_of_route( $route ) : null ) ?? ( $real_id ? new Post_Parent( $real_id ) : null );
}

/**
 * Renders the Parent block: its inner blocks, with the parent as their post or term.
 *
 * @param array<string, mixed> $attributes
 * @param string               $content
 * @param WP_Block             $block
 */
function render_parent_block( $attributes, $content, $block ): string {
	$html = show_parent(
		wp_parse_id_list( $attributes['parents'] ?? array() ),
		fn( Section_Parent $parent ): string => render_inner_blocks( $block, $parent )
	);

	if ( '' === trim( $html ) ) {
		return '';
	}

	// Padding must not make the block wider than its neighbors. Core would filter this property out of the wrapper's style.
	$tags = new WP_HTML_Tag_Processor( sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $html ) );
	if ( isset( $attributes['style']['spacing']['padding'] ) && $tags->next_tag() ) {
		$tags->set_attribute( 'style', 'box-sizing:border-box;' . $tags->get_attribute( 'style' ) );
	}

	return $tags->get_updated_html();
}

function render_inner_blocks( WP_Block $block, Section_Parent $parent ): string {
	$give_context = function ( $context ) use ( $parent ) {
		// An inner Query Loop ends with wp_reset_postdata(), which sets up the viewed post's content again.
		if ( $parent instanceof Post_Parent && get_the_ID() === $parent->id && (int) $GLOBALS['id'] !== $parent->id ) {
			set_up_parent_post( $parent->id );
		}

		// Under a term there is no post, so that the Title block does not show the viewed post's title.
		return $parent->block_context() + array_diff_key( (array) $context, array_flip( array( 'postId', 'postType' ) ) );
	};

	// This is how core's Post Template block renders its inner blocks. An inner loop's filter runs after this one.
	add_filter( 'render_block_context', $give_context, 1 );
	$html = ( new WP_Block( array( 'blockName' => 'core/null' ) + $block->parsed_block, $parent->block_context() ) )->render( array( 'dynamic' => false ) );
	remove_filter( 'render_block_context', $give_context, 1 );

	return $html;
}

/**
 * Renders something about the parent that the visitor came through. A parent that is a post is the global post meanwhile.
 *
 * @param int[]                            $limited_to If not empty, other parents and terms show nothing.
 * @param callable(Section_Parent): string $render
 * @return string Empty if there is no such parent, or the visitor could not read it.
 */
function show_parent( array $limited_to, callable $render ): string {
	$parent  = context_parent();
	$post_id = $parent instanceof Post_Parent ? $parent->id : 0;
	$outer   = parent_depth();
	$depth   = count( array_keys( $GLOBALS['wp_current_filter'], 'the_content', true ) );

	if ( ! $parent || ! $parent->is_visible() || ( $post_id && post_password_required( $post_id ) ) ) {
		return '';
	}

	// A Parent block in the parent's own content shows nothing at the parent, and here it could loop.
	if ( ( null !== $outer && $depth > $outer ) || ( $limited_to && ! in_array( $post_id, array_filter( $limited_to ), true ) ) ) {
		return '';
	}

	parent_depth( $depth );

	try {
		return $post_id ? with_parent_post( $post_id, fn() => $render( $parent ) ) : $render( $parent );
	} finally {
		parent_depth( $outer );
	}
}

/**
 * How many `the_content` filters were running when show_parent() began to render; null while it is not rendering.
 *
 * @param int|null ...$replacement The new value, if it changes.
 */
function parent_depth( ?int ...$replacement ): ?int {
	static $depth;

	$depth = $replacement ? $replacement[0] : $depth;

	return $depth;
}

function is_showing_parent(): bool {
	return null !== parent_depth();
}

/**
 * Runs code with another global post, which core's Title and Content blocks and most shortcodes read.
 *
 * @param callable(): string $render
 */
function with_parent_post( int $post_id, callable $render ): string {
	$previous = wp_array_slice_assoc( $GLOBALS, array( 'post', 'id', 'authordata', 'page', 'pages', 'multipage', 'more', 'numpages' ) );

	set_up_parent_post( $post_id );

	try {
		return $render();
	} finally {
		// This fires `the_post`, on which plugins such as WooCommerce set globals of their own.
		if ( ( $previous['post'] ?? null ) instanceof WP_Post ) {
			setup_postdata( $previous['post'] );
		}
		foreach ( $previous + array( 'post' => null ) as $name => $value ) {
			$GLOBALS[ $name ] = $value; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Puts core's globals back.
		}
	}
}

function set_up_parent_post( int $post_id ): void {
	// phpcs:disable WordPress.WP.GlobalVariablesOverride -- with_parent_post() puts them back.
	$GLOBALS['post'] = get_post( $post_id );
	setup_postdata( $post_id );

	// Show the content as the parent's own URL does, whichever page of the viewed post this is.
	$GLOBALS['page'] = 1;
	$GLOBALS['more'] = 1;
	// phpcs:enable
}
