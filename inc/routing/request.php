<?php
/**
 * Hands core's request parser the one rule that a request needs.
 *
 * @internal
 */

namespace Symlinks\Routing;

use stdClass;
use Symlinks\Index\Row;
use Symlinks\Paths;
use Symlinks\Rules;
use WP;

use function Symlinks\rule_query;

function bootstrap(): void {
	add_filter( 'do_parse_request', __NAMESPACE__ . '\prepare_rules', PHP_INT_MAX, 2 );

	// Before plugins that route by themselves, which start at priority 0.
	add_filter( 'request', __NAMESPACE__ . '\keep_vars_from_rule', -1 );
}

/**
 * What is known of the request that was parsed last.
 *
 * @return object{wp: WP|null, path: string, route: Route|null, rows: list<Row>|null, rules: array<string, string>}&stdClass
 */
function request(): stdClass {
	static $request;

	$request ??= (object) array(
		'wp'    => null,
		'path'  => '',
		'route' => null,
		'rows'  => null,
		'rules' => array(),
	);

	return $request;
}

/** The route of this request, if it came through a symlink and no plugin has sent it elsewhere. */
function current_route(): ?Route {
	global $wp_the_query;

	$route = request()->route;

	return $route && in_array( $route->row->post_id, array( (int) $wp_the_query->get( 'p' ), (int) $wp_the_query->get( 'page_id' ) ), true ) ? $route : null;
}

/**
 * Finds the request's symlink, and has core parse with its rule in front and our others left out.
 * So a stored rule and one made on demand behave the same, and other requests try no pattern of ours.
 *
 * @param mixed $should_parse Whether core will parse the request.
 * @param WP    $wp
 * @return mixed The first argument.
 */
function prepare_rules( $should_parse, $wp ) {
	global $wp_rewrite;

	$request        = request();
	$request->wp    = $wp;
	$request->route = null;
	$request->path  = $should_parse && ! is_admin() ? requested_path() : '';

	if ( '' === $request->path ) {
		return $should_parse;
	}

	$rules          = $wp_rewrite->wp_rewrite_rules();
	$stored         = Rules\ours( $rules );
	$request->rules = is_array( $rules ) ? array_diff_key( $rules, $stored ) : array();
	$request->route = resolve( $request->path, $stored, $request->rows );

	// The path has matched already, however it was spelt, so the pattern accepts anything.
	if ( $request->route ) {
		$request->rules = array( '(?s:.+)' => rule_query( $request->route->row, $request->route->tail_vars ) ) + $request->rules;
	}

	if ( $request->rules ) {
		add_filter( 'pre_option_rewrite_rules', __NAMESPACE__ . '\supply_rules' );
	}

	return $should_parse;
}

/**
 * Gives the parser the prepared rules, which saves it unserialising them again.
 *
 * @return array<string, string>
 */
function supply_rules(): array {
	return request()->rules;
}

/**
 * Takes our vars from the matched rule alone. Core lets the query string and forms override it.
 *
 * @param mixed $vars The request's query vars.
 * @return mixed
 */
function keep_vars_from_rule( $vars ) {
	remove_filter( 'pre_option_rewrite_rules', __NAMESPACE__ . '\supply_rules' );

	$request = request();
	$names   = array_flip( array( 'symlink_parent_context', 'do_not_redirect' ) );

	if ( ! is_array( $vars ) || ! $request->wp || ( ! $request->route && ! array_intersect_key( $vars, $names ) ) ) {
		return $vars;
	}

	if ( $request->route ) {
		$names += array_flip( array( 'p', 'page_id', 'post_type' ) );
	}

	parse_str( (string) $request->wp->matched_query, $from_rule );

	return array_intersect_key( $from_rule, $names ) + array_diff_key( $vars, $names );
}

/** The request's URI, from the host's root, as it was sent. */
function request_uri(): string {
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- Sanitising would drop percent-encoding. It is normalised or encoded wherever it is used.
	return isset( $_SERVER['REQUEST_URI'] ) && is_string( $_SERVER['REQUEST_URI'] ) ? wp_unslash( $_SERVER['REQUEST_URI'] ) : '';
}

/** The requested path, relative to the home URL. */
function requested_path(): string {
	$path = explode( '?', request_uri() )[0];

	// Like core, take the whole path if a proxy has stripped the site's folder.
	return trim( Paths\strip_home_path( $path ) ?? $path, '/' );
}
