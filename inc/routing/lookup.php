<?php
/**
 * Finds the routes that a path could take: symlinks that begin it, URLs under terms, and former paths.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Generator;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Ownership;
use Symlinks\Site;
use Symlinks\Terms;

defined( 'ABSPATH' ) || exit;

/** Only this many of a path's shortest and of its longest beginnings are looked up, so that a very long path costs no more. */
const MAX_SEGMENTS = 12;

/** The punctuation that core takes off the end of a permalink. A sentence around a link leaves it there. */
const PUNCTUATION = '#(?:[ !"\'(),.;{}/]|%2[012789ce]|%3b|%7[bd]|%c2%a0|%e2%80%9[cd])+$#iD';

/**
 * The routes that a path could take, best first. Each kind is looked up only when the caller has read past the one before.
 *
 * The order is: live symlinks, URLs under terms, former paths, old URLs under terms. Within a kind, the longer path comes first.
 *
 * @param string $requested A path relative to the home URL, as it was requested.
 * @return Generator<int, Route>
 */
function routes_for( string $requested ): Generator {
	$splits = path_splits( $requested );
	$rows   = yield from live_routes( $splits, __NAMESPACE__ . '\read_rows' );

	yield from routes_among( $splits, $rows, Row::FORMER );
	yield from old_term_routes( $splits );
}

/**
 * The routes through live symlinks, then those under terms. The index is read only if no stored rule gave an answer.
 *
 * @param list<array{path: string, rest: string}> $splits
 * @param callable(string[]): Row[]               $read_rows Reads the index's rows at some paths.
 * @return Generator<int, Route, mixed, Row[]> It returns those rows.
 */
function live_routes( array $splits, callable $read_rows ): Generator {
	if ( ! $splits || ! Site\has_pretty_permalinks() ) {
		return array();
	}

	require_once __DIR__ . '/class-route.php';

	$paths  = array_column( $splits, 'path' );
	$stored = Index\rows_from_rules( $paths );
	yield from routes_among( $splits, $stored, Row::LIVE );

	$rows = $read_rows( $paths );
	yield from routes_among( $splits, array_filter( $rows, fn( Row $row ): bool => ! isset( $stored[ $row->path ] ) ), Row::LIVE );

	$under_terms = Terms\find_posts_at( $paths );
	foreach ( $splits as list( 'path' => $path, 'rest' => $rest ) ) {
		if ( isset( $under_terms[ $path ] ) ) {
			$route          = new Route( unsaved_row( $path, $under_terms[ $path ]['post_id'], Row::LIVE ), $rest );
			$route->term_id = $under_terms[ $path ]['term_id'];

			yield $route;
		}
	}

	return $rows;
}

/**
 * @param string[] $paths Normalised paths; at least one.
 * @return Row[] None if the index cannot be read.
 */
function read_rows( array $paths ): array {
	return Index\try_query( fn() => Index\rows_for_routing( $paths ) ) ?? array();
}

/**
 * The ways to split a request into a symlink's path and a rest, longest path first. A reserved path has none.
 *
 * @return list<array{path: string, rest: string}>
 */
function path_splits( string $requested ): array {
	$requested = Site\without_index( $requested );
	$splits    = array();

	foreach ( array_unique( array( $requested, (string) preg_replace( PUNCTUATION, '', $requested ) ) ) as $spelling ) {
		// A path with `..` cannot be normalised, so that never gets into the rest.
		$whole = (string) Site\normalize_encoded( $spelling );
		if ( '' === $whole || Ownership\is_reserved_by_site( $whole ) ) {
			continue;
		}

		$segments = (array) preg_split( '#/#', $spelling, -1, PREG_SPLIT_NO_EMPTY );
		$lengths  = range( count( $segments ), 1 );

		foreach ( array_slice( $lengths, 0, MAX_SEGMENTS, true ) + array_slice( $lengths, -MAX_SEGMENTS, null, true ) as $length ) {
			$splits[] = array(
				'path' => (string) Site\normalize_encoded( implode( '/', array_slice( $segments, 0, $length ) ) ),
				'rest' => implode( '/', array_slice( $segments, $length ) ),
			);
		}
	}

	// For `/guide/page.`, the symlink `guide/page` is tried before the tree at `guide`.
	$rank = fn( array $split ): array => array( -strlen( $split['path'] ), strlen( $split['rest'] ) );
	usort( $splits, fn( array $one, array $other ): int => $rank( $one ) <=> $rank( $other ) );

	return $splits;
}

/**
 * The routes through the rows that have one state.
 *
 * @param list<array{path: string, rest: string}> $splits
 * @param Row[]                                   $rows
 * @return Generator<int, Route>
 */
function routes_among( array $splits, array $rows, string $state ): Generator {
	foreach ( $rows ? $splits : array() as list( 'path' => $path, 'rest' => $rest ) ) {
		$there = array_values( array_filter( $rows, fn( Row $row ): bool => $state === $row->state && $path === $row->path ) );
		$row   = $there && Row::FORMER === $state ? Index\try_query( fn() => Index\former_destination( $there ) ) : $there[0] ?? null;

		// Nothing can follow the URL of a file.
		if ( $row && is_served_type( $row->post_type ) && ( '' === $rest || 'attachment' !== $row->post_type ) ) {
			yield new Route( $row, $rest, Row::FORMER === $state );
		}
	}
}

/**
 * The redirect from an outdated URL under a term to its post's permalink. Tails are not covered.
 *
 * @param list<array{path: string, rest: string}> $splits
 * @return Generator<int, Route>
 */
function old_term_routes( array $splits ): Generator {
	foreach ( Site\has_pretty_permalinks() ? $splits : array() as list( 'path' => $path, 'rest' => $rest ) ) {
		$post_id = '' === $rest ? Terms\find_moved_post( $path ) : 0;

		if ( $post_id ) {
			yield new Route( unsaved_row( $path, $post_id, Row::FORMER ), '', true );
		}
	}
}

/** A row for a URL under a term, which the index does not hold. */
function unsaved_row( string $path, int $post_id, string $state ): Row {
	$row            = new Row();
	$row->path      = $path;
	$row->post_id   = $post_id;
	$row->post_type = (string) get_post_type( $post_id );
	$row->state     = $state;

	return $row;
}

/** A post type can lose its public URLs without a flush, and then the index does not know. */
function is_served_type( string $post_type ): bool {
	return post_type_exists( $post_type ) ? Entries\supports( $post_type ) : Site\is_partly_loaded();
}
