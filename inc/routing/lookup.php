<?php
/**
 * Finds the symlinks that begin a path: among the stored rules where they suffice, else with one query.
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

defined( 'ABSPATH' ) || exit;

/** A symlink is looked for among this many of a path's first segments and of its last, however many it has. */
const MAX_SEGMENTS = 12;

/** What core takes off the end of a permalink, as a sentence around a link leaves it there. */
const PUNCTUATION = '#(?:[ !"\'(),.;{}/]|%2[012789ce]|%3b|%7[bd]|%c2%a0|%e2%80%9[cd])+$#iD';

/**
 * The routes that a path could take, best first: live symlinks before former paths, and the longer before the shorter.
 *
 * @param string $requested A path relative to the home URL, as it was requested.
 * @return Generator<int, Route>
 */
function routes_for( string $requested ): Generator {
	$readings = Site\has_pretty_permalinks() ? path_splits( $requested ) : array();
	if ( ! $readings ) {
		return;
	}

	$paths  = array_column( $readings, 'path' );
	$stored = Index\rows_from_rules( $paths );
	yield from routes_among( $readings, $stored, Row::LIVE );

	$rows = Index\try_query( fn() => Index\rows_for_routing( $paths ) ) ?? array();
	yield from routes_among( $readings, array_filter( $rows, fn( Row $row ): bool => ! isset( $stored[ $row->path ] ) ), Row::LIVE );
	yield from routes_among( $readings, $rows, Row::FORMER );
}

/**
 * The ways to read a request as a symlink's path and a rest, longest path first.
 *
 * @return list<array{path: string, rest: string}>
 */
function path_splits( string $requested ): array {
	$requested = Site\without_index( $requested );
	$readings  = array();

	foreach ( array_unique( array( $requested, (string) preg_replace( PUNCTUATION, '', $requested ) ) ) as $spelling ) {
		// This also keeps `..` out of the rest.
		$whole = (string) Site\normalize_encoded( $spelling );
		if ( '' === $whole || Ownership\is_reserved_by_site( $whole ) ) {
			continue;
		}

		$segments = (array) preg_split( '#/#', $spelling, -1, PREG_SPLIT_NO_EMPTY );
		$lengths  = range( count( $segments ), 1 );

		foreach ( array_slice( $lengths, 0, MAX_SEGMENTS, true ) + array_slice( $lengths, -MAX_SEGMENTS, null, true ) as $length ) {
			$readings[] = array(
				'path' => (string) Site\normalize_encoded( implode( '/', array_slice( $segments, 0, $length ) ) ),
				'rest' => implode( '/', array_slice( $segments, $length ) ),
			);
		}
	}

	// `/guide/page.` is the symlink `guide/page` before it is a page in the tree of `guide`.
	$rank = fn( array $reading ): array => array( -strlen( $reading['path'] ), strlen( $reading['rest'] ) );
	usort( $readings, fn( array $one, array $other ): int => $rank( $one ) <=> $rank( $other ) );

	return $readings;
}

/**
 * The routes through rows of one state.
 *
 * @param list<array{path: string, rest: string}> $readings
 * @param Row[]                                   $rows
 * @return Generator<int, Route>
 */
function routes_among( array $readings, array $rows, string $state ): Generator {
	foreach ( $readings as list( 'path' => $path, 'rest' => $rest ) ) {
		$there = array_values( array_filter( $rows, fn( Row $row ): bool => $state === $row->state && $path === $row->path ) );
		$row   = $there && Row::FORMER === $state ? Index\try_query( fn() => Index\former_destination( $there ) ) : $there[0] ?? null;

		if ( $row && is_served_type( $row->post_type ) ) {
			yield new Route( $row, $rest, Row::FORMER === $state );
		}
	}
}

/** A post type can lose its public URLs without any flush to tell the index. */
function is_served_type( string $post_type ): bool {
	return post_type_exists( $post_type ) ? Entries\supports( $post_type ) : Site\is_partly_loaded();
}
