<?php
/**
 * What a row of our own export asks for.
 *
 * @internal
 */

namespace Symlinks\Csv\Export_Rows;

use Symlinks\Bulk\Addition;
use Symlinks\Bulk\References;
use Symlinks\Csv\Layouts;
use Symlinks\Index\Former_Paths;
use Symlinks\Index\Row;
use Symlinks\Meta;
use Symlinks\Spelling;

/**
 * @param array<string, string> $row The values that are not empty, by column.
 */
function fill( Addition $addition, array $row ): void {
	$implied  = isset( $row['path'] ) ? 'parent-slug' : 'parent';
	$type     = strtolower( $row['type'] ?? ( isset( $row['parent'] ) ? $implied : 'slug' ) );
	$redirect = References\id_in( $row['redirect'] ?? '' );
	$children = Layouts\fits( '1|true|yes', $row['children'] ?? '' );

	if ( ! in_array( $type, Meta\TYPES, true ) ) {
		$addition->skip( __( 'The type must be slug, parent or parent-slug', 'symlinks' ) );
	} elseif ( isset( $row['redirect'] ) && ! in_array( $redirect, Meta\REDIRECTS, true ) ) {
		$addition->skip( __( 'The redirect must be 301, 302 or empty', 'symlinks' ) );
	} elseif ( ! $children && ! Layouts\fits( '0|false|no|', $row['children'] ?? '' ) ) {
		$addition->skip( __( 'The children column must be 1 or empty', 'symlinks' ) );
	} elseif ( References\is_foreign( $row['path'] ?? '' ) ) {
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
	foreach ( array_slice( array_diff( explode( ' ', $cell ), array( '' ) ), -Former_Paths\LIMIT ) as $typed ) {
		$path = Spelling\is_url( $typed ) ? '' : (string) Spelling\normalize_encoded( $typed );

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
	$is_from_here = isset( $row['url'] ) && ! References\is_foreign( $row['url'] );

	foreach ( $was_waiting && ! $is_from_here ? array( $addition->target, $addition->under ) : array() as $reference ) {
		if ( null !== References\permalink_path( References\id_in( $reference ) ) ) {
			/* translators: %s: A post's ID. */
			$addition->skip( sprintf( __( 'Post %s was not published when it was exported, so this may be another. Name it by its path', 'symlinks' ), $reference ) );
		}
	}
}
