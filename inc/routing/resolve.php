<?php
/**
 * Says what a path leads to without a request for it, for REST, WP-CLI and url_to_postid().
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index;
use Symlinks\Ownership;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Never stored between requests: files and rewrite rules can change what is real without any signal. */
const OWNERS_CACHE_GROUP = 'symlinks_owners';

/** See resolve(). Asking again costs no query until the index, a post or a term changes. */
function resolve_live( string $requested ): ?Route {
	$read_rows = fn( array $paths ): array => cached( Index\CACHE_GROUP, 'rows:' . implode( ' ', $paths ), fn(): array => read_rows( $paths ) );

	return pick_route( live_routes( path_splits( $requested ), $read_rows ), $requested );
}

/**
 * The first route that leads to its post or into its tree, unless real content is at the path.
 *
 * @param iterable<Route> $routes
 */
function pick_route( iterable $routes, string $requested ): ?Route {
	foreach ( $routes as $route ) {
		if ( '' !== $route->rest ) {
			$route->post_id = post_id_at_permalink( $route->permalink() );
		}

		if ( null !== $route->rest_for( $route->post_id ) ) {
			// The state `live` says that a stored symlink's own path is free. It says nothing of a tail, a tree or a URL under a term.
			$path          = (string) Site\normalize_encoded( Site\without_index( $requested ) );
			$is_known_free = $path === $route->row->path && ! $route->is_former && ! $route->term_id;

			return $is_known_free || ! has_real_content( $path ) ? $route : null;
		}
	}

	return null;
}

/** Also knows the posts page, for which url_to_postid() gives 0. */
function post_id_at_permalink( string $url ): int {
	$posts_page = 'page' === get_option( 'show_on_front' ) ? (int) get_option( 'page_for_posts' ) : 0;

	return $posts_page && Site\url_to_path( $url ) === Site\url_to_path( Site\real_permalink( $posts_page ) ) ? $posts_page : post_id_without_symlinks( $url );
}

function has_real_content( string $path ): bool {
	wp_cache_add_non_persistent_groups( OWNERS_CACHE_GROUP );

	return cached( OWNERS_CACHE_GROUP, $path, fn(): bool => (bool) Ownership\find_owners( array( 'path' => $path ) ) );
}

/**
 * A value from the object cache, worked out again when the index, a post or a term has changed.
 *
 * @template T
 * @param callable(): T $compute
 * @return T
 */
function cached( string $group, string $name, callable $compute ) {
	return Site\cached( 'routing:' . md5( $name ), $group, Index\cache_key() . wp_cache_get_last_changed( 'terms' ), $compute );
}

/** What url_to_postid() returns without this plugin. */
function post_id_without_symlinks( string $url ): int {
	$were_hidden = Site\Flags::$are_symlink_rules_hidden;

	Site\hide_symlink_rules();
	$post_id = url_to_postid( $url );

	if ( ! $were_hidden ) {
		Site\show_symlink_rules();
	}

	return $post_id;
}

/** Swaps a symlink's URL for one with the post's ID, which url_to_postid() understands. Any other URL is returned as it is. */
function translate_url( string $url ): string {
	if ( ! did_action( 'init' ) || Site\Flags::$are_symlink_rules_hidden ) {
		return $url;
	}

	$requested = Site\link_to_path( $url );
	$route     = Site\with_site_rewrite( fn() => resolve_live( $requested ) );

	if ( $route ) {
		// Core returns the ID in a URL unchecked, whereas a private post's permalink gives a visitor 0.
		$post_id = Site\can_view_post( $route->post_id ) ? $route->post_id : 0;
	} elseif ( may_match_stored_rule( $requested ) ) {
		// No symlink answers here, so core must not follow a stored rule: that is out of date, or the path is reserved.
		$post_id = post_id_without_symlinks( $url );
	} else {
		return $url;
	}

	return $post_id ? home_url( "/?p=$post_id" ) : '';
}

function may_match_stored_rule( string $requested ): bool {
	$rules = '' === $requested ? array() : Site\symlink_rules( get_option( 'rewrite_rules' ) );

	return $rules && ( ! Index\are_stored_rules_trusted() || Index\rows_from_rules( array( (string) Site\normalize_encoded( $requested ) ) ) );
}
