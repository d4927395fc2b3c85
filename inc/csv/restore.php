<?php
/**
 * Reads a row of this plugin's own export, to restore the entry as it was.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, string> $row The values that are not empty, by column.
 */
function fill_from_export( Import_Row $import, array $row ): void {
	$implied  = isset( $row['path'] ) ? 'parent-slug' : 'parent';
	$type     = strtolower( $row['type'] ?? ( isset( $row['parent'] ) ? $implied : 'slug' ) );
	$redirect = Bulk\id_in_reference( $row['redirect'] ?? '' );
	$children = cell_matches( '1|true|yes', $row['children'] ?? '' );

	if ( ! in_array( $type, Entries\TYPES, true ) ) {
		$import->skip( __( 'The type must be slug, parent or parent-slug', 'symlinks' ) );
	} elseif ( isset( $row['redirect'] ) && ! in_array( $redirect, Entries\REDIRECTS, true ) ) {
		$import->skip( __( 'The redirect must be 301, 302 or empty', 'symlinks' ) );
	} elseif ( ! $children && ! cell_matches( '0|false|no|', $row['children'] ?? '' ) ) {
		$import->skip( __( 'The children column must be 1 or empty', 'symlinks' ) );
	} elseif ( Bulk\is_foreign_url( $row['path'] ?? '' ) ) {
		$import->skip( __( 'The path is another site’s URL', 'symlinks' ) );
	}

	$import->parent = 'slug' === $type ? '' : $row['parent'] ?? '';
	$import->entry  = compact( 'type' ) + ( 'parent' === $type || ! isset( $row['path'] ) ? array() : array( 'slug' => $row['path'] ) );
	$import->entry += $redirect ? compact( 'redirect' ) : array();
	$import->entry += $children ? compact( 'children' ) : array();

	$import->target_name    = $row['target_name'] ?? '';
	$import->parent_name    = 'slug' === $type ? '' : $row['parent_name'] ?? '';
	$import->exported_state = strtolower( $row['state'] ?? '' );
	$import->is_from_here   = isset( $row['url'] ) && ! Bulk\is_foreign_url( $row['url'] );

	fill_former_paths( $import, $row['former_paths'] ?? '' );

	// An entry that did not have its path on the exporting site does not need it here.
	$import->keeps_blocked = in_array( $import->exported_state, array( Row::TAKEN, Row::DUPLICATE, Row::UNPUBLISHED, Row::ORPHANED ), true );

	check_exported_id( $import, '' === $import->target_name ? $import->target : '' );
	check_exported_id( $import, '' === $import->parent_name ? $import->parent : '' );
}

/**
 * @param string $cell Paths separated by spaces. A normalised path never contains one.
 */
function fill_former_paths( Import_Row $import, string $cell ): void {
	foreach ( array_slice( array_diff( explode( ' ', $cell ), array( '' ) ), -Index\MAX_FORMER_PATHS ) as $typed ) {
		$path = Site\is_url( $typed ) ? '' : (string) Site\normalize_encoded( $typed );

		if ( '' === $path ) {
			/* translators: %s: A path. */
			$import->skip( sprintf( __( 'The former path “%s” is not usable', 'symlinks' ), $typed ) );
		}
		$import->former_paths[] = $path;
	}
}

/**
 * Checks a post or parent that another site's export names only by its ID, which may be any post here.
 *
 * @param string $reference The post's or the parent's cell.
 */
function check_exported_id( Import_Row $import, string $reference ): void {
	if ( ! is_numeric( $reference ) || '' === $import->exported_state || $import->is_from_here ) {
		return;
	}

	$was_unpublished = ! in_array( $import->exported_state, Row::CONTENDING, true );

	if ( '' !== $import->target_name ) {
		// The export has types and slugs, but not for this parent.
		$import->skip( __( 'The parent was deleted or could not be read when it was exported. Name it by its path', 'symlinks' ) );
	} elseif ( $was_unpublished && null !== Bulk\permalink_path( Bulk\id_in_reference( $reference ) ) ) {
		/* translators: %s: A post's ID. */
		$import->skip( sprintf( __( 'Post %s was not published when it was exported, so this may be another. Name it by its path', 'symlinks' ), $reference ) );
	} else {
		$import->warnings[ UNVERIFIED_IDS ] = '';
	}
}
