<?php
/**
 * Brings a visitor back to the symlink after a comment or a login. Core would send them to the permalink.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Site;
use WP_Comment;

defined( 'ABSPATH' ) || exit;

/** The comment form's field for the symlink's URL. With core's `redirect_to`, a comment on page 2 of the comments would lead to page 1. */
const COMMENT_FIELD = 'symlink_url';

/** The hooks for a page at a symlink. load.php hooks return_from_comment(), which runs in the request that posts the comment. */
function bootstrap_way_back(): void {
	add_action( 'comment_form', __NAMESPACE__ . '\print_comment_field' );
	add_filter( 'comment_reply_link', 'Symlinks\Routing\move_page_link' );
	add_filter( 'get_comment_link', 'Symlinks\Routing\move_url_to_symlink' );
	add_filter( 'login_url', __NAMESPACE__ . '\move_redirect', 10, 2 );
	add_filter( 'logout_url', __NAMESPACE__ . '\move_redirect', 10, 2 );
}

/** @param int|string $post_id */
function print_comment_field( $post_id ): void {
	$route = Routing\current_route();
	$url   = $route ? $route->url_of( (int) $post_id ) : null;

	if ( $url ) {
		printf( '<input type="hidden" name="%s" value="%s" />', esc_attr( COMMENT_FIELD ), esc_url( $url ) );
	}
}

/**
 * @param mixed $location The comment's URL, unless a plugin has chosen another.
 * @param mixed $comment
 * @return mixed
 */
function return_from_comment( $location, $comment = null ) {
	global $wp_rewrite;

	// phpcs:ignore WordPress.Security -- The form has no nonce, and the value is only looked up.
	$sent = wp_unslash( $_POST[ COMMENT_FIELD ] ?? null );

	if ( ! is_string( $sent ) || ! is_string( $location ) || ! $comment instanceof WP_Comment ) {
		return $location;
	}

	$post_id = (int) $comment->comment_post_ID;
	$route   = Routing\resolve( Site\link_to_path( $sent ) );
	$url     = $route ? $route->url_of( $post_id ) : null;
	$address = Site\without_query( $location );
	$page    = Site\rest_after( Site\real_permalink( $post_id ), $address );

	if ( ! $url || null === $page || ( '' !== $page && ! str_starts_with( $page, "$wp_rewrite->comments_pagination_base-" ) ) ) {
		return $location;
	}

	$url = '' === $page ? $url : trailingslashit( $url ) . user_trailingslashit( $page, 'comment' );

	return $url . substr( $location, strlen( $address ) );
}

/**
 * @param mixed $url      The URL for logging in or out.
 * @param mixed $redirect Where the visitor is sent afterwards.
 * @return mixed
 */
function move_redirect( $url, $redirect = '' ) {
	if ( ! is_string( $url ) || ! is_string( $redirect ) || '' === $redirect ) {
		return $url;
	}

	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- As core encoded it.
	return str_replace( urlencode( $redirect ), urlencode( Routing\move_url_to_symlink( $redirect ) ), $url );
}
