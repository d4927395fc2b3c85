<?php
/**
 * Names posts, terms and fields in plain text.
 *
 * @internal
 */

namespace Symlinks\Messages;

use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** A post's title as plain text. */
function title( WP_Post $post ): string {
	$title = trim( html_entity_decode( $post->post_title, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );

	return '' === $title ? __( '(no title)', 'symlinks' ) : $title;
}

/** Names a post inside a sentence, unless the current user may not read it. */
function quoted_title( int $post_id ): string {
	$post = readable_post( $post_id );

	/* translators: %s: Post title. */
	return $post ? sprintf( __( '“%s”', 'symlinks' ), title( $post ) ) : __( 'another post', 'symlinks' );
}

function readable_post( int $post_id ): ?WP_Post {
	$post = $post_id > 0 ? get_post( $post_id ) : null;

	return $post && Site\can_view_post( $post_id ) ? $post : null;
}

/** Says where the symlink of a field comes from. */
function field_note( string $meta_key ): string {
	/* translators: %s: Name of a custom field. */
	return sprintf( __( 'From the field “%s”', 'symlinks' ), $meta_key );
}

/** Says which term a URL is under, such as "Category: Gifts". */
function term_note( WP_Term $term ): string {
	$taxonomy = get_taxonomy( $term->taxonomy )->labels->singular_name ?? $term->taxonomy;

	/* translators: 1: Name of a taxonomy, 2: Name of one of its terms. */
	return sprintf( __( '%1$s: %2$s', 'symlinks' ), $taxonomy, wp_specialchars_decode( $term->name, ENT_QUOTES ) );
}
