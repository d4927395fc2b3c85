<?php
/**
 * Links posts under a parent.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

/**
 * Gives each post a symlink with its own slug under a parent.
 *
 * @param int[] $post_ids Any IDs.
 */
function link_under( int $parent_id, array $post_ids ): Report {
	$report = new Report();

	foreach ( array_chunk( array_unique( $post_ids ), Bulk\BATCH ) as $batch ) {
		_prime_post_caches( $batch, false, true );

		$additions = array_map( fn( int $post_id ): Addition => addition( $post_id, $parent_id ), $batch );
		Bulk\save_additions( $additions );

		foreach ( $additions as $addition ) {
			$report->note( $addition->post, Addition::ADD === $addition->result ? '' : $addition->reason );
		}
	}

	if ( $report->changed ) {
		request_flush();
	}

	return $report;
}

function addition( int $post_id, int $parent_id ): Addition {
	$addition = Addition::of( 0, $post_id, entry_under( $parent_id ) );
	$refusal  = link_refusal( $post_id, $parent_id );

	if ( '' !== $refusal ) {
		$addition->skip( $refusal );
	}

	return $addition;
}

/** @return Entry */
function entry_under( int $parent_id ): array {
	return array(
		'type'   => 'parent',
		'parent' => $parent_id,
	);
}
