<?php
/**
 * Prints the Symlinks section of Settings > Permalinks.
 *
 * @internal
 */

namespace Symlinks\Settings;

use Symlinks\Output;
use Symlinks\Site;
use Symlinks\Terms;
use WP_Post;
use WP_Taxonomy;
use WP_Term;

defined( 'ABSPATH' ) || exit;

function add_section(): void {
	$wrapper = array(
		'before_section' => '<div class="symlinks-settings" id="symlinks">',
		'after_section'  => '</div>',
	);

	add_settings_section( 'symlinks', esc_html__( 'Symlinks', 'symlinks' ), __NAMESPACE__ . '\print_introduction', 'permalink', $wrapper );
	add_settings_field( TAXONOMIES, esc_html__( 'Posts under their terms', 'symlinks' ), __NAMESPACE__ . '\print_taxonomies', 'permalink', 'symlinks' );
	add_settings_field( FIELDS, esc_html__( 'Parents from fields', 'symlinks' ), __NAMESPACE__ . '\print_fields', 'permalink', 'symlinks' );
}

function print_introduction(): void {
	printf( '<p>%s</p>', esc_html__( 'Give posts extra URLs automatically: under their categories or other terms, and under the posts that a custom field names.', 'symlinks' ) );
	printf(
		/* translators: %s: Name of a filter. */
		'<p>' . esc_html__( 'Links on the term’s archive or the parent’s page then lead to these URLs, whose canonical tag names the permalink; to keep the links on permalinks, return false from the filter %s.', 'symlinks' ) . '</p>',
		'<code>symlinks/enable_context_permalinks</code>'
	);

	if ( ! Site\has_pretty_permalinks() ) {
		wp_admin_notice(
			esc_html__( 'Symlinks do not work while the permalink structure is set to Plain.', 'symlinks' ),
			array(
				'type'               => 'warning',
				'additional_classes' => array( 'inline' ),
			)
		);
	}
}

function print_taxonomies(): void {
	printf( '<fieldset><legend class="screen-reader-text">%s</legend>', esc_html__( 'Posts under their terms', 'symlinks' ) );

	foreach ( offered_taxonomies() as $taxonomy ) {
		print_checkbox( TAXONOMIES, $taxonomy->name, $taxonomy->labels->name );

		if ( Site\has_pretty_permalinks() ) {
			// phpcs:ignore WordPress.Security.EscapeOutput -- example_html() escapes.
			echo '<p style="margin-block: -4px 12px; margin-inline-start: 25px">' . example_html( $taxonomy ) . '</p>';
		}
	}

	echo '</fieldset>';
}

/** The URL that one of the site's posts would get under one of the taxonomy's terms. */
function example_html( WP_Taxonomy $taxonomy ): string {
	$query = array(
		'taxonomy'     => $taxonomy->name,
		'number'       => 1,
		'hierarchical' => false,
		'orderby'      => 'count',
		'order'        => 'DESC',
	);
	$terms = get_terms( $query );
	$term  = is_array( $terms ) ? reset( $terms ) : null;
	$post  = $term instanceof WP_Term ? example_post( $term, $taxonomy ) : null;

	if ( ! $term instanceof WP_Term || ! $post ) {
		return esc_html__( 'No published post has one of these yet.', 'symlinks' );
	}

	$link = get_term_link( $term );
	$path = is_string( $link ) ? (string) Site\url_to_path( str_replace( '/./', '/', $link ) ) : '';

	if ( ! str_ends_with( "/$path", '/' . Site\normalize_encoded( $term->slug ) ) ) {
		return esc_html__( 'The links of these archives do not end in the term’s slug, so posts get no URL under them.', 'symlinks' );
	}

	$url = Site\path_to_url( $path, $post->post_name );

	/* translators: %s: A URL. */
	return sprintf( esc_html__( 'For example: %s', 'symlinks' ), '<code>' . Output\path_html( rawurldecode( wp_make_link_relative( $url ) ) ) . '</code>' );
}

function example_post( WP_Term $term, WP_Taxonomy $taxonomy ): ?WP_Post {
	$types = array_filter( $taxonomy->object_type, fn( string $type ): bool => Terms\supports( $type, $taxonomy->name ) );
	if ( ! $types ) {
		return null;
	}

	$posts = get_posts(
		array(
			'post_type'   => $types,
			'numberposts' => 1,
			'orderby'     => 'none',
			// phpcs:ignore WordPress.DB.SlowDBQuery -- One post of one term, unsorted.
			'tax_query'   => array(
				array(
					'taxonomy'         => $term->taxonomy,
					'terms'            => $term->term_id,
					'include_children' => false,
				),
			),
		)
	);

	return $posts[0] ?? null;
}

function print_fields(): void {
	printf( '<fieldset><legend class="screen-reader-text">%s</legend>', esc_html__( 'Parents from fields', 'symlinks' ) );

	foreach ( suggested_fields() + array_fill_keys( get_names( FIELDS ), '' ) as $meta_key => $label ) {
		print_checkbox( FIELDS, (string) $meta_key, $label );
	}

	printf(
		'<p><label for="%1$s">%2$s</label> <input type="text" id="%1$s" name="%1$s" class="regular-text code" aria-describedby="%1$s-help" autocomplete="off" spellcheck="false"></p>
		<p class="description" id="%1$s-help">%3$s</p></fieldset>',
		esc_attr( NEW_FIELD ),
		esc_html__( 'Add a field', 'symlinks' ),
		esc_html__( 'Enter the meta key of a custom field that holds post IDs. A post then also answers under each post that its field names.', 'symlinks' )
	);
}

/** The name is shown beside the label, since two taxonomies or fields can share a label. */
function print_checkbox( string $option, string $name, string $label ): void {
	printf(
		'<div><label><input type="checkbox" name="%s[]" value="%s"%s> %s <code>%s</code></label></div>',
		esc_attr( $option ),
		esc_attr( $name ),
		checked( in_array( $name, get_names( $option ), true ), true, false ),
		esc_html( $label ),
		esc_html( $name )
	);
}
