<?php
/**
 * While a visitor is in a section or a tree, links to its other posts stay in it.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Site;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

function start_context_permalinks( Section $section ): void {
	current_section( $section );

	// Last, so that a plugin that rewrites permalinks does not undo it.
	foreach ( array( 'post_link', 'page_link', 'post_type_link' ) as $filter ) {
		add_filter( $filter, __NAMESPACE__ . '\filter_permalink', PHP_INT_MAX, 3 );
	}
	add_action( 'parse_query', __NAMESPACE__ . '\note_query' );
}

/**
 * The section that the visitor is in; null when there is none. Passing null ends context permalinks for the request.
 *
 * @param Section|null ...$replacement The new value, if it changes.
 */
function current_section( ?Section ...$replacement ): ?Section {
	static $section;

	$section = $replacement ? $replacement[0] : $section;

	return $section;
}

/**
 * Swaps a permalink for the post's URL in the section.
 *
 * @param mixed       $permalink
 * @param int|WP_Post $post        The post; `page_link` passes its ID.
 * @param mixed       $is_template Whether the caller wants a placeholder for the slug.
 * @return mixed
 */
function filter_permalink( $permalink, $post, $is_template = false ) {
	$section = current_section();
	$post    = get_post( $post );

	// A private post's link gives nothing away to those who may not read it.
	if ( ! $section || ! $post || $is_template || wp_is_rest_endpoint() || wp_force_plain_post_permalink( $post ) ) {
		return $permalink;
	}

	return are_context_permalinks_enabled() ? $section->url_of( $post->ID ) ?? $permalink : $permalink;
}

function are_context_permalinks_enabled(): bool {
	/**
	 * Filters whether links in a section use its symlinks.
	 *
	 * @param bool $enabled Default true.
	 */
	return ! Site\Flags::$are_context_permalinks_off && apply_filters( 'symlinks/enable_context_permalinks', true );
}

/** @param mixed $query */
function note_query( $query ): void {
	$section = current_section();

	if ( $section && $query instanceof WP_Query ) {
		$section->expect( $query );
	}
}

/**
 * Puts a post's real permalink back into a URL that was built from its context permalink.
 *
 * @param mixed $url
 * @param int   $post_id The post; 0 for none.
 * @return mixed
 */
function with_real_permalink( $url, int $post_id ) {
	$base = fn(): string => untrailingslashit( (string) get_permalink( $post_id ) );

	return is_string( $url ) && $post_id && current_section() ? str_replace( $base(), Site\without_context_permalinks( $base ), $url ) : $url;
}
