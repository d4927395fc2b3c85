<?php
/**
 * Adds symlinks to many posts.
 *
 * @internal
 */

namespace Symlinks\Bulk\Add;

use Symlinks\Bulk\Addition;
use Symlinks\Bulk\Reservations;
use Symlinks\Bulk\Stored;
use Symlinks\Bulk\Validation;
use Symlinks\Index\Changes;
use Symlinks\Index\Former_Paths;
use Symlinks\Index\Plan;
use Symlinks\Meta;

/** The most additions in one batch. */
const BATCH = 500;

/**
 * Validates additions again, since time has passed, and makes those that stand.
 *
 * Each batch rewrites and syncs all the entries of its posts, so callers sort by post to stay linear.
 * The flush flag stays down, and URLs serve without it: call Flush\request() after the last batch.
 *
 * @param Addition[] $additions One batch, with its posts found.
 */
function add( array $additions ): void {
	Validation\validate( $additions, false );
	( new Reservations() )->reserve( $additions );

	$by_post = array();
	foreach ( Addition::open( $additions ) as $addition ) {
		$by_post[ $addition->post ][] = $addition;
	}
	update_postmeta_cache( array_keys( $by_post ) );

	$keep_down = fn(): bool => false;
	add_filter( 'symlinks/raise_flush_flag', $keep_down );

	try {
		Changes\together( fn() => array_map( __NAMESPACE__ . '\append', $by_post ) );
	} finally {
		remove_filter( 'symlinks/raise_flush_flag', $keep_down );
	}
}

/**
 * Puts additions at the end of a post's entries.
 *
 * @param non-empty-list<Addition> $additions All for one post.
 */
function append( array $additions ): void {
	$post_id = $additions[0]->post;
	$entries = Meta\get_entries( $post_id );
	$keys    = Stored\entry_keys( $entries );

	// An import that was cut off can have left entries in the meta that the index lacks.
	$new   = array_filter( $additions, fn( Addition $addition ): bool => ! isset( $keys[ Plan\entry_key( $addition->entry ) ] ) );
	$saved = Meta\save_entries( $post_id, array_merge( $entries, array_column( $new, 'entry' ) ) );
	Changes\sync( $post_id );

	if ( is_wp_error( $saved ) ) {
		foreach ( $additions as $addition ) {
			$addition->skip( $saved->get_error_message(), Addition::FAILED );
		}
	}

	$formers = Stored\missing_former_paths( Addition::open( $additions ) );
	if ( $formers ) {
		Former_Paths\save( $post_id, $formers + Stored\former_paths( $post_id ) );
	}
}
