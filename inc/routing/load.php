<?php
/**
 * Answers requests at symlinks, and says what a path leads to.
 *
 * A page that WordPress finds needs only the files required at the top. The others load on first use.
 *
 * @internal
 */

namespace Symlinks\Routing;

use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-request.php';
require_once __DIR__ . '/current.php';
require_once __DIR__ . '/found.php';
require_once __DIR__ . '/lookup.php';
require_once __DIR__ . '/page-links.php';
require_once __DIR__ . '/query-vars.php';
require_once __DIR__ . '/request.php';

function bootstrap(): void {
	bootstrap_request();
	bootstrap_query_vars();

	add_filter( 'url_to_postid', __NAMESPACE__ . '\filter_url_to_postid' );
}

/** Loads what it takes to answer a request through a symlink. */
function load_following(): void {
	require_once __DIR__ . '/class-parser.php';
	require_once __DIR__ . '/class-redirect-loop.php';
	require_once __DIR__ . '/follow.php';
	require_once __DIR__ . '/redirects.php';
	require_once __DIR__ . '/response.php';
}

/**
 * The route of the live symlink, or the URL under a term, that answers at a path. The caller checks who may see its post.
 *
 * @param string $requested A path relative to the home URL, as it would be requested.
 */
function resolve( string $requested ): ?Route {
	require_once __DIR__ . '/resolve.php';

	return resolve_live( $requested );
}

/** The route that redirects from a former path, if nothing else answers there now. */
function resolve_former( string $requested ): ?Route {
	require_once __DIR__ . '/resolve.php';

	$route = pick_route( routes_for( $requested ), $requested );

	return $route && $route->is_former ? $route : null;
}

/**
 * @param mixed $url The URL that url_to_postid() was given.
 * @return mixed
 */
function filter_url_to_postid( $url ) {
	require_once __DIR__ . '/resolve.php';

	return is_string( $url ) ? translate_url( $url ) : $url;
}

/**
 * The URLs through a symlink of its own post and of the pages in its tree, with a few queries for any number of posts.
 *
 * @param int[] $post_ids
 * @return array<int, string> By post ID. A page is left out if real content or another symlink answers at its URL.
 */
function urls_in_tree( Route $route, array $post_ids ): array {
	require_once __DIR__ . '/links.php';

	return links_in_tree( $route, $post_ids );
}

/**
 * The URLs of posts under one term, with a few queries for any number of posts.
 *
 * @param int[] $post_ids
 * @return array<int, string> By post ID. A post that would not answer there is left out.
 */
function urls_under_term( WP_Term $term, array $post_ids ): array {
	require_once __DIR__ . '/links.php';

	return links_under_term( $term, $post_ids );
}

/**
 * All URLs under terms at which a post answers.
 *
 * @return list<array{term: WP_Term, url: string}>
 */
function term_urls_of( WP_Post $post ): array {
	require_once __DIR__ . '/links.php';

	return term_links_of( $post );
}
