<?php
/**
 * Every redirect that concerns a symlink. Each is one hop and keeps the query string.
 *
 * @internal
 */

namespace Symlinks\Routing\Redirects;

use Symlinks\Index\Row;
use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Routing;
use Symlinks\Routing\Route;

function bootstrap(): void {
	// Before other plugins' redirects and core's guesses.
	add_action( 'template_redirect', __NAMESPACE__ . '\redirect', 0 );
	add_filter( 'redirect_canonical', __NAMESPACE__ . '\filter_canonical', 10, 2 );
}

/** Follows a redirecting entry or a former path, or puts a symlink's slashes right. */
function redirect(): void {
	$route = Routing\current_route();
	if ( ! $route ) {
		send( found_nothing() ? former_target() : null );
		return;
	}

	$url = $route->url();

	// On the right host, core would work out a redirect only for it to be cancelled.
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- It is only compared.
	if ( str_contains( $url, '//' . ( $_SERVER['HTTP_HOST'] ?? '' ) . '/' ) ) {
		remove_action( 'template_redirect', 'redirect_canonical' );
	}

	// As at the permalink, page 1 and a page past the last lead to the post itself.
	$page = $route->tail_vars['page'] ?? null;
	if ( null !== $page && ( (int) $page < 2 || is_404() ) ) {
		$route = new Route( $route->row, '', array() );
	} elseif ( is_404() || ! ( $route->row->redirect || has_wrong_slashes( $url ) ) ) {
		return;
	}

	// Any redirect would tell the visitor that there is a post.
	if ( Posts\can_view( $route->row->post_id ) ) {
		send( $route->row->redirect ? permalink( $route ) : $route->url(), $route->row->redirect ? $route->row->redirect : 301 );
	}
}

/**
 * Keeps core from leading a visitor off a symlink, or from a former path to a post with a like slug.
 *
 * @param mixed $target    Where core wants to redirect.
 * @param mixed $requested The requested URL.
 * @return mixed False cancels the redirect.
 */
function filter_canonical( $target, $requested ) {
	if ( ! is_string( $target ) || $target === $requested ) {
		return $target;
	}

	$route = Routing\current_route();
	if ( ! $route ) {
		send( found_nothing() ? null : former_target() );
		return $target;
	}

	// Adding or dropping `www.` is still right.
	$changes_host = 0 !== strcasecmp( (string) wp_parse_url( $target, PHP_URL_HOST ), (string) wp_parse_url( (string) $requested, PHP_URL_HOST ) );

	return $changes_host && ! is_404() && null !== Paths\from_url( $target ) ? with_query_string( $route->url() ) : false;
}

/** Whether the request found nothing. Core answers the feed of a missing post with 200. */
function found_nothing(): bool {
	return is_404() || ( is_feed() && is_singular() && ! get_queried_object() );
}

/** Where the request leads if its path is a former one, of a post that the visitor may see. */
function former_target(): ?string {
	$request = Routing\request();
	$route   = '' === $request->path || $request->route ? null : Routing\resolve_former( $request->path, $request->rows );

	if ( ! $route || ! Posts\can_view( $route->row->post_id ) ) {
		return null;
	}

	return Row::LIVE === $route->row->state && ! $route->row->redirect ? $route->url() : permalink( $route );
}

/** The post's permalink, with the route's tail. */
function permalink( Route $route ): string {
	$permalink = (string) get_permalink( $route->row->post_id );

	if ( '' === $route->tail ) {
		return $permalink;
	}

	return str_contains( $permalink, '?' ) ? add_query_arg( urlencode_deep( $route->tail_vars ), $permalink ) : trailingslashit( $permalink ) . user_trailingslashit( $route->tail, 'single' );
}

/**
 * Whether the request differs from the symlink's URL in its slashes or in `index.php`. Other spellings are served as they are.
 *
 * @param string $url The URL of the request's route.
 */
function has_wrong_slashes( string $url ): bool {
	$requested = explode( '?', Routing\request_uri() )[0];
	$wanted    = (string) wp_parse_url( $url, PHP_URL_PATH );

	// A redirect would drop a form's fields.
	if ( $requested === $wanted || ! in_array( strtoupper( sanitize_key( $_SERVER['REQUEST_METHOD'] ?? 'GET' ) ), array( 'GET', 'HEAD' ), true ) ) {
		return false;
	}

	$has_index = fn( string $path ): bool => str_ends_with( $path, '/index.php/' . Paths\strip_home_path( $path ) );
	$shape     = fn( string $path ): array => array( str_ends_with( $path, '/' ), str_contains( $path, '//' ), $has_index( $path ) );

	return $shape( $requested ) !== $shape( $wanted );
}

/**
 * Adds the request's query string to a URL.
 *
 * @param string $url One of this site's URLs.
 */
function with_query_string( string $url ): string {
	$query = explode( '?', Routing\request_uri(), 2 )[1] ?? '';
	$url  .= '' === $query ? '' : ( str_contains( $url, '?' ) ? '&' : '?' ) . $query;

	// Core would strip these characters.
	return (string) preg_replace_callback( '/[^a-z\d~+_.?#=&;,\/:%!*\[\]()@-]/i', fn( array $found ): string => rawurlencode( $found[0] ), $url );
}

/**
 * Redirects and ends the request.
 *
 * @param string|null $url    The target; null to do nothing.
 * @param int         $status The HTTP status.
 */
function send( ?string $url, int $status = 301 ): void {
	// A plugin can make a symlink the post's permalink, which would be a loop.
	if ( null === $url || ( null !== Paths\from_url( $url ) && wp_make_link_relative( $url ) === explode( '?', Routing\request_uri() )[0] ) ) {
		return;
	}

	// phpcs:ignore WordPress.Security.SafeRedirect -- The target is a link of our own post, which a plugin may have put on another host.
	if ( wp_redirect( with_query_string( $url ), $status, 'Symlinks' ) ) {
		exit;
	}
}
