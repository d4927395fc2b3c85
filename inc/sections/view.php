<?php
/**
 * Where the visitor is. Every page loads this file, so integrations can call it at any time. Outside a section it makes no query.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Entries;
use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;
use Symlinks\Terms;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** The post that the main query shows; 0 for none. */
function viewed_post_id(): int {
	global $wp_the_query;

	$viewed = $wp_the_query->is_singular || $wp_the_query->is_posts_page ? $wp_the_query->get_queried_object() : null;

	/**
	 * Lets an integration name the page that an archive stands for, such as a shop. Not part of the public API.
	 *
	 * @param int $post_id 0 unless the main query is for one post or for the posts page.
	 */
	return (int) apply_filters( 'symlinks/viewed_post_id', $viewed instanceof WP_Post ? $viewed->ID : 0 );
}

/** The term whose archive the main query shows, if its taxonomy has URLs under its terms. */
function viewed_term(): ?WP_Term {
	global $wp_the_query;

	$is_archive = $wp_the_query->is_category || $wp_the_query->is_tag || $wp_the_query->is_tax;
	$taxonomies = $is_archive ? Terms\taxonomies() : array();
	$term       = $taxonomies ? $wp_the_query->get_queried_object() : null;

	return $term instanceof WP_Term && in_array( $term->taxonomy, $taxonomies, true ) ? $term : null;
}

/** Whether a symlink has ever named a post as its parent. This reads only meta that the post's query has loaded. */
function may_be_parent( int $post_id ): bool {
	return $post_id && get_post_meta( $post_id, Entries\IS_PARENT_KEY, true );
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

/**
 * The current route, if its breadcrumbs differ from the post's own: it is under a parent or a term, or below the top of a tree.
 * The functions of trail.php are loaded once this has returned a route.
 */
function trail_route(): ?Route {
	global $wp_the_query;

	$route = Routing\current_route();

	if ( ! $route || $wp_the_query->is_404() || $wp_the_query->is_front_page() ) {
		return null;
	}
	if ( ! $route->row->parent_id && ! $route->term_id && $route->post_id === $route->row->post_id ) {
		return null;
	}

	load_all();

	return $route;
}
