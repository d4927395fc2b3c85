<?php
/**
 * Tells whether WordPress has found something at a path. The answer is the same for every user.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Whether the main query is something real. WP::handle_404() cannot be asked, since it answers with a 404's headers.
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

/** After `index.php`, some servers have core show the front page at any path that no rule fits. */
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

/** Whether a post is really at the path. Core also finds drafts for their editors, and posts by a slug alone. */
function is_at_path( WP_Post $post, WP $wp ): bool {
	$is_unpublished = get_post_status_object( $post->post_status )->protected ?? false;
	$page           = is_scalar( $wp->query_vars['page'] ?? null ) ? (int) trim( (string) $wp->query_vars['page'], '/' ) : 0;

	if ( $is_unpublished || $page > Site\page_count( $post ) ) {
		return false;
	}

	if ( 'attachment' === $post->post_type && ! Site\has_attachment_pages() ) {
		return false;
	}

	if ( is_named_by( $post, $wp->query_vars ) ) {
		return true;
	}

	$permalink = Site\post_path( $post );
	$requested = (string) Site\normalize_encoded( Site\without_index( $wp->request ) );

	return null !== $permalink && Site\is_path_under( $requested, $permalink );
}

/**
 * Whether query vars name a post to the letter, and not by way of a wrong category or a slug that core has tidied.
 *
 * @param array<string, mixed> $vars
 */
function is_named_by( WP_Post $post, array $vars ): bool {
	$vars = array_filter( $vars, fn( $value ): bool => is_string( $value ) && '' !== $value );
	$name = basename( $vars['pagename'] ?? $vars['name'] ?? '' );

	// Code can put any post into the query, whatever its slug.
	$is_misspelt = sanitize_title_for_query( rawurldecode( $name ) ) === $post->post_name
		&& Site\normalize_encoded( $name ) !== Site\normalize_encoded( $post->post_name );

	// Core finds an upload by the last segment of any path.
	$is_any_upload = 'attachment' === $post->post_type && isset( $vars['attachment'] );

	return ! $is_misspelt && ! $is_any_upload && Site\has_terms_in( $post, $vars );
}
