<?php
/**
 * Warns of symlinks that will work, but take a URL away from another post.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Ownership;
use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<int, Row> $rows The rows of one post that would be live.
 * @return array<int, string> Plain text, under the keys of the rows that need a warning.
 */
function get_warnings( array $rows, int $post_id ): array {
	$paths     = array_column( $rows, 'path' );
	$nearby    = rows_along( $paths );
	$displaced = Index\displaced_posts( $rows );
	$renamed   = find_renamed_posts( $paths );
	$scheduled = find_scheduled_posts( $paths );
	$warnings  = array();

	foreach ( $rows as $key => $row ) {
		$route = isset( $displaced[ $row->path_hash ] ) ? null : present_route( $row->path, $nearby );
		$found = array(
			'served'    => $displaced[ $row->path_hash ] ?? ( $route && ! $route->is_former ? $route->post_id : 0 ),
			'old'       => $route && $route->is_former ? $route->post_id : $renamed[ $row->path ] ?? 0,
			'scheduled' => $scheduled[ $row->path ] ?? 0,
			'waiting'   => waiting_post( $row, $nearby ),
		);
		$found = array_diff( $found, array( 0, $post_id ) );

		if ( $found ) {
			$warnings[ $key ] = implode( ' ', array_map( __NAMESPACE__ . '\warning_text', array_keys( $found ), $found ) );
		}
	}

	return $warnings;
}

function warning_text( string $kind, int $other_id ): string {
	$texts = array(
		/* translators: %s: A post's title in quotation marks, or "another post". */
		'served'    => __( 'The symlink takes this URL away from %s.', 'symlinks' ),
		/* translators: %s: A post's title in quotation marks, or "another post". */
		'old'       => __( 'This is an old URL of %s. The symlink replaces the redirect to that post.', 'symlinks' ),
		/* translators: %s: A post's title in quotation marks, or "another post". */
		'scheduled' => __( 'This will be the permalink of %s, which is scheduled. The symlink stops working when that post is published.', 'symlinks' ),
		/* translators: %s: A post's title in quotation marks, or "another post". */
		'waiting'   => __( 'This is also a symlink of %s, which is scheduled. Only the symlink that goes live first will work.', 'symlinks' ),
	);

	return sprintf( $texts[ $kind ], Messages\quoted_title( $other_id ) );
}

/**
 * The stored rows at some paths and at the paths above them. One query here spares a look-up for each path.
 *
 * @param string[] $paths
 * @return Row[]
 */
function rows_along( array $paths ): array {
	$hashes = array();

	foreach ( $paths as $path ) {
		foreach ( array( $path, ...Index\path_beginnings( $path ) ) as $above ) {
			$hashes[ $above ] = Site\hash_path( $above );
		}
	}

	return Index\try_query( fn() => Index\rows_at_paths( array_values( $hashes ), array( Row::LIVE, Row::FORMER, Row::UNPUBLISHED ) ) ) ?? array();
}

/**
 * The route that answers at a path until a symlink is live there: a former path, or a tail such as `offer/feed`.
 *
 * @param Row[] $nearby From rows_along().
 */
function present_route( string $path, array $nearby ): ?Routing\Route {
	$has_candidate = false;

	foreach ( $nearby as $row ) {
		if ( Row::LIVE === $row->state && $row->path === $path ) {
			return null;
		}
		$has_candidate = $has_candidate || ( Row::UNPUBLISHED !== $row->state && Site\is_path_under( $path, $row->path ) );
	}

	$route = $has_candidate ? Routing\resolve( $path ) ?? Routing\resolve_former( $path ) : null;

	// The route takes any page number for a tail, also one that the post does not have.
	return $route && ( $route->is_exact() || Ownership\find_owners( array( 'tail' => (string) Site\url_to_path( $route->permalink() ) ) ) ) ? $route : null;
}

/**
 * @param Row[] $nearby From rows_along().
 * @return int Another post that is scheduled and has a symlink with the row's path, or 0.
 */
function waiting_post( Row $row, array $nearby ): int {
	foreach ( $nearby as $other ) {
		if ( $other->path === $row->path && $other->post_id !== $row->post_id && Row::UNPUBLISHED === $other->state && 'future' === get_post_status( $other->post_id ) ) {
			return $other->post_id;
		}
	}

	return 0;
}
