<?php
/**
 * Paths and their rewrite rules.
 */

namespace Symlinks;

use Symlinks\Index\Row;
use WP_Post;

/**
 * The most bytes of patterns that are stored, since every request loads them.
 *
 * @internal
 */
const MAX_STORED_BYTES = 500000;

/**
 * Hooks the rules and their query vars.
 *
 * @internal
 */
function bootstrap_rewrites(): void {
	// Last, so that plugins that rework rules by their shape leave these alone.
	add_filter( 'rewrite_rules_array', __NAMESPACE__ . '\register_rewrites', PHP_INT_MAX );
	add_filter( 'query_vars', __NAMESPACE__ . '\custom_query_vars' );
}

/**
 * The path that an entry gives a post: relative to the home URL, with no leading or trailing slash.
 *
 * @param array<string, mixed> $entry An entry of the `symlinks` meta.
 * @param int|WP_Post          $post  The post that has it, or its ID.
 * @return string Empty when the entry is incomplete or its parent is not public.
 */
function generate_path( array $entry, $post ): string {
	$post = get_post( $post );
	$rows = $post instanceof WP_Post ? Index\Plan\rows( $post, Meta\tidy( array( $entry ) ) ) : array();

	return $rows ? $rows[0]->path : '';
}

/**
 * Puts the symlinks' rules in front of the rules that a flush is about to store.
 *
 * @param array<string, string> $rules Queries by pattern.
 * @return array<string, string>
 */
function register_rewrites( $rules ): array {
	return ( rules_to_store() ?? array() ) + (array) $rules;
}

/**
 * Registers `symlink_parent_context` and `do_not_redirect`.
 *
 * @param string[] $vars The public query vars.
 * @return string[]
 */
function custom_query_vars( $vars ): array {
	return array_merge( (array) $vars, array( 'symlink_parent_context', 'do_not_redirect' ) );
}

/**
 * An exact rule for each live symlink.
 *
 * @internal
 *
 * @return array<string, string>|null Null when rules are made on demand instead.
 */
function rules_to_store(): ?array {
	/**
	 * Filters how many live symlinks a site can have before their rules are made on demand instead of stored.
	 *
	 * @param int $max Default 200.
	 */
	$max  = min( (int) apply_filters( 'symlinks/max_stored_rules', 200 ), PHP_INT_MAX - 1 );
	$rows = $max > 0 ? Index\Table\attempt( fn() => Index\Rows\live( $max + 1 ) ) : null;

	if ( null === $rows || count( $rows ) > $max ) {
		return null;
	}

	$rules = array();
	foreach ( $rows as $row ) {
		$rules[ rule_pattern( $row->path ) ] = rule_query( $row );
	}

	return strlen( implode( '', array_keys( $rules ) ) ) > MAX_STORED_BYTES ? null : $rules;
}

/**
 * The pattern that matches a path and nothing else. Under `index.php` permalinks core needs it to begin with that prefix.
 *
 * @internal
 */
function rule_pattern( string $path ): string {
	global $wp_rewrite;

	return $wp_rewrite->root . addcslashes( Spelling\encode( $path ), '.+*()' ) . '/?$';
}

/**
 * Turns a row into the query of its rule.
 *
 * @internal
 *
 * @param array<string, string> $tail_vars The query vars of what follows the path.
 */
function rule_query( Row $row, array $tail_vars = array() ): string {
	$is_page = 'page' === $row->post_type;
	$vars    = array(
		// Core strips `post_type=page` from a request.
		'page_id'                => $is_page ? $row->post_id : 0,
		'p'                      => $is_page ? 0 : $row->post_id,
		'post_type'              => $is_page ? '' : $row->post_type,
		'symlink_parent_context' => $row->parent_id,
		'do_not_redirect'        => 1,
		Rules\MARK               => $row->redirect > 0 ? $row->redirect : 200,
	);

	return 'index.php?' . http_build_query( array_filter( $vars ) + $tail_vars, '', '&' );
}

/**
 * Reads a row back from the query of its stored rule.
 *
 * @internal
 *
 * @param string $query What rule_query() gave.
 * @param string $path  The path that the rule matches.
 */
function row_from_rule( string $query, string $path ): Row {
	parse_str( substr( $query, strlen( 'index.php?' ) ), $vars );
	$vars = array_filter( $vars, 'is_string' );

	$row            = new Row();
	$row->state     = Row::LIVE;
	$row->path      = $path;
	$row->post_id   = (int) ( $vars['page_id'] ?? $vars['p'] ?? 0 );
	$row->post_type = $vars['post_type'] ?? 'page';
	$row->parent_id = (int) ( $vars['symlink_parent_context'] ?? 0 );
	$row->redirect  = '200' === $vars[ Rules\MARK ] ? 0 : (int) $vars[ Rules\MARK ];

	return $row;
}
