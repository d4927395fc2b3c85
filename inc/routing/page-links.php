<?php
/**
 * Keeps the links to a post's further pages on the symlink. Core builds them from the permalink.
 *
 * @package Symlinks
 */

namespace Symlinks\Routing\Page_Links;

use Symlinks\Paths;
use Symlinks\Routing;

/**
 * Hooks the links.
 *
 * @internal
 */
function bootstrap(): void {
	add_filter( 'wp_link_pages_link', __NAMESPACE__ . '\move_page_link' );
	add_filter( 'get_comments_pagenum_link', __NAMESPACE__ . '\move_url' );
	add_filter( 'paginate_links', __NAMESPACE__ . '\move_url' );
}

/**
 * Moves the link to a page of a split post.
 *
 * @internal
 *
 * @param mixed $html The link.
 * @return mixed
 */
function move_page_link( $html ) {
	if ( ! is_string( $html ) || ! Routing\current_route() ) {
		return $html;
	}

	$tags = new \WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
		$tags->set_attribute( 'href', move_url( (string) $tags->get_attribute( 'href' ) ) );
	}

	return $tags->get_updated_html();
}

/**
 * Moves a URL that is the viewed post's permalink, with or without a tail.
 *
 * @internal
 *
 * @param mixed $url A URL.
 * @return mixed
 */
function move_url( $url ) {
	$route = Routing\current_route();
	if ( ! $route || ! is_string( $url ) ) {
		return $url;
	}

	$permalink = trailingslashit( (string) get_permalink( $route->row->post_id ) );
	$address   = substr( $url, 0, strcspn( $url, '?#' ) );
	$tail      = trim( (string) substr( $address, strlen( $permalink ) ), '/' );

	if ( ! str_starts_with( "$address/", $permalink ) || null === Routing\Tails\query_vars( $tail, $route->row ) ) {
		return $url;
	}

	return Paths\to_url( $route->row->path, $tail ) . substr( $url, strlen( $address ) );
}
