<?php
/**
 * In a tree, links that an editor typed into the content stay in the tree.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

function bootstrap_typed_links(): void {
	// After blocks, shortcodes and page builders have made their HTML.
	add_filter( 'the_content', __NAMESPACE__ . '\move_typed_links', 20 );
}

/**
 * Moves each link to a page of the tree from its permalink into the tree, and keeps its query string and fragment.
 *
 * @param mixed $html
 * @return mixed
 */
function move_typed_links( $html ) {
	$route = Routing\current_route();

	if ( ! $route || ! is_string( $html ) || false === stripos( $html, 'href' ) || ! are_context_permalinks_enabled() ) {
		return $html;
	}

	$paths = array();
	foreach ( content_links( new WP_HTML_Tag_Processor( $html ) ) as $link ) {
		$paths[] = (string) path_of_link( $link );
	}

	$urls = tree_urls_by_path( $route, array_unique( $paths ) );
	$tags = new WP_HTML_Tag_Processor( $html );

	foreach ( $urls ? content_links( $tags ) : array() as $link ) {
		$url = $urls[ (string) path_of_link( $link ) ] ?? null;

		if ( $url ) {
			$tags->set_attribute( 'href', $url . substr( $link, strlen( Site\without_query( $link ) ) ) );
		}
	}

	return $tags->get_updated_html();
}

/**
 * Moves to each link in turn, and yields its URL. Links in menus are passed over, as they are the same on every page.
 *
 * @return iterable<string>
 */
function content_links( WP_HTML_Tag_Processor $tags ): iterable {
	$is_in_menu_item = false;

	while ( $tags->next_tag() ) {
		$link = 'A' === $tags->get_tag() ? $tags->get_attribute( 'href' ) : null;

		if ( is_string( $link ) && ! $is_in_menu_item && ! $tags->has_class( 'wp-block-navigation-item__content' ) ) {
			yield $link;
		}
		$is_in_menu_item = $tags->has_class( 'menu-item' );
	}
}

/**
 * For each path that is the permalink of a page in the tree, that page's URL in the tree.
 * One query loads all the pages, and the ancestors that their paths name.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, string> By path.
 */
function tree_urls_by_path( Route $route, array $paths ): array {
	$section = current_section();
	$top     = get_post( $route->row->post_id );
	$base    = $top ? Site\post_path( $top ) : null;

	if ( ! $section || ! $top || null === $base ) {
		return array();
	}

	// The front page's path is empty, so any path can be below it.
	$below = array_filter( $paths, fn( string $path ): bool => '' !== $path && $path !== $base && ( '' === $base || Site\is_path_under( $path, $base ) ) );
	$args  = array(
		'post_type'              => $top->post_type,
		'post_status'            => Site\published_statuses(),
		'post_name__in'          => array_unique( explode( '/', implode( '/', $below ) ) ),
		'nopaging'               => true,
		'update_post_meta_cache' => false,
		'update_post_term_cache' => false,
	);
	$urls  = array();

	foreach ( array( $top, ...( $below ? get_posts( $args ) : array() ) ) as $page ) {
		$path = (string) Site\post_path( $page );

		if ( '' !== $path && in_array( $path, $paths, true ) && Site\can_view_post( $page->ID ) ) {
			$urls[ $path ] = $section->url_in_tree( $page->ID );
		}
	}

	return array_filter( $urls );
}
