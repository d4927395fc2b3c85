<?php
/**
 * What a theme gets at a symlink with a parent: a body class, a template, and links to the rest of the section.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use Symlinks\Routing;
use WP_Block;
use WP_HTML_Tag_Processor;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_theme(): void {
	add_filter( 'body_class', __NAMESPACE__ . '\add_body_class' );
	add_filter( 'single_template_hierarchy', __NAMESPACE__ . '\add_templates' );
	add_filter( 'page_template_hierarchy', __NAMESPACE__ . '\add_templates' );
	add_filter( 'get_previous_post_where', __NAMESPACE__ . '\filter_adjacent_post_where', 10, 5 );
	add_filter( 'get_next_post_where', __NAMESPACE__ . '\filter_adjacent_post_where', 10, 5 );
	add_filter( 'render_block_core/post-template', __NAMESPACE__ . '\move_own_links', 10, 3 );
}

/**
 * @param string[] $classes
 * @return string[]
 */
function add_body_class( array $classes ): array {
	$classes[] = 'symlink-parent-' . context_parent_id();

	return $classes;
}

/**
 * Puts the parent's template first, or second to one that was chosen for the post.
 *
 * @param string[] $templates
 * @return string[]
 */
function add_templates( array $templates ): array {
	$post_id = viewed_post_id();
	$base    = doing_filter( 'page_template_hierarchy' ) ? 'page' : 'single-' . get_post_type( $post_id );
	$slug    = (string) get_post_field( 'post_name', context_parent_id(), 'raw' );
	$chosen  = array_search( get_page_template_slug( $post_id ), array_values( $templates ), true );

	// As in core, a slug that is not ASCII is tried in both spellings.
	$names = array_unique( array( "$base-under-" . urldecode( $slug ) . '.php', "$base-under-$slug.php" ) );

	array_splice( $templates, false === $chosen ? 0 : $chosen + 1, 0, $names );

	return $templates;
}

/**
 * Looks for the viewed post's neighbor in the section, among all its types.
 *
 * @param mixed $where
 * @param mixed $in_same_term
 * @param mixed $excluded_terms
 * @param mixed $taxonomy
 * @param mixed $post
 * @return mixed
 */
function filter_adjacent_post_where( $where, $in_same_term = false, $excluded_terms = '', $taxonomy = '', $post = null ) {
	if ( ! is_string( $where ) || ! $post instanceof WP_Post || viewed_post_id() !== $post->ID ) {
		return $where;
	}

	// Core has checked who may read private posts for this post's type only.
	$same_type = "p.post_type = '$post->post_type'";
	$where     = str_replace( $same_type, "( $same_type OR p.post_status = 'publish' )", $where );

	return "$where AND " . Index\section_condition( 'p.ID', context_parent_id() );
}

/**
 * In a section's list, the viewed post's permalink would be the one link that leads out.
 *
 * @param mixed    $html
 * @param mixed    $parsed_block
 * @param WP_Block $block
 * @return mixed
 */
function move_own_links( $html, $parsed_block = null, $block = null ) {
	$is_section = ! empty( $block->context['query'][ LOOP_PROPERTY ] );

	if ( ! $is_section || ! is_string( $html ) || ! are_context_permalinks_enabled() ) {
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
