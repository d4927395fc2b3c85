<?php
/**
 * Adds symlinks to many posts.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;

use function Symlinks\without_flush;

defined( 'ABSPATH' ) || exit;

/** The most additions in one batch. */
const BATCH = 500;

/**
 * Validates additions again, since time has passed, and makes those that stand.
 *
 * Each batch rewrites and syncs all the entries of its posts, so callers sort by post to stay linear.
 * The flush flag stays down, and URLs serve without it: call request_flush() after the last batch.
 *
 * @param Addition[] $additions One batch, with its posts found.
 */
function save_additions( array $additions ): void {
	validate_additions( $additions, false );
	( new Reservations() )->reserve( $additions );

	$by_post = array();
	foreach ( Addition::open( $additions ) as $addition ) {
		$by_post[ $addition->post ][] = $addition;
	}
	update_postmeta_cache( array_keys( $by_post ) );

	without_flush( fn() => Queue\defer_sync( fn() => array_map( __NAMESPACE__ . '\append_additions', $by_post ) ) );
}

/**
 * Puts additions at the end of a post's entries.
 *
 * @param non-empty-list<Addition> $additions All for one post.
 */
function append_additions( array $additions ): void {
	$post_id = $additions[0]->post;
	$entries = Entries\get_entries( $post_id );
	$keys    = entry_keys( $entries );

	// An import that was cut off can have left entries in the meta that the index lacks.
	$new   = array_filter( $additions, fn( Addition $addition ): bool => ! isset( $keys[ Entries\entry_key( $addition->entry ) ] ) );
	$saved = Entries\save_entries( $post_id, array_merge( $entries, array_column( $new, 'entry' ) ) );
	Queue\sync_posts( $post_id );

	if ( is_wp_error( $saved ) ) {
		foreach ( $additions as $addition ) {
			$addition->skip( $saved->get_error_message(), Addition::FAILED );
		}
	}

	$formers = missing_former_paths( Addition::open( $additions ) );
	if ( $formers ) {
		Index\save_former_paths( $post_id, $formers + former_paths( $post_id ) );
	}
}
