<?php
/**
 * Finds the symlink that a path leads to: among the stored rules where they suffice, else with one query.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Former_Paths;
use Symlinks\Index\Options;
use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Index\Table;
use Symlinks\Loading;
use Symlinks\Meta;
use Symlinks\Ownership;
use Symlinks\Paths;
use Symlinks\Spelling;

use function Symlinks\row_from_rule;
use function Symlinks\rule_pattern;

/**
 * The route to the live symlink that answers for a path.
 *
 * @param string                     $requested    A path relative to the home URL, as it was requested.
 * @param array<string, string>|null $stored_rules Our stored rules, if the caller has them at hand.
 * @param list<Row>|null             $rows         Receives the rows that the index has for the path, if it was asked.
 */
function resolve( string $requested, ?array $stored_rules = null, ?array &$rows = null ): ?Route {
	$splits = Paths\has_pretty_permalinks() ? Tails\splits( $requested ) : array();
	if ( ! $splits ) {
		return null;
	}

	// They are counted, since a flush without the plugin loses them.
	$use_stored = null !== $stored_rules && get_option( Options\STORED_RULES ) === (string) count( $stored_rules );
	$rows       = $use_stored ? null : rows_at( $splits );

	foreach ( $splits as $split ) {
		$query = $use_stored ? $stored_rules[ rule_pattern( $split['path'] ) ] ?? null : null;
		$row   = null === $query ? rows_in( $rows ?? array(), $split['path'], Row::LIVE )[0] ?? null : row_from_rule( $query, $split['path'] );
		$vars  = $row ? Tails\query_vars( $split['tail'], $row ) : null;

		if ( $row && null !== $vars && is_served_type( $row->post_type ) ) {
			// The index vouches for a symlink's own path, and only while it is up to date.
			$is_vouched_for = '' === $split['tail'] && ! Table\is_behind();

			return $is_vouched_for || is_free( $splits[0]['path'] ) ? new Route( $row, $split['tail'], $vars ) : null;
		}
	}

	return null;
}

/**
 * The route to the entry that once had a path, if nothing real is there now. The caller has ruled out a live symlink.
 *
 * @param string         $requested As for resolve().
 * @param list<Row>|null $rows      What resolve() found in the index, which saves asking again.
 */
function resolve_former( string $requested, ?array $rows = null ): ?Route {
	$splits = Paths\has_pretty_permalinks() ? Tails\splits( $requested ) : array();
	$rows ??= rows_at( $splits );

	foreach ( $splits as $split ) {
		$formers = rows_in( $rows, $split['path'], Row::FORMER );
		$row     = $formers ? destination( $formers ) : null;
		$vars    = $row ? Tails\query_vars( $split['tail'], $row ) : null;

		if ( $row && null !== $vars ) {
			return is_free( $splits[0]['path'] ) ? new Route( $row, $split['tail'], $vars ) : null;
		}
	}

	return null;
}

/** Whether nothing real is at a path. */
function is_free( string $path ): bool {
	return ! Ownership\find_owners( array( 'path' => $path ) );
}

/**
 * Where a former path leads.
 *
 * @param non-empty-list<Row> $formers The former rows at that path.
 */
function destination( array $formers ): ?Row {
	return Table\attempt( fn() => Former_Paths\destination( $formers ) );
}

/**
 * Whether a post type still has public URLs. It can lose them without any flush to tell the index.
 *
 * @param string $post_type The type of a live row.
 */
function is_served_type( string $post_type ): bool {
	if ( post_type_exists( $post_type ) ) {
		return Meta\supports( $post_type );
	}

	return Loading\is_partial();
}

/**
 * The live and former rows for every reading of a request.
 *
 * @param list<array{path: string, tail: string}> $splits What Tails\splits() gave.
 * @return list<Row>
 */
function rows_at( array $splits ): array {
	return $splits ? Table\attempt( fn() => Rows\for_routing( array_column( $splits, 'path' ) ) ) ?? array() : array();
}

/**
 * Picks rows by path and state.
 *
 * @param Row[] $rows
 * @return list<Row>
 */
function rows_in( array $rows, string $path, string $state ): array {
	return array_values( array_filter( $rows, fn( Row $row ): bool => $state === $row->state && Spelling\hash_path( $path ) === $row->path_hash ) );
}
