<?php
/**
 * Builds patterns for SQL's LIKE, to find the rows whose paths a post, term or author may now own.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * @param string|null ...$paths Normalised paths. Null and the home page's empty path are ignored.
 * @return list<string> For those paths alone.
 */
function patterns_at( ?string ...$paths ): array {
	global $wpdb;

	return array_values( array_diff( array_map( fn( ?string $path ): string => $wpdb->esc_like( (string) $path ), $paths ), array( '' ) ) );
}

/** @return list<string> For those paths and all below them. */
function patterns_under( ?string ...$paths ): array {
	return array_merge( patterns_at( ...$paths ), array_map( fn( string $pattern ): string => "$pattern/%", patterns_at( ...$paths ) ) );
}

/** @return list<string> For the paths at which a hand-written rule may find a slug. */
function patterns_by_rules( string $slug ): array {
	$name = patterns_at( Site\normalize_encoded( $slug ) );

	return $name ? array_map( fn( string $base ): string => "$base%$name[0]%", patterns_at( ...Site\custom_rule_bases() ) ) : array();
}

/** @param string[] $patterns At least one. */
function path_like_condition( array $patterns ): string {
	return '(' . implode( ' OR ', array_fill( 0, count( $patterns ), 'path LIKE %s' ) ) . ')';
}
