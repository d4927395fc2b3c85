<?php
/**
 * Every redirect that concerns a symlink. Each is one hop.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_redirects(): void {
	// Before other plugins' redirects and core's guesses.
	add_action( 'template_redirect', __NAMESPACE__ . '\redirect', 0 );
}

/** Follows a redirecting entry or a former path, or puts a symlink's URL right. */
function redirect(): void {
	$route = current_route();
	if ( ! $route ) {
		return;
	}

	$status = $route->redirect_status();
	$query  = $status ? without_content_vars( Request::query_string() ) : Request::query_string();
	$tidied = canonical_redirect_of_permalink( $route, $query );

	if ( $status && ( $tidied || ! is_404() ) ) {
		$is_moved = Row::LIVE === $route->row->state && ! $route->row->redirect;
		$target   = $tidied ?? with_query( $is_moved ? $route->url() : $route->permalink(), $query );

		send_redirect( $is_moved && $tidied ? onto_symlink( $route, $target ) : $target, $status );
	} elseif ( $tidied ) {
		send_redirect( onto_symlink( $route, $tidied ) );
	} elseif ( ! is_404() && is_misspelt( $route ) ) {
		send_redirect( with_query( $route->url(), $query ) );
	}
}

/**
 * Where core would redirect this request at the permalink: for `www.`, or a page past the last.
 * It is asked here, since on the symlink's URL it would lead the visitor off it.
 */
function canonical_redirect_of_permalink( Route $route, string $query ): ?string {
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Core only compares it.
	$origin    = ( is_ssl() ? 'https://' : 'http://' ) . ( $_SERVER['HTTP_HOST'] ?? '' );
	$is_hooked = remove_action( 'template_redirect', 'redirect_canonical' );
	$is_plain  = '' === $route->rest && ! given_query_vars() && str_starts_with( $route->permalink(), "$origin/" );

	if ( ! $is_hooked || $is_plain || ! $route->has_permalink_path() ) {
		return null;
	}

	$url = redirect_canonical( with_query( $origin . wp_make_link_relative( $route->permalink() ), $query ), false );

	// Like core, start no chain of redirects.
	return is_string( $url ) && ! redirect_canonical( $url, false ) ? $url : null;
}

/** Moves a URL at or below the post's permalink onto the symlink. */
function onto_symlink( Route $route, string $url ): string {
	$address = Site\without_query( $url );
	$bases   = array( ( new Route( $route->row, '' ) )->permalink() );

	if ( Site\front_page_id() === $route->row->post_id ) {
		array_unshift( $bases, _get_page_link( $route->row->post_id ) );
	}

	foreach ( $bases as $base ) {
		$rest = Site\rest_after( $base, $address );

		if ( null !== $rest ) {
			return Site\path_to_url( $route->row->path, $rest ) . substr( $url, strlen( $address ) );
		}
	}

	return $url;
}

/** Whether the request differs from the symlink's URL in slashes, `index.php` or punctuation. Other spellings are served as they are. */
function is_misspelt( Route $route ): bool {
	$requested = explode( '?', Request::uri() )[0];
	$wanted    = wp_make_link_relative( $route->url() );

	// A redirect would drop a form's fields.
	if ( $requested === $wanted || ! in_array( sanitize_key( $_SERVER['REQUEST_METHOD'] ?? 'get' ), array( 'get', 'head' ), true ) ) {
		return false;
	}

	$shape = fn( string $path ): array => array(
		str_ends_with( $path, '/' ),
		str_contains( $path, '//' ),
		substr_count( strtolower( $path ), '/index.php/' ),
		Site\normalize_encoded( Site\strip_home_path( $path ) ?? $path ),
	);

	return $shape( $requested ) !== $shape( $wanted );
}

function with_query( string $url, string $query ): string {
	return '' === $query ? $url : $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . $query;
}

/** Redirects and ends the request. */
function send_redirect( string $url, int $status = 301 ): void {
	// A plugin can make a symlink the post's permalink, which would be a loop.
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- It is only compared.
	if ( preg_replace( '#^https?://#', '', $url ) === ( $_SERVER['HTTP_HOST'] ?? '' ) . Request::uri() ) {
		return;
	}

	// A browser hides a redirect's headers from the editor, which only wants to know who answers.
	if ( isset( $_SERVER['HTTP_X_SYMLINK_CHECK'] ) && is_user_logged_in() ) {
		nocache_headers();
		status_header( 204 );
		exit;
	}

	// Core would strip these characters.
	$url = (string) preg_replace_callback( '/[^a-z\d~+_.?#=&;,\/:%!*\[\]()@-]/i', fn( array $found ): string => rawurlencode( $found[0] ), $url );

	// phpcs:ignore WordPress.Security.SafeRedirect -- The target is a link of our own post, which a plugin may have put on another host.
	if ( wp_redirect( $url, $status, 'Symlinks' ) ) {
		exit;
	}
}
