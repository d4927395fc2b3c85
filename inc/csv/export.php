<?php
/**
 * Writes the symlinks that the caller may read as CSV, in constant memory.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Generator;
use SplTempFileObject;
use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** New columns go last, since scripts read the others by position. */
const EXPORT_COLUMNS = array( 'post', 'type', 'slug', 'parent', 'redirect', 'url', 'state', 'children', 'former_paths', 'post_type_and_slug', 'parent_type_and_slug' );

/**
 * The file, piece by piece. Without the byte-order mark, Excel would not read it as UTF-8.
 *
 * @return Generator<int, string>
 */
function export_pieces( ?Listing $listing = null ): Generator {
	yield BYTE_ORDER_MARKS['UTF-8'] . write_cells( EXPORT_COLUMNS );

	// Duplicates come last, so that the first row with a path is the one that is live there.
	$duplicates = new SplTempFileObject();

	foreach ( export_batches( $listing ?? new Listing() ) as $records ) {
		$piece = '';
		foreach ( $records as $record ) {
			if ( Row::DUPLICATE === $record['state'] ) {
				$duplicates->fwrite( write_cells( $record ) );
			} else {
				$piece .= write_cells( $record );
			}
		}
		yield $piece;
	}

	$duplicates->rewind();
	while ( ! $duplicates->eof() ) {
		yield (string) $duplicates->fread( 64 * KB_IN_BYTES );
	}
}

/** @return Generator<int, iterable<array<string, string>>> The records, a batch of posts at a time. */
function export_batches( Listing $listing ): Generator {
	if ( $listing->is_narrowed() ) {
		foreach ( $listing->positions() as $positions ) {
			yield export_records( array_keys( $positions ), $positions );
		}
		return;
	}

	foreach ( Index\all_batches() as $post_ids ) {
		yield export_records( $post_ids );
	}
}

/**
 * The records of some posts. They come from the meta `symlinks`, so they are complete even while the index is behind,
 * and entries that come from a field are left out.
 *
 * @param int[]                  $post_ids  At least one.
 * @param array<int, int[]>|null $positions By post, the positions of the entries to export. Null for all.
 * @return Generator<int, array<string, string>>
 */
function export_records( array $post_ids, ?array $positions = null ): Generator {
	$stored     = Index\read_entries( $post_ids );
	$formers    = export_former_paths( $post_ids );
	$indexed    = array();
	$references = array( 0 => array( '', '' ) );

	foreach ( Index\rows_of_posts( $post_ids ) as $row ) {
		$indexed[ $row->post_id ][ $row->position ] = $row;
	}
	_prime_post_caches( array_merge( $post_ids, array_column( array_merge( ...array_values( $stored ) ), 'parent' ) ), false, false );
	update_postmeta_cache( array_filter( $post_ids, fn( int $post_id ): bool => 'attachment' === get_post_type( $post_id ) ) );

	foreach ( $post_ids as $post_id ) {
		$post    = get_post( $post_id );
		$entries = $stored[ $post_id ] ?? array();
		$fresh   = null;

		if ( ! $post || 'revision' === $post->post_type || ! Bulk\can_read( $post_id ) ) {
			continue;
		}

		$chosen = $positions ? array_intersect_key( $entries, array_flip( $positions[ $post_id ] ) ) : $entries;

		foreach ( $chosen as $position => $entry ) {
			$row = $indexed[ $post_id ][ $position ] ?? null;
			if ( ! $row || Entries\entry_key( $entry ) !== $row->entry_key ) {
				$row = ( $fresh ??= Index\preview_rows( $post, $entries ) )[ $position ];
			}

			list( $post_cell, $post_name )     = $references[ $post_id ] ??= export_reference( $post_id );
			list( $parent_cell, $parent_name ) = $references[ $row->parent_id ] ??= export_reference( $row->parent_id );

			yield array(
				'post'        => $post_cell,
				'type'        => $entry['type'],
				'slug'        => export_slug( $entry ),
				'parent'      => $parent_cell,
				'redirect'    => (string) ( $entry['redirect'] ?? '' ),
				'url'         => Site\path_to_url( $row->path ),
				'state'       => $row->state,
				'children'    => $row->children ? '1' : '',
				'former'      => implode( ' ', array_diff( $formers[ $post_id ][ $row->entry_key ] ?? array(), array( "/$row->path" ) ) ),
				'post_name'   => $post_name,
				'parent_name' => $parent_name,
			);
		}//end foreach
	}//end foreach
}

/**
 * The former paths of some posts, each with a leading slash so that Excel does not convert it.
 * If several posts have had a path, it is exported only with the post that it redirects to.
 *
 * @param int[] $post_ids At least one.
 * @return array<int, array<string, list<string>>> By post and entry key.
 */
function export_former_paths( array $post_ids ): array {
	$paths = array();

	foreach ( Index\read_meta( $post_ids, array( Index\FORMER_PATHS_KEY ) ) as $post_id => $meta ) {
		$records = Index\read_former_paths( $post_id, $meta[ Index\FORMER_PATHS_KEY ] ?? null );
		$rivals  = Index\group_by_path( Index\rows_at_paths( array_map( 'strval', array_keys( $records ) ), array( Row::FORMER ) ) );

		foreach ( $records as $hash => $record ) {
			$winner = count( $rivals[ $hash ] ?? array() ) > 1 ? Index\former_destination( $rivals[ $hash ] ) : null;

			if ( ! $winner || $winner->post_id === $post_id ) {
				$paths[ $post_id ][ $record['entry'] ][] = "/$record[path]";
			}
		}
	}

	return $paths;
}

/**
 * The two cells that name a post. A parent that the caller may not read gets only its ID, to keep its slug secret.
 *
 * @return array{string, string} Its path or ID, and its type and slug.
 */
function export_reference( int $post_id ): array {
	$post = get_post( $post_id );

	return $post && Bulk\can_read( $post_id ) ? array( Bulk\post_reference( $post_id ), type_and_slug( $post ) ) : array( (string) $post_id, '' );
}

/**
 * An entry's slug. If Excel would turn it into a number or a date, it gets a leading slash, which an import removes.
 *
 * @param Entry $entry
 */
function export_slug( array $entry ): string {
	$slug  = Entries\entry_slug( $entry ) ?? $entry['slug'] ?? '';
	$month = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';

	return preg_match( "#^(?:true|false|(?!-)(?=.*\d)(?:[\d/.,:e$()-]|$month)++)$#", $slug ) ? "/$slug" : $slug;
}
