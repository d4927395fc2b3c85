<?php
/**
 * Writes all symlinks that the caller may read as CSV, in constant memory.
 *
 * @internal
 */

namespace Symlinks\Csv\Export;

use Generator;
use SplTempFileObject;
use Symlinks\Bulk\Access;
use Symlinks\Bulk\References;
use Symlinks\Csv\Cells;
use Symlinks\Csv\Encoding;
use Symlinks\Index\Batches;
use Symlinks\Index\Plan;
use Symlinks\Index\Row;
use Symlinks\Index\Rows;
use Symlinks\Index\Sources;
use Symlinks\Paths;

/** The header. */
const COLUMNS = array( 'post', 'type', 'slug', 'parent', 'redirect', 'url', 'state' );

/**
 * The file, piece by piece. Excel takes it for UTF-8 only with the byte-order mark.
 *
 * @return Generator<int, string>
 */
function pieces(): Generator {
	yield Encoding\MARKS['UTF-8'] . Cells\write( COLUMNS );

	// Duplicates come last, so that an import gives each path to its present holder.
	$duplicates = new SplTempFileObject();

	foreach ( Batches\all() as $post_ids ) {
		$piece = '';
		foreach ( records( $post_ids ) as $record ) {
			if ( Row::DUPLICATE === $record['state'] ) {
				$duplicates->fwrite( Cells\write( $record ) );
			} else {
				$piece .= Cells\write( $record );
			}
		}
		yield $piece;
	}

	$duplicates->rewind();
	while ( ! $duplicates->eof() ) {
		yield (string) $duplicates->fread( 64 * KB_IN_BYTES );
	}
}

/**
 * The records of some posts. They come from the meta, so they are whole even while the index is behind.
 *
 * @param int[] $post_ids At least one.
 * @return Generator<int, array<string, string>>
 */
function records( array $post_ids ): Generator {
	$stored     = Sources\entries( $post_ids );
	$indexed    = array();
	$references = array( 0 => '' );

	foreach ( Rows\of_posts( $post_ids ) as $row ) {
		$indexed[ $row->post_id ][ $row->position ] = $row;
	}
	_prime_post_caches( array_merge( $post_ids, array_column( array_merge( ...array_values( $stored ) ), 'parent' ) ), false, false );

	foreach ( $post_ids as $post_id ) {
		$post    = get_post( $post_id );
		$entries = $stored[ $post_id ] ?? array();
		$fresh   = null;

		if ( ! $post || 'revision' === $post->post_type || ! Access\can_read( $post_id ) ) {
			continue;
		}

		foreach ( $entries as $position => $entry ) {
			$row = $indexed[ $post_id ][ $position ] ?? null;
			if ( ! $row || $row->stale || Plan\entry_key( $entry ) !== $row->entry_key ) {
				$row = ( $fresh ??= Plan\preview( $post, $entries ) )[ $position ];
			}

			yield array(
				'post'     => $references[ $post_id ] ??= reference( $post_id ),
				'type'     => $entry['type'],
				'slug'     => slug( $entry ),
				'parent'   => $references[ $row->parent_id ] ??= reference( $row->parent_id ),
				'redirect' => (string) ( $entry['redirect'] ?? '' ),
				'url'      => Paths\to_url( $row->path ),
				'state'    => $row->state,
			);
		}
	}//end foreach
}

/** Names a post. A parent that the caller may not read stays an ID, since its path gives its slug away. */
function reference( int $post_id ): string {
	return Access\can_read( $post_id ) ? References\to_post( $post_id ) : (string) $post_id;
}

/**
 * An entry's slug. One that Excel would turn into a number or a date gets a leading slash, which an import drops.
 *
 * @param Entry $entry
 */
function slug( array $entry ): string {
	$slug  = Plan\slug_of( $entry ) ?? $entry['slug'] ?? '';
	$month = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';

	return preg_match( "#^(?:true|false|(?!-)(?=.*\d)(?:[\d/.,:e$()-]|$month)++)$#", $slug ) ? "/$slug" : $slug;
}
