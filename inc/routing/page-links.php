<?php
/**
 * Keeps a post's page links and its password form on the symlink. Core builds them from the permalink.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

function bootstrap_page_links(): void {
	add_filter( 'wp_link_pages_link', __NAMESPACE__ . '\move_page_link' );
	add_filter( 'get_comments_pagenum_link', __NAMESPACE__ . '\move_url_to_symlink' );
	add_filter( 'paginate_links', __NAMESPACE__ . '\move_url_to_symlink' );
	add_filter( 'the_password_form', __NAMESPACE__ . '\move_password_form' );
}

/**
 * Moves a link to one of the post's pages onto the symlink.
 *
 * @param mixed $html
 * @return mixed
 */
function move_page_link( $html ) {
	if ( ! is_string( $html ) || ! current_route() ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
		$tags->set_attribute( 'href', move_url_to_symlink( (string) $tags->get_attribute( 'href' ) ) );
	}

	return $tags->get_updated_html();
}

/**
 * Brings the visitor back to the symlink once they have given the post's password.
 *
 * @param mixed $html
 * @return mixed
 */
function move_password_form( $html ) {
	if ( ! is_string( $html ) || ! current_route() ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => 'input' ) ) ) {
		if ( 'redirect_to' === $tags->get_attribute( 'name' ) ) {
			$tags->set_attribute( 'value', move_url_to_symlink( (string) $tags->get_attribute( 'value' ) ) );
		}
	}

	return $tags->get_updated_html();
}

/**
 * Moves the URL of the viewed post, of one of its pages or of a page of its comments onto the symlink. Other URLs stay as they are.
 *
 * @param mixed $url
 * @return mixed
 */
function move_url_to_symlink( $url ) {
	global $wp_rewrite;

	$route = current_route();
	if ( ! $route || ! is_string( $url ) ) {
		return $url;
	}

	$address = Site\without_query( $url );
	$page    = Site\rest_after( (string) get_permalink( $route->post_id ), $address );
	$bases   = preg_quote( "$wp_rewrite->pagination_base/", '#' ) . '|' . preg_quote( "$wp_rewrite->comments_pagination_base-", '#' );

	if ( null === $page || ! preg_match( "#^(?:(?:$bases)?\d+)?$#", $page ) ) {
		return $url;
	}

	$base = (string) $route->url_of( $route->post_id );

	return ( '' === $page ? $base : trailingslashit( $base ) . user_trailingslashit( $page, 'single' ) ) . substr( $url, strlen( $address ) );
}
