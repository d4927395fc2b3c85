<?php
/**
 * The front-end request, and having WordPress look at another URL in its place.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Generator;
use Symlinks\Site;
use WP;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** What is known of the request that WordPress is answering. */
final class Request {
	/** The path relative to the home URL, as it was requested. Empty when the request is none of ours. */
	public string $path;

	/** The symlink that is being tried, and in the end the one that answers. */
	public ?Route $route = null;

	/** The post that the main query found, before core checked who may read it. */
	public ?WP_Post $found_post = null;

	/** Whether WordPress is taking a further look, so that its hooks are running again. */
	public bool $is_looking_again = false;

	/** @var Generator<int, Route> Nothing is looked up until it is read. */
	public Generator $routes;

	private WP $wp;

	public function __construct( WP $wp ) {
		$path = explode( '?', self::uri() )[0];

		// Like core, take the whole path if a proxy has stripped the site's folder.
		$this->path   = is_admin() ? '' : trim( Site\strip_home_path( $path ) ?? $path, '/' );
		$this->routes = routes_for( $this->path );
		$this->wp     = $wp;
	}

	/** The URI from the host's root, as it was sent. */
	public static function uri(): string {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Sanitising would drop percent-encoding. It is normalised or encoded where it is used.
		return is_string( $_SERVER['REQUEST_URI'] ?? null ) ? wp_unslash( $_SERVER['REQUEST_URI'] ) : '';
	}

	/** The query string, without its question mark. */
	public static function query_string(): string {
		return explode( '?', self::uri(), 2 )[1] ?? '';
	}

	public function has_found_something(): bool {
		return has_found_something( $this->wp, $GLOBALS['wp_the_query'], $this->found_post );
	}

	/** Has WordPress parse and query the route's permalink, or with no route the path that was requested. */
	public function look( ?Route $route ): void {
		$this->route      = $route;
		$this->found_post = null;
		$this->parse( $route );

		// Snippets count the main query's vars, and so does core on the front page. Ours join once it has been parsed.
		$ours                 = route_query_vars( $route );
		$this->wp->query_vars = array_diff_key( $this->wp->query_vars, $ours );
		$this->wp->query_posts();
		$this->wp->query_vars += $ours;
	}

	/**
	 * Has WordPress parse the route's permalink. Only meanwhile is that the request's URI.
	 *
	 * @return array<string, mixed> The query vars.
	 */
	public function parse( ?Route $route ): array {
		$sent = $_SERVER;
		$url  = $route ? $route->permalink() : null;
		$vars = '';

		if ( $route && ! $route->has_permalink_path() ) {
			list( $url, $vars ) = array( home_url( '/' ), Site\post_query_string( $route->post_id ) );
		}

		if ( null !== $url ) {
			$path = Site\without_query( wp_make_link_relative( $url ) );

			$_SERVER['REQUEST_URI'] = wp_slash( rtrim( "$path?" . self::query_string(), '?' ) );
			$_SERVER['PATH_INFO']   = empty( $sent['PATH_INFO'] ) ? '' : rawurldecode( explode( '/index.php', $path, 2 )[1] ?? '' );
		}

		$extra_vars              = $this->wp->extra_query_vars;
		$this->is_looking_again  = true;
		$this->wp->matched_rule  = '';
		$this->wp->matched_query = '';
		$this->wp->parse_request( $vars );
		$this->wp->extra_query_vars = $extra_vars;

		unset( $_SERVER['PATH_INFO'] );
		$_SERVER = wp_array_slice_assoc( $sent, array( 'REQUEST_URI', 'PATH_INFO' ) ) + $_SERVER;

		return $this->wp->query_vars;
	}
}
