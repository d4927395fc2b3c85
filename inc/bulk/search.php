<?php
/**
 * Finds symlinks by text, or by any address at which they answer.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Index\Listing;
use Symlinks\Routing;
use Symlinks\Routing\Route;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Narrows a listing by a search: part of a path or a title, a URL at which a symlink answers, or a post's permalink. */
function search_listing( Listing $listing, string $text ): Listing {
	$route = find_route( $text );

	// A URL under a term has no entry.
	if ( $route && '' !== $route->row->entry_key ) {
		return $listing->matching( $text, $route->row->post_id, $route->row->entry_key );
	}

	// A number is part of a path or a title here, and not an ID.
	$links = is_numeric( $text ) ? array() : array( $text, '/' . ( Site\normalize_typed( $text ) ?? '..' ) );

	return $listing->matching( $text, (int) current( find_references( $links ) ) );
}

/**
 * The route that answers at an address, also if that is a former path. The caller checks who may see its post.
 *
 * @param string $address A path or a URL.
 */
function find_route( string $address ): ?Route {
	// The path as a browser would request it, then as an editor would type it.
	foreach ( array_unique( array( Site\link_to_path( $address ), (string) Site\normalize_typed( $address ) ) ) as $path ) {
		$route = Routing\resolve( $path ) ?? Routing\resolve_former( $path );

		if ( $route ) {
			return $route;
		}
	}

	return null;
}

/**
 * What the resolve route, ability and command say about a route.
 *
 * @return array{id: int, type: string, parent: int, term: int, link: string, redirect: int}
 */
function describe_route( Route $route ): array {
	return array(
		'id'       => $route->post_id,
		'type'     => $route->row->post_type,
		'parent'   => $route->row->parent_id,
		'link'     => $route->link(),
		'redirect' => $route->redirect_status(),
		'term'     => $route->term_id,
	);
}
