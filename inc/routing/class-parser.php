<?php
/**
 * Has WordPress parse and query again, for another URL than the visitor sent.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** Each run starts from the state before the first parse, so that other plugins take it for an ordinary request. */
final class Parser {
	public Request $request;

	private WP $wp;

	public function __construct( Request $request, WP $wp ) {
		$this->request = $request;
		$this->wp      = $wp;

		add_action( 'parse_query', array( self::class, 'add_route_vars' ), PHP_INT_MIN );
	}

	/** Makes the route's vars known to `parse_query` and `pre_get_posts`. See run() for why they are not passed to the query. */
	public static function add_route_vars( WP_Query $query ): void {
		if ( $query->is_main_query() ) {
			$query->query_vars = route_query_vars( current_route() ) + $query->query_vars;
		}
	}

	/** Parses and queries the route's permalink. Without a route, it repeats the first parse and query. */
	public function run( ?Route $route ): void {
		$this->request->route = $route;

		$parse_and_query = function () use ( $route ): void {
			$this->request->restore_query();
			$this->parse_permalink( $route );

			// Snippets count the main query's vars, and so does core on the front page. So the route's vars are added afterwards.
			$route_vars           = route_query_vars( $route );
			$this->wp->query_vars = array_diff_key( $this->wp->query_vars, $route_vars );
			$this->wp->query_posts();
			$this->wp->query_vars += $route_vars;
		};

		if ( $route ) {
			$route->is_redirect_target = Redirect_Loop::prevent( $this->request, $parse_and_query );
		} else {
			$parse_and_query();
		}
	}

	/** @return array<string, mixed> The query vars of the route's permalink. The main query stays as it is. */
	public function parse( Route $route ): array {
		Redirect_Loop::prevent( $this->request, fn() => $this->parse_permalink( $route ) );

		return $this->wp->query_vars;
	}

	/** Whether the last run found real content. */
	public function has_found_something(): bool {
		return has_found_something( $this->wp, $GLOBALS['wp_the_query'], $this->request->post_found_by( $GLOBALS['wp_the_query'] ) );
	}

	/** Takes the route and its vars off the request, which stays the permalink's. */
	public function forget_route(): void {
		$route_vars = route_query_vars( $this->request->route );

		$this->wp->query_vars                = array_diff_key( $this->wp->query_vars, $route_vars );
		$GLOBALS['wp_the_query']->query_vars = array_diff_key( $GLOBALS['wp_the_query']->query_vars, $route_vars );
		$this->request->route                = null;
	}

	/** REQUEST_URI is the permalink's during the parse, for code that routes by it. Afterwards it is the visitor's again. */
	private function parse_permalink( ?Route $route ): void {
		$paths_after = $route ? $this->request->sent : Request::server_paths();
		$extra_vars  = $this->wp->extra_query_vars;

		if ( ! $route ) {
			list( $paths, $vars ) = array( $this->request->matched ?? $this->request->sent, '' );
		} elseif ( $route->has_permalink_path() ) {
			list( $paths, $vars ) = array( $this->server_paths_for( $route->permalink() ), '' );
		} else {
			$paths = $this->server_paths_for( home_url( '/' ) );
			$vars  = $route->is_file() ? "attachment_id=$route->post_id" : Site\post_query_string( $route->post_id );
		}

		$this->request->is_parsing_again = true;
		$this->wp->matched_rule          = '';
		$this->wp->matched_query         = '';
		self::set_server_paths( $paths );

		// For a file, only core needs the home URL. A plugin that saw it would apply its redirects for the home page.
		$restore_paths = function ( $query_vars ) use ( $paths_after ) {
			self::set_server_paths( $paths_after );
			return $query_vars;
		};
		if ( $route && $route->is_file() ) {
			add_filter( 'request', $restore_paths, PHP_INT_MIN );
		}

		try {
			$this->wp->parse_request( $vars );
		} finally {
			remove_filter( 'request', $restore_paths, PHP_INT_MIN );
			$this->wp->extra_query_vars = $extra_vars;
			self::set_server_paths( $paths_after );
		}
	}

	/** @return array<string, string> REQUEST_URI and PATH_INFO as the server would set them for a URL, with the visitor's query string. */
	private function server_paths_for( string $url ): array {
		$path = Site\without_query( wp_make_link_relative( $url ) );

		return array(
			'REQUEST_URI' => wp_slash( rtrim( "$path?" . $this->request->query_string(), '?' ) ),
			'PATH_INFO'   => empty( $this->request->sent['PATH_INFO'] ) ? '' : rawurldecode( explode( '/index.php', $path, 2 )[1] ?? '' ),
		);
	}

	/** @param array<string, mixed> $paths */
	private static function set_server_paths( array $paths ): void {
		unset( $_SERVER['PATH_INFO'] );
		$_SERVER = $paths + $_SERVER;
	}
}
