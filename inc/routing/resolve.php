<?php
/**
 * Says what a symlink's path leads to without a request for it, as for REST and url_to_postid().
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index;
use Symlinks\Ownership;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * The route to the live symlink that answers at a path. The caller checks who may see its post.
 *
 * @param string $requested A path relative to the home URL, as it would be requested.
 */
function resolve( string $requested ): ?Route {
	$route = resolve_any( $requested );

	return $route && ! $route->is_former ? $route : null;
}

/** The route to the symlink that once had a path, if nothing else wants that now. */
function resolve_former( string $requested ): ?Route {
	$route = resolve_any( $requested );

	return $route && $route->is_former ? $route : null;
}

function resolve_any( string $requested ): ?Route {
	foreach ( routes_for( $requested ) as $route ) {
		if ( '' !== $route->rest ) {
			$route->post_id = post_id_without_symlinks( $route->permalink() );
		}

		if ( null !== $route->url_of( $route->post_id ) ) {
			// A live symlink's state speaks for its own path, and for no other.
			$path    = (string) Site\normalize_encoded( Site\without_index( $requested ) );
			$is_live = $path === $route->row->path && ! $route->is_former;

			return $is_live || ! Ownership\find_owners( array( 'path' => $path ) ) ? $route : null;
		}
	}

	return null;
}

/** What url_to_postid() says without this plugin. */
function post_id_without_symlinks( string $url ): int {
	Site\hide_symlink_rules();
	$post_id = url_to_postid( $url );
	Site\show_symlink_rules();

	return $post_id;
}

/**
 * Swaps a symlink for a URL with the post's ID, for url_to_postid().
 *
 * @param mixed $url
 * @return mixed
 */
function translate_url( $url ) {
	if ( ! is_string( $url ) || ! did_action( 'init' ) || Site\are_symlink_rules_hidden() ) {
		return $url;
	}

	$route = Site\with_site_rewrite( fn() => resolve( Site\link_to_path( $url ) ) );

	if ( $route ) {
		// Core takes an ID in a URL unchecked, whereas a private post's permalink gives a visitor 0.
		$post_id = Site\can_view_post( $route->post_id ) ? $route->post_id : 0;
	} elseif ( get_option( Index\FLUSH_FLAG ) ) {
		// Core would follow the stored rule of a symlink that has gone.
		$post_id = post_id_without_symlinks( $url );
	} else {
		return $url;
	}

	return $post_id ? home_url( "/?p=$post_id" ) : '';
}
