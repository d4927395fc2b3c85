<?php
/**
 * Adds symlinks in batches, for the import and Linked here.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Database_Error;
use Symlinks\Queue;
use WP_Error;

use function Symlinks\without_flush;

defined( 'ABSPATH' ) || exit;

/** The most additions in one batch. */
const BATCH = 500;

/**
 * Validates additions for the current user, and saves those that pass. A preview's results may be out of date by now.
 *
 * Each batch rewrites and syncs all the entries of its posts, so sort additions by post before splitting them into batches.
 * This asks for no flush of the rewrite rules, and the URLs work without one: call request_flush() after the last batch.
 *
 * @param Addition[] $additions One batch, with its posts found.
 */
function save_additions( array $additions ): void {
	$error = with_index( fn() => validate_additions( $additions, false ) );
	if ( $error ) {
		fail_additions( $additions, $error );
	}

	( new Reservations() )->reserve( $additions );

	$by_post = array();
	foreach ( Addition::open( $additions ) as $addition ) {
		$by_post[ $addition->post ][] = $addition;
	}

	without_flush( fn() => Queue\defer_sync( fn() => array_map( __NAMESPACE__ . '\append_additions', $by_post ), array_keys( $by_post ) ) );
}

/**
 * Puts additions at the end of a post's entries.
 *
 * @param non-empty-list<Addition> $additions All for one post.
 */
function append_additions( array $additions ): void {
	$post_id = $additions[0]->post;
	$entries = Entries\prepare_entries( array_column( $additions, 'entry' ) );

	// The post may have an entry already: another request added it, or an import was interrupted before it updated the index.
	$saved = is_wp_error( $entries ) ? $entries : Entries\update_entries( $post_id, fn( array $stored ): array => Entries\with_entries( $stored, $entries ) );
	Queue\sync_posts( $post_id );

	if ( is_wp_error( $saved ) ) {
		fail_additions( $additions, $saved );
	}

	$formers = missing_former_paths( Addition::open( $additions ) );
	if ( $formers ) {
		Index\save_former_paths( $post_id, $formers + former_paths( $post_id ) );
	}
}

/**
 * Runs a check that needs the index. Without the index, a clash cannot be seen and a new symlink would not be served.
 *
 * @param callable(): mixed $check
 * @return WP_Error|null The error that the check returned, or one that says that the index is unusable.
 */
function with_index( callable $check ): ?WP_Error {
	$reason = Index\get_table_error();

	try {
		$result = '' === $reason ? $check() : null;
	} catch ( Database_Error $error ) {
		$reason = $error->getMessage();
	}

	if ( '' !== $reason ) {
		return new WP_Error( 'symlinks_no_index', __( 'Symlinks cannot use its database table. An administrator can find the reason in Site Health', 'symlinks' ), array( 'status' => 500 ) );
	}

	return isset( $result ) && is_wp_error( $result ) ? $result : null;
}

/** @param Addition[] $additions */
function fail_additions( array $additions, WP_Error $error ): void {
	foreach ( $additions as $addition ) {
		$addition->skip( $error->get_error_message(), Addition::FAILED );
	}
}
