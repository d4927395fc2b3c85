<?php
/**
 * The Parent block and the section's list as shortcodes, for classic themes and page builders.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * `[symlinks_parent]` shows one field of the parent, or renders what it encloses with the parent as the global post.
 *
 * @param array<string, string>|string $attributes
 * @param string|null                  $content
 */
function render_parent_shortcode( $attributes, $content = '' ): string {
	$defaults   = array(
		'field'   => 'link',
		'parents' => '',
	);
	$attributes = shortcode_atts( $defaults, (array) $attributes, 'symlinks_parent' );

	return show_parent(
		wp_parse_id_list( $attributes['parents'] ),
		fn( Section_Parent $parent ): string => '' === (string) $content ? parent_field( $parent, $attributes['field'] ) : do_shortcode( (string) $content )
	);
}

/** A field of the parent as HTML. A term's excerpt and content are its description, and it has no image. */
function parent_field( Section_Parent $parent, string $field ): string {
	$is_term = $parent instanceof Term_Parent;

	switch ( $field ) {
		case 'link':
			return link_html( $parent->url(), $parent->title() );
		case 'title':
			return title_html( $parent->title() );
		case 'url':
			return esc_url( $parent->url() );
		case 'excerpt':
			return wp_kses_post( $is_term ? term_description( $parent->id ) : get_the_excerpt( $parent->id ) );
		case 'content':
			return $is_term ? wp_kses_post( term_description( $parent->id ) ) : current_post_content();
		case 'image':
			return $is_term ? '' : get_the_post_thumbnail( $parent->id );
	}

	/* translators: %s: What was typed as a shortcode's field. */
	return shortcode_error( sprintf( __( '[symlinks_parent] has no field “%s”. Use link, title, url, excerpt, content or image.', 'symlinks' ), $field ) );
}

function current_post_content(): string {
	$content = get_the_content();

	// Core unhooks wpautop() while it filters a post with blocks, and the shortcode may stand in one.
	if ( has_filter( 'the_content', '_restore_wpautop_hook' ) && ! has_blocks( $content ) ) {
		$content = wpautop( $content );
	}

	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's own filter.
	return (string) apply_filters( 'the_content', $content );
}

/**
 * `[symlinks_section]` lists links to the posts that the Symlink Section block would show in its place.
 *
 * @param array<string, string>|string $attributes
 */
function render_section_shortcode( $attributes ): string {
	$defaults   = array(
		'post_type' => '',
		'orderby'   => ORDERBY,
		'order'     => 'ASC',
		'limit'     => '100',
	);
	$attributes = shortcode_atts( $defaults, (array) $attributes, 'symlinks_section' );
	$post_types = wp_parse_list( $attributes['post_type'] );
	$unknown    = array_diff( $post_types, post_types() );
	$parent     = loop_parent( 'any', shown_post_id( (int) get_the_ID() ) );

	if ( $unknown ) {
		/* translators: %s: What was typed as a shortcode's post type. */
		return shortcode_error( sprintf( __( '[symlinks_section] cannot list the post type “%s”.', 'symlinks' ), reset( $unknown ) ) );
	}
	if ( ! $parent ) {
		return '';
	}

	$limit = (int) $attributes['limit'];
	$limit = $limit < 1 ? MAX_ORDERED : min( $limit, MAX_ORDERED );
	$args  = array(
		'post_type'      => $post_types,
		'orderby'        => $attributes['orderby'],
		'order'          => $attributes['order'],
		'posts_per_page' => $limit,
		'no_found_rows'  => true,
	);

	$query = new WP_Query( restrict_loop( $args, $post_types ? 'postType' : 'any', $parent ) );
	$items = array_map( fn( $post ): string => '<li>' . link_html( (string) get_permalink( $post ), get_the_title( $post ) ) . '</li>', (array) $query->posts );

	return $items ? move_own_links( '<ul class="symlinks-section">' . implode( '', $items ) . '</ul>' ) : '';
}

/** Tells those who can correct a shortcode what is wrong with it. Visitors see nothing. */
function shortcode_error( string $message ): string {
	return current_user_can( 'edit_posts' ) ? esc_html( $message ) : '';
}
