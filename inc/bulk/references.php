<?php
/**
 * Names a post by its permalink's path, and finds it again.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Ownership;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** The path of a post's permalink from the home URL, or its ID where there is none. The slash tells `/2024/` from ID 2024. */
function post_reference( int $post_id ): string {
	$path = permalink_path( $post_id );

	if ( null === $path ) {
		return (string) $post_id;
	}

	return "/$path" . ( str_ends_with( Site\path_to_url( $path ), '/' ) ? '/' : '' );
}

/**
 * The path at which a post is now.
 *
 * @return string|null Null for a post that is gone or unpublished, and under plain permalinks.
 */
function permalink_path( int $post_id ): ?string {
	$post = $post_id > 0 && Site\has_pretty_permalinks() ? get_post( $post_id ) : null;

	if ( ! $post || ! is_post_type_viewable( $post->post_type ) ) {
		return null;
	}

	return in_array( get_post_status( $post ), Site\published_statuses(), true ) ? Site\post_path( $post ) : null;
}

/**
 * Finds the posts that IDs, paths or URLs name. Only a permalink counts, never a symlink:
 * else one row of a file could change what an earlier one means on the next run.
 *
 * @param string[] $references As they were typed.
 * @return array<string, int> IDs of posts that exist, by reference.
 */
function find_references( array $references ): array {
	$found = array();
	$paths = array();

	foreach ( array_unique( $references ) as $reference ) {
		$found[ $reference ] = id_in_reference( $reference );
		$paths[ $reference ] = $found[ $reference ] ? array() : paths_in_link( $reference );
	}

	$at_paths = posts_at_paths( array_merge( ...array_values( $paths ) ) );
	foreach ( array_filter( $paths ) as $reference => $readings ) {
		$found[ $reference ] = $at_paths[ $readings[0] ] ?? $at_paths[ end( $readings ) ] ?? 0;
	}

	_prime_post_caches( array_filter( $found ), false, false );

	return array_filter( $found, fn( int $post_id ): bool => $post_id > 0 && get_post( $post_id ) instanceof WP_Post );
}

/** The ID in a number or in a plain link of this site; 0 when there is none. */
function id_in_reference( string $reference ): int {
	// A spreadsheet can save 12 as 12.0 or 1.2E+01.
	if ( is_numeric( $reference ) ) {
		$number = (float) $reference;

		return $number >= 1 && $number < 1e15 && floor( $number ) === $number ? (int) $number : 0;
	}

	if ( ! preg_match( '/[?&](?:p|page_id)=(\d{1,15})(?:[&#]|$)/', $reference, $found ) || is_foreign_url( $reference ) ) {
		return 0;
	}

	return '' === trim( Site\link_to_path( $reference ), '/' ) ? (int) $found[1] : 0;
}

/** Whether a link is another site's URL. */
function is_foreign_url( string $link ): bool {
	return Site\is_url( $link ) && null === Site\relative_to_home( Site\without_query( $link ) );
}

/**
 * The paths that a link can mean: from the home URL first, then from the host's root.
 *
 * @return list<string>
 */
function paths_in_link( string $link ): array {
	if ( '' === $link || is_numeric( $link ) || is_foreign_url( $link ) ) {
		return array();
	}

	$readings = array( Site\link_to_path( $link ) );
	if ( ! Site\is_url( $link ) ) {
		array_unshift( $readings, Site\without_query( $link ) );
	}

	// With a query, the home URL is a search or an archive.
	$is_usable = fn( ?string $path ): bool => null !== $path && ( '' !== $path || ! str_contains( $link, '?' ) );
	$paths     = array_filter( array_map( 'Symlinks\Site\normalize_encoded', $readings ), $is_usable );

	return array_map( 'strval', array_values( $paths ) );
}

/**
 * The posts whose permalinks are at some paths, whoever is logged in.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, int> IDs by path.
 */
function posts_at_paths( array $paths ): array {
	$found = array_filter( array( '' => Site\front_page_id() ) );
	$paths = array_diff( $paths, array( '' ) );

	foreach ( Ownership\find_owners( array_combine( $paths, $paths ) ) as $path => $owner ) {
		// A post also owns its feed and its further pages.
		if ( 'post' === $owner['type'] && permalink_path( $owner['id'] ) === (string) $path ) {
			$found[ $path ] = $owner['id'];
		}
	}

	return $found;
}
