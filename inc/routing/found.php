<?php
/**
 * Tells whether WordPress has found something at a path. The answer is the same for every user.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Entries;
use Symlinks\Site;
use Symlinks\Terms;
use WP;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a query shows real content. WP::handle_404() cannot be asked, because it sends the headers of a 404.
 *
 * @param WP_Post|null $withheld The post that the query found, if core then kept it from this user.
 */
function has_found_something( WP $wp, WP_Query $query, ?WP_Post $withheld ): bool {
	if ( $query->is_404() || has_ignored_path( $wp ) ) {
		return false;
	}

	if ( $query->is_singular() ) {
		$post = $query->posts ? $query->post : $withheld;

		return $post && is_at_path( $post, $wp );
	}

	if ( $query->posts ) {
		return ! $query->is_posts_page || empty( $wp->query_vars['page'] );
	}

	return ! $query->is_paged() && is_shown_when_empty( $query );
}

/** Only the path decides what is real content, but with `?p=2` WordPress finds a post at any path. */
function may_be_found_by_query_string( WP_Query $query ): bool {
	// A search only narrows down what the path lists, so its results show that the path is real.
	$given = $query->is_search() && $query->posts ? array() : given_query_vars();

	return $given && array_intersect( $given, content_query_vars() );
}

/** On some servers, core shows the front page at any path after `index.php` that matches no rule. */
function has_ignored_path( WP $wp ): bool {
	// phpcs:ignore WordPress.Security.NonceVerification -- Only the names are read.
	return ! $wp->did_permalink && ! $wp->matched_rule && ! array_diff_key( $wp->query_vars, $_GET, $_POST );
}

function is_shown_when_empty( WP_Query $query ): bool {
	if ( $query->is_author() ) {
		return $query->get_queried_object() && is_user_member_of_blog( $query->get_queried_object_id() );
	}

	return $query->is_search() || ! $query->is_archive() || $query->get_queried_object();
}

/** Whether a post is really at the requested path. Core also finds drafts for their editors, and posts by their slug alone. */
function is_at_path( WP_Post $post, WP $wp ): bool {
	$is_unpublished = get_post_status_object( $post->post_status )->protected ?? false;
	$page           = is_scalar( $wp->query_vars['page'] ?? null ) ? (int) trim( (string) $wp->query_vars['page'], '/' ) : 0;

	if ( $is_unpublished || $page > Site\page_count( $post ) ) {
		return false;
	}

	if ( 'attachment' === $post->post_type && ! Site\has_attachment_pages() ) {
		return false;
	}

	return is_named_by( $post, $wp->query_vars ) || is_at_permalink( $post, $wp->request );
}

/**
 * Whether query vars name a post exactly: not through a category that it lacks, or a slug that core has sanitised.
 *
 * @param array<string, mixed> $vars
 */
function is_named_by( WP_Post $post, array $vars ): bool {
	$vars = array_filter( $vars, fn( $value ): bool => is_string( $value ) && '' !== $value );
	$name = basename( $vars['pagename'] ?? $vars['name'] ?? '' );

	// Only a near miss counts as misspelt, because code can put any post into the query, whatever its slug.
	$is_misspelt = $name !== $post->post_name
		&& sanitize_title_for_query( rawurldecode( $name ) ) === $post->post_name
		&& Site\normalize_encoded( $name ) !== Site\normalize_encoded( $post->post_name );

	// Core finds an attachment by the last segment of any path.
	$is_any_attachment = 'attachment' === $post->post_type && isset( $vars['attachment'] );

	return ! $is_misspelt && ! $is_any_attachment && Site\has_terms_in( $post, $vars );
}

/** Whether a requested path is a post's permalink, with or without a tail. */
function is_at_permalink( WP_Post $post, string $requested ): bool {
	return Site\is_permalink_with_tail( (string) Site\normalize_encoded( Site\without_index( $requested ) ), $post );
}

/**
 * The post that a plugin has found at a path other than its permalink. A live symlink to that same post then still answers.
 *
 * Rank Math, with the product base removed, finds a product by the last segment of any path.
 *
 * @return int 0 if the rewrite rules found the post, or if no symlink could lead to it.
 */
function post_found_away_from_permalink( Request $request ): int {
	global $wp, $wp_query;

	$post   = $wp_query->is_singular() ? $wp_query->post ?? $request->post_found_by( $wp_query ) : null;
	$naming = array_flip( array( 'name', 'pagename', 'p', 'page_id', 'post_type' ) );

	if ( ! $post || array_intersect_key( $wp->query_vars, $naming ) === array_intersect_key( (array) $request->unfiltered_vars, $naming ) ) {
		return 0;
	}

	// The main query has loaded all that this reads, so any other post costs no query.
	$may_have_symlinks = $post->post_parent
		|| array_intersect( Terms\taxonomies(), get_object_taxonomies( $post ) )
		|| array_intersect_key( (array) get_post_meta( $post->ID ), array_flip( array_merge( array( Entries\KEY ), Entries\parent_fields() ) ) );

	return $may_have_symlinks && ! is_at_permalink( $post, $request->path ) ? $post->ID : 0;
}
