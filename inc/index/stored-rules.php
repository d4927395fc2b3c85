<?php
/**
 * The stored rewrite rules, which are a cache of the index.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Every request loads the rules, so none are stored if their patterns have more bytes than this. */
const MAX_STORED_BYTES = 500000;

/**
 * An exact rule for each live symlink; none when there are too many.
 *
 * @return array<string, string>
 */
function build_rules(): array {
	/**
	 * Filters how many live symlinks a site can have and still get a stored rule for each.
	 *
	 * @param int $max Default 200.
	 */
	$max = min( (int) apply_filters( 'symlinks/max_stored_rules', 200 ), PHP_INT_MAX - 1 );

	// The stamp is read before the rows. If the rows change in between, the rules are not trusted.
	$stamp = $max > 0 ? full_stamp( read_option( STAMP ) ) : '';
	$rows  = $max > 0 ? try_query( fn() => live_rows( $max + 1 ) ) : null;

	if ( null === $rows || count( $rows ) > $max ) {
		return array();
	}

	$rules = array();
	foreach ( $rows as $row ) {
		$rules[ rule_pattern( $row->path ) ] = rule_query( $row, $stamp );
	}

	return strlen( implode( '', array_keys( $rules ) ) ) > MAX_STORED_BYTES ? array() : $rules;
}

/** The pattern that matches a path and nothing else. Under `index.php` permalinks core needs it to begin with that prefix. */
function rule_pattern( string $path ): string {
	global $wp_rewrite;

	return $wp_rewrite->root . addcslashes( Site\encode_path( $path ), '.+*()' ) . '/?$';
}

/** The query of a live row's rule. It leads other code that reads the rules to the post, and has all that a request needs of the row. */
function rule_query( Row $row, string $stamp ): string {
	$is_page = 'page' === $row->post_type;
	$vars    = array(
		// Core strips `post_type=page` from a request.
		'page_id'                => $is_page ? $row->post_id : 0,
		'p'                      => $is_page ? 0 : $row->post_id,
		'post_type'              => $is_page ? '' : $row->post_type,
		'symlink_parent_context' => $row->parent_id,
		'do_not_redirect'        => 1,
		'symlink_children'       => $row->children,
		'symlink_entry'          => "$row->position.$row->type.$row->entry_key.$row->source",
		'symlink_stamp'          => $stamp,
		Site\RULE_MARK           => $row->redirect > 0 ? $row->redirect : 200,
	);

	return 'index.php?' . http_build_query( array_filter( $vars ), '', '&' );
}

/**
 * The live rows at some paths, by path, read from the stored rules without a query. Empty while the rules are not trusted.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, Row>
 */
function rows_from_rules( array $paths ): array {
	$rules = Site\symlink_rules( get_option( 'rewrite_rules' ) );
	$rows  = array();

	foreach ( $rules && are_trusted( $rules ) ? $paths : array() as $path ) {
		if ( isset( $rules[ rule_pattern( $path ) ] ) ) {
			$rows[ $path ] = rule_to_row( $rules[ rule_pattern( $path ) ], $path );
		}
	}

	return $rows;
}

/** Whether every stored rule of ours is known to match the index. True when there are none. This costs no query. */
function are_stored_rules_trusted(): bool {
	$rules = Site\symlink_rules( get_option( 'rewrite_rules' ) );

	return ! $rules || are_trusted( $rules );
}

/**
 * A lowered flush flag proves nothing by itself, because another plugin can block the flush. So the rules must have the index's stamp.
 *
 * @param non-empty-array<string, string> $rules Our stored rules. One flush wrote them all, so checking one is enough.
 */
function are_trusted( array $rules ): bool {
	return ! get_option( FLUSH_FLAG ) && str_contains( reset( $rules ), '&symlink_stamp=' . full_stamp( (string) get_option( STAMP ) ) . '&' );
}

/**
 * A persistent object cache holds all autoloaded options under one key, and parallel requests can put an old copy back:
 * old rules together with their old stamp. So there the stamp has a second part, under a cache key of its own.
 */
function full_stamp( string $option ): string {
	return substr( md5( $option . ( wp_using_ext_object_cache() ? wp_cache_get_last_changed( STAMP ) : '' ) ), 0, 12 );
}

/** Marks the stored rules as outdated, after the index has changed. */
function renew_stamp(): void {
	wp_cache_set_last_changed( STAMP );
	write_option( STAMP, uniqid( '', true ) );
}

/** Whether the stored rules are those that the index calls for. */
function are_stored_rules_current(): bool {
	$stored = Site\symlink_rules( get_option( 'rewrite_rules' ) );
	$wanted = build_rules();

	return count( $wanted ) === count( $stored ) && ! array_diff_assoc( $wanted, $stored );
}

function rule_to_row( string $query, string $path ): Row {
	parse_str( substr( $query, strlen( 'index.php?' ) ), $vars );
	$vars = array_filter( $vars, 'is_string' );

	$row            = new Row();
	$row->state     = Row::LIVE;
	$row->path      = $path;
	$row->post_id   = (int) ( $vars['page_id'] ?? $vars['p'] ?? 0 );
	$row->post_type = $vars['post_type'] ?? 'page';
	$row->parent_id = (int) ( $vars['symlink_parent_context'] ?? 0 );
	$row->children  = (int) isset( $vars['symlink_children'] );
	$row->redirect  = '200' === $vars[ Site\RULE_MARK ] ? 0 : (int) $vars[ Site\RULE_MARK ];

	list( $position, $row->type, $row->entry_key, $row->source ) = explode( '.', $vars['symlink_entry'], 4 );

	$row->position  = (int) $position;
	$row->path_hash = Site\hash_path( $path );

	return $row;
}
