<?php
/**
 * Every redirect that concerns a symlink. Each takes one hop.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_redirects( Route $route ): void {
	if ( $route->is_file() ) {
		// SEO plugins redirect an attachment's page as early as `wp`, and with their own status.
		add_action( 'wp', __NAMESPACE__ . '\redirect', PHP_INT_MIN );
	} else {
		// Before other plugins' redirects and core's guesses.
		add_action( 'template_redirect', __NAMESPACE__ . '\redirect', -1 );
	}
}

/** Follows a redirecting entry or a former path, or corrects the spelling of a symlink's URL. */
function redirect(): void {
	$request = request();
	$route   = current_route();
	if ( ! $request || ! $route ) {
		return;
	}

	$status    = $route->redirect_status();
	$query     = $status ? without_content_vars( $request->query_string() ) : $request->query_string();
	$canonical = canonical_redirect_of_permalink( $route, $query );

	if ( $status && $route->is_redirect_target ) {
		return;
	}

	if ( $status && ( $canonical || ! is_404() ) ) {
		$has_moved = Row::LIVE === $route->row->state && ! $route->row->redirect;
		$target    = $canonical ?? with_query( $has_moved ? $route->url() : $route->permalink(), $query );

		send_redirect( $request, $has_moved && $canonical ? onto_symlink( $route, $target ) : $target, $status );
	} elseif ( $canonical ) {
		send_redirect( $request, onto_symlink( $route, $canonical ) );
	} elseif ( ! is_404() && is_misspelt( $request, $route ) ) {
		send_redirect( $request, with_query( $route->url(), $query ) );
	}
}

/**
 * Where core would redirect this request at the permalink, for example to add `www.` or from a page past the last.
 *
 * Core's own callback is unhooked, because it would send the visitor from the symlink to the permalink.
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

	// Like core, do not start a chain of redirects.
	return is_string( $url ) && ! redirect_canonical( $url, false ) ? $url : null;
}

/** Moves a URL that is at or below the post's permalink onto the symlink. */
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
function is_misspelt( Request $request, Route $route ): bool {
	$requested = explode( '?', $request->uri )[0];
	$wanted    = wp_make_link_relative( $route->url() );

	// A redirect would drop a form's fields, or the part of the path that a plugin has cut off, such as `/amp/`.
	$is_form = ! in_array( sanitize_key( $_SERVER['REQUEST_METHOD'] ?? 'get' ), array( 'get', 'head' ), true );
	if ( $requested === $wanted || $is_form || $request->is_rewritten() ) {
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
function send_redirect( Request $request, string $url, int $status = 301 ): void {
	// A plugin can make a symlink the post's permalink. Redirecting to it would be a loop.
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- It is only compared.
	if ( preg_replace( '#^https?://#', '', $url ) === ( $_SERVER['HTTP_HOST'] ?? '' ) . $request->uri ) {
		return;
	}

	// A browser hides a redirect's headers from scripts, and the editor's check needs the header X-Symlink.
	if ( is_own_check() && is_user_logged_in() ) {
		nocache_headers();
		status_header( 204 );
		exit;
	}

	// Core would strip these characters.
	$url = (string) preg_replace_callback( '/[^a-z\d~+_.?#=&;,\/:%!*\[\]()@-]/i', fn( array $found ): string => rawurlencode( $found[0] ), $url );

	// phpcs:ignore WordPress.Security.SafeRedirect -- The target is the URL of a post or a file of this site, which a plugin may have put on another host.
	if ( wp_redirect( $url, $status, 'Symlinks' ) ) {
		exit;
	}
}
