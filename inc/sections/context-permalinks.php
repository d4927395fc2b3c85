<?php
/**
 * While a visitor views a parent, links to the posts under it use their symlinks.
 *
 * @internal
 */

namespace Symlinks\Sections\Context_Permalinks;

use Symlinks\Meta;
use Symlinks\Paths;
use WP_Post;

function bootstrap(): void {
	add_action( 'wp', __NAMESPACE__ . '\start' );
}

/** Hooks the link filters if the main query shows a parent. */
function start(): void {
	global $wp_the_query;

	$viewed    = $wp_the_query->is_singular || $wp_the_query->is_posts_page ? $wp_the_query->get_queried_object() : null;
	$is_parent = $viewed instanceof WP_Post && ! is_admin() && ! $wp_the_query->is_feed && Paths\has_pretty_permalinks() && get_post_meta( $viewed->ID, Meta\PARENT_MARK, true );

	if ( ! $is_parent ) {
		section( null );
		return;
	}

	section( new Section( $viewed->ID ) );

	// Last, so that a plugin that rewrites permalinks does not undo it.
	foreach ( array( 'post_link', 'page_link', 'post_type_link' ) as $filter ) {
		add_filter( $filter, __NAMESPACE__ . '\filter_link', PHP_INT_MAX, 3 );
	}
	add_action( 'parse_query', __NAMESPACE__ . '\note_query' );

	// Core builds these from get_permalink().
	add_filter( 'get_canonical_url', __NAMESPACE__ . '\restore_canonical_url', 0, 2 );
	add_filter( 'attachment_link', __NAMESPACE__ . '\restore_attachment_link', 0, 2 );
}

/**
 * The symlinks under the viewed post; null when there are none, or while they are switched off.
 *
 * @param Section|null ...$replacement The new value, if it changes.
 */
function section( ?Section ...$replacement ): ?Section {
	static $section;

	$section = $replacement ? $replacement[0] : $section;

	return $section;
}

/**
 * Swaps a permalink for the post's symlink under the viewed post.
 *
 * @param mixed       $permalink
 * @param int|WP_Post $post        The post; `page_link` passes its ID.
 * @param mixed       $is_template Whether the caller wants a placeholder for the slug.
 * @return mixed
 */
function filter_link( $permalink, $post, $is_template = false ) {
	$section = section();
	$post    = get_post( $post );

	// A private post's link gives nothing away to those who may not read it.
	if ( ! $section || ! $post || $is_template || wp_is_rest_endpoint() || wp_force_plain_post_permalink( $post ) ) {
		return $permalink;
	}

	/**
	 * Filters whether links on a parent use the symlinks under it.
	 *
	 * @param bool $enabled Default true.
	 */
	$path = (bool) apply_filters( 'symlinks/enable_context_permalinks', true ) ? $section->path_of( $post->ID ) : null;

	return null === $path ? $permalink : Paths\to_url( $path );
}

/**
 * Notes a query, whose posts are likely to be linked next.
 *
 * @param \WP_Query $query A query that is about to run.
 */
function note_query( $query ): void {
	$section = section();

	if ( $section ) {
		$section->expect( $query );
	}
}

/**
 * Keeps a canonical URL on the permalink.
 *
 * @param mixed   $url  The canonical URL.
 * @param WP_Post $post
 * @return mixed
 */
function restore_canonical_url( $url, $post ) {
	return with_real_permalink( $url, $post->ID );
}

/**
 * Keeps an attachment's page under the permalink of the post that it is attached to.
 *
 * @param mixed $url           The attachment's link.
 * @param int   $attachment_id
 * @return mixed
 */
function restore_attachment_link( $url, $attachment_id ) {
	return with_real_permalink( $url, (int) wp_get_post_parent_id( $attachment_id ) );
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

	return is_string( $url ) && $post_id && section() ? str_replace( $base(), Paths\without_context( $base ), $url ) : $url;
}
