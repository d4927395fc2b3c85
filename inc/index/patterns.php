<?php
/**
 * Patterns for LIKE that find the rows which some content could be in the way of.
 *
 * @internal
 */

namespace Symlinks\Index\Patterns;

use Symlinks\Rules;
use Symlinks\Spelling;

/**
 * @param string|null ...$paths Normalised paths. None, and the home page's, are left out.
 * @return list<string> For those paths alone.
 */
function at( ?string ...$paths ): array {
	global $wpdb;

	return array_values( array_diff( array_map( fn( ?string $path ): string => $wpdb->esc_like( (string) $path ), $paths ), array( '' ) ) );
}

/** @return list<string> For those paths and all below them. */
function under( ?string ...$paths ): array {
	return array_merge( at( ...$paths ), array_map( fn( string $pattern ): string => "$pattern/%", at( ...$paths ) ) );
}

/** @return list<string> For the paths at which a hand-written rule may find a slug. */
function by_rules( string $slug ): array {
	$name = at( Spelling\normalize_encoded( $slug ) );

	return $name ? array_map( fn( string $base ): string => "$base%$name[0]%", at( ...Rules\own_bases() ) ) : array();
}

/** @param string[] $patterns At least one. */
function condition( array $patterns ): string {
	return '(' . implode( ' OR ', array_fill( 0, count( $patterns ), 'path LIKE %s' ) ) . ')';
}
