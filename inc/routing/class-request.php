<?php
/**
 * The front-end request that WordPress is answering.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Generator;
use Symlinks\Site;
use WP_Post;
use WP_Query;
use WP_Rewrite;

defined( 'ABSPATH' ) || exit;

/** Remembers the request as it arrived, because plugins may change anything while WordPress parses it. */
final class Request {
	/** The URI from the host's root, as the visitor sent it. */
	public string $uri;

	/** Its path relative to the home URL, not normalised. Empty for the home page and in the admin. */
	public string $path;

	/** The route that is being tried, and in the end the one that answers. */
	public ?Route $route = null;

	/** Whether we are making WordPress parse and query again, so that its hooks fire a second time. */
	public bool $is_parsing_again = false;

	/** Whether `symlinks/visited` has fired. */
	public bool $is_announced = false;

	/** @var array<string, mixed> REQUEST_URI and PATH_INFO as the visitor sent them. */
	public array $sent;

	/** @var array<string, mixed>|null The same when core matched the rewrite rules. AMP, for one, has cut `/amp/` off by then. */
	public ?array $matched = null;

	/** @var array<string, mixed>|null The query vars of the first parse, before plugins filtered them. */
	public ?array $unfiltered_vars = null;

	/** The main query object. */
	private WP_Query $query;

	/** A copy of the main query object from before the first parse. */
	private WP_Query $clean_query;

	/** A copy of the rewrite component from before the first parse. */
	private WP_Rewrite $clean_rewrite;

	/** @var array<string, WP_Post> What each run of the main query found, by its SQL. A plugin may run it for other vars, then put back a copy. */
	private array $found_posts = array();

	/** How many hooks were running when the parse began. */
	private int $hook_depth;

	/** How many requests WordPress had answered before this one. */
	private int $earlier_requests;

	/** @var Generator<int, Route>|null */
	private ?Generator $routes = null;

	public function __construct( WP_Query $query, WP_Rewrite $rewrite ) {
		$this->sent             = self::server_paths();
		$this->uri              = self::uri_in( $this->sent );
		$this->path             = is_admin() ? '' : self::path_of( $this->uri );
		$this->hook_depth       = count( $GLOBALS['wp_current_filter'] );
		$this->earlier_requests = did_action( 'wp' );
		$this->query            = $query;
		$this->clean_query      = clone $query;
		$this->clean_rewrite    = clone $rewrite;
	}

	/** @return array<string, mixed> The two server variables that core reads the path from, as they are now. */
	public static function server_paths(): array {
		return wp_array_slice_assoc( $_SERVER, array( 'REQUEST_URI', 'PATH_INFO' ) );
	}

	/** Whether a parse that starts now belongs to this request. It does if it starts inside a hook, unless it is for another URI after `wp`. */
	public function includes_current_parse(): bool {
		$is_nested = count( $GLOBALS['wp_current_filter'] ) > $this->hook_depth;

		return $is_nested && ( did_action( 'wp' ) === $this->earlier_requests || self::uri_in( self::server_paths() ) === $this->uri );
	}

	/** The query string that the visitor sent, without its question mark. */
	public function query_string(): string {
		return explode( '?', $this->uri, 2 )[1] ?? '';
	}

	/** Whether a plugin made WordPress match the rules against another path than the visitor sent. */
	public function is_rewritten(): bool {
		return $this->matched_path() !== $this->path;
	}

	/**
	 * The routes to try, best first. Nothing is looked up until the generator is read.
	 *
	 * @return Generator<int, Route>
	 */
	public function routes(): Generator {
		return $this->routes ??= $this->find_routes();
	}

	public function remember_post( WP_Query $query, WP_Post $post ): void {
		$this->found_posts[ (string) $query->request ] = $post;
	}

	/** The post that a query for a single post found, before core checked who may read it. */
	public function post_found_by( WP_Query $query ): ?WP_Post {
		return $this->found_posts[ $query->request ?? '' ] ?? null;
	}

	/** Puts back the main query as it was before the first parse. WP_Query::query() would keep its tax query and any property that a plugin added. */
	public function restore_query(): void {
		self::restore_properties( $this->query, $this->clean_query );

		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- This is the object that core put there, and a plugin may have replaced it.
		$GLOBALS['wp_the_query'] = $this->query;
		$GLOBALS['wp_query']     = $this->query;
		// phpcs:enable
	}

	/** Puts back the site's permalink structure. Redirection's Permalink Migration leaves an old one behind. */
	public function restore_rewrite(): void {
		if ( $GLOBALS['wp_rewrite']->permalink_structure !== $this->clean_rewrite->permalink_structure ) {
			self::restore_properties( $GLOBALS['wp_rewrite'], $this->clean_rewrite );
		}
	}

	/** Gives an object the public properties of an earlier copy of it, and removes those that were added since. */
	private static function restore_properties( object $current, object $copy ): void {
		$earlier = get_object_vars( $copy );

		foreach ( array_keys( array_diff_key( get_object_vars( $current ), $earlier ) ) as $name ) {
			unset( $current->$name );
		}
		foreach ( $earlier as $name => $value ) {
			$current->$name = $value;
		}
	}

	/** @return Generator<int, Route> */
	private function find_routes(): Generator {
		yield from routes_for( $this->path );

		if ( '' !== $this->path && $this->is_rewritten() ) {
			yield from routes_for( $this->matched_path() );
		}
	}

	private function matched_path(): string {
		return self::path_of( self::uri_in( $this->matched ?? $this->sent ) );
	}

	/** @param array<string, mixed> $server_paths */
	private static function uri_in( array $server_paths ): string {
		// Sanitising would drop percent-encoding. The URI is normalised or encoded wherever it is used.
		return is_string( $server_paths['REQUEST_URI'] ?? null ) ? wp_unslash( $server_paths['REQUEST_URI'] ) : '';
	}

	private static function path_of( string $uri ): string {
		$path = explode( '?', $uri )[0];

		// Like core, take the whole path if a proxy has stripped the site's folder.
		return trim( Site\strip_home_path( $path ) ?? $path, '/' );
	}
}
