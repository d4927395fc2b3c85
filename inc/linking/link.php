<?php
/**
 * Links posts under a parent.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use WP_Error;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

/**
 * Gives each post a symlink with its own slug under a parent.
 *
 * @param int[] $post_ids      Any IDs.
 * @param bool  $with_children Whether the symlinks of hierarchical posts include their child pages.
 * @return Report|WP_Error An error if no post at all can be linked.
 */
function link_under( int $parent_id, array $post_ids, bool $with_children ) {
	$error  = parent_error( $parent_id );
	$report = new Report();

	if ( $error ) {
		return $error;
	}

	foreach ( array_chunk( array_unique( $post_ids ), Bulk\BATCH ) as $batch ) {
		_prime_post_caches( $batch, false, true );

		$additions = array_map( fn( int $post_id ): Addition => addition( $post_id, $parent_id, $with_children ), $batch );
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

function addition( int $post_id, int $parent_id, bool $with_children ): Addition {
	$addition = Addition::of( 0, $post_id, entry_under( $parent_id, $post_id, $with_children ) );
	$refusal  = link_refusal( $post_id, $parent_id );

	if ( '' !== $refusal ) {
		$addition->skip( $refusal );
	}

	return $addition;
}

/** @return Entry The entry that link_under() gives a post. */
function entry_under( int $parent_id, int $post_id, bool $with_children ): array {
	$entry = array(
		'type'   => 'parent',
		'parent' => $parent_id,
	);

	return $with_children && is_post_type_hierarchical( (string) get_post_type( $post_id ) ) ? $entry + array( 'children' => true ) : $entry;
}
