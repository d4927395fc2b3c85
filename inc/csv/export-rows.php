<?php
/**
 * What a row of our own export asks for.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, string> $row The values that are not empty, by column.
 */
function fill_from_export( Addition $addition, array $row ): void {
	$implied  = isset( $row['path'] ) ? 'parent-slug' : 'parent';
	$type     = strtolower( $row['type'] ?? ( isset( $row['parent'] ) ? $implied : 'slug' ) );
	$redirect = Bulk\id_in_reference( $row['redirect'] ?? '' );
	$children = fits_layout( '1|true|yes', $row['children'] ?? '' );

	if ( ! in_array( $type, Entries\TYPES, true ) ) {
		$addition->skip( __( 'The type must be slug, parent or parent-slug', 'symlinks' ) );
	} elseif ( isset( $row['redirect'] ) && ! in_array( $redirect, Entries\REDIRECTS, true ) ) {
		$addition->skip( __( 'The redirect must be 301, 302 or empty', 'symlinks' ) );
	} elseif ( ! $children && ! fits_layout( '0|false|no|', $row['children'] ?? '' ) ) {
		$addition->skip( __( 'The children column must be 1 or empty', 'symlinks' ) );
	} elseif ( Bulk\is_foreign_url( $row['path'] ?? '' ) ) {
		$addition->skip( __( 'The path is another site’s URL', 'symlinks' ) );
	}

	$addition->under  = 'slug' === $type ? '' : $row['parent'] ?? '';
	$addition->entry  = compact( 'type' ) + ( 'parent' === $type || ! isset( $row['path'] ) ? array() : array( 'slug' => $row['path'] ) );
	$addition->entry += $redirect ? compact( 'redirect' ) : array();
	$addition->entry += $children ? compact( 'children' ) : array();

	read_former_paths( $addition, $row['former_paths'] ?? '' );
	check_ids( $addition, $row );
}

/**
 * @param string $cell Paths separated by spaces, which no normalised path has.
 */
function read_former_paths( Addition $addition, string $cell ): void {
	foreach ( array_slice( array_diff( explode( ' ', $cell ), array( '' ) ), -Index\MAX_FORMER_PATHS ) as $typed ) {
		$path = Site\is_url( $typed ) ? '' : (string) Site\normalize_encoded( $typed );

		if ( '' === $path ) {
			/* translators: %s: A path. */
			$addition->skip( sprintf( __( 'The former path “%s” is not usable', 'symlinks' ), $typed ) );
		}
		$addition->former_paths[] = $path;
	}
}

/**
 * The export gives an ID only for a post without a permalink. Unless the row is this site's own, a post that has one is another.
 *
 * @param array<string, string> $row
 */
function check_ids( Addition $addition, array $row ): void {
	$was_waiting  = isset( $row['state'] ) && ! in_array( strtolower( $row['state'] ), Row::CONTENDING, true );
	$is_from_here = isset( $row['url'] ) && ! Bulk\is_foreign_url( $row['url'] );

	foreach ( $was_waiting && ! $is_from_here ? array( $addition->target, $addition->under ) : array() as $reference ) {
		if ( null !== Bulk\permalink_path( Bulk\id_in_reference( $reference ) ) ) {
			/* translators: %s: A post's ID. */
			$addition->skip( sprintf( __( 'Post %s was not published when it was exported, so this may be another. Name it by its path', 'symlinks' ), $reference ) );
		}
	}
}
