<?php
/**
 * Works out whether each addition can be made. Reservations compares additions with each other. Nothing here writes.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Skips the additions that the user may not make, that exist already or that would clash, and describes the others.
 *
 * @param Addition[] $additions     One batch, with its posts found.
 * @param bool       $checks_drafts Whether a draft's path must be free too, although a draft does not hold its path yet.
 * @throws Index\Database_Error When the index cannot be read.
 */
function validate_additions( array $additions, bool $checks_drafts = true ): void {
	$parent_ids = array_column( array_column( $additions, 'entry' ), 'parent' );
	_prime_post_caches( array_filter( array_merge( array_column( $additions, 'post' ), $parent_ids ) ), false, false );

	$may_edit = array();
	foreach ( Addition::open( $additions ) as $addition ) {
		$post_id = $addition->post;

		// A missing post is reported by plan_additions().
		if ( $post_id > 0 && get_post( $post_id ) ) {
			$may_edit[ $post_id ] ??= can_edit( $post_id );
			$error                  = $may_edit[ $post_id ] ? parent_permission_error( $post_id, $addition->entry ) : edit_permission_error( $post_id );

			if ( $error ) {
				$addition->skip( $error->get_error_message() );
			}
		}
	}

	skip_conflicts( $additions, plan_additions( Addition::open( $additions ) ), $checks_drafts );
}

/**
 * Skips the additions whose path their post has already, or that something else holds.
 *
 * @param Addition[] $additions
 * @param Row[]      $rows          What plan_additions() gave for them.
 * @param bool       $checks_drafts As for validate_additions().
 */
function skip_conflicts( array $additions, array $rows, bool $checks_drafts ): void {
	$states  = array_merge( Row::CONTENDING, array( Row::UNPUBLISHED ) );
	$stored  = Index\read_entries( array_unique( array_column( $rows, 'post_id' ) ) );
	$indexed = array();
	$keys    = array();
	$wanting = array();

	foreach ( Index\rows_at_paths( array_filter( array_column( $rows, 'path_hash' ) ), $states ) as $row ) {
		$indexed[ "$row->post_id:$row->path_hash" ] ??= $row;
	}

	foreach ( $rows as $index => $row ) {
		$addition  = $additions[ $index ];
		$entries   = $stored[ $row->post_id ] ?? array();
		$positions = $keys[ $row->post_id ] ??= entry_keys( $entries );
		$own_claim = "$row->post_id:" . ( '' === $row->path ? $row->entry_key : $row->path_hash );
		$same_path = $indexed[ $own_claim ] ?? null;
		$position  = $positions[ $same_path->entry_key ?? $row->entry_key ] ?? null;

		$addition->claim = $own_claim;
		$addition->room  = Entries\MAX_SYMLINKS - ( null === $position ? count( $entries ) : 0 );

		// An interrupted import can leave an entry that is in the meta but not in the index. Adding it again indexes it.
		if ( null !== $position && ( $same_path || '' === $row->path ) ) {
			compare_with_stored( $addition, $entries[ $position ] );
			continue;
		}

		// The same entry would replace the field's entry. A different entry with the same path would be a duplicate.
		if ( $same_path && '' !== $same_path->source && $same_path->entry_key !== $row->entry_key && ! $addition->keeps_blocked ) {
			$addition->skip( Messages\field_note( $same_path->source ), Addition::PRESENT );
			continue;
		}

		$addition->claim  = $row->contends() && ! $addition->keeps_blocked ? $row->path_hash : $own_claim;
		$addition->reason = $row->contends() ? '' : Messages\explain( $row )['message'];

		if ( $row->contends() || ( $checks_drafts && '' !== $row->path ) ) {
			$row->state        = Row::DUPLICATE;
			$wanting[ $index ] = $row;
		}
	}//end foreach

	skip_clashes( $additions, $wanting );
}

/**
 * Skips the additions that are unusable, and returns the row that each of the others would get.
 *
 * @param Addition[] $additions Open additions.
 * @return Row[] Under the same keys.
 */
function plan_additions( array $additions ): array {
	$parent_paths = Index\parent_paths( array_column( $additions, 'entry' ) );
	$rows         = array();

	foreach ( $additions as $index => $addition ) {
		$post = $addition->post > 0 ? get_post( $addition->post ) : null;

		if ( ! $post || ! Entries\supports( $post->post_type ) ) {
			$addition->skip( $post ? __( 'Posts of this type cannot have symlinks', 'symlinks' ) : __( 'No such post', 'symlinks' ) );
			continue;
		}

		$row             = Index\plan_rows( $post, array( $addition->entry ), $parent_paths )[0];
		$addition->title = Messages\title( $post );
		$addition->path  = '' === $row->path ? $addition->path : $row->path;

		if ( Row::INCOMPLETE === $row->state ) {
			$addition->skip( Messages\explain( $row )['message'] );
		} elseif ( Row::ORPHANED === $row->state && ! get_post( $row->parent_id ) ) {
			$addition->skip( __( 'No such parent', 'symlinks' ) );
		} elseif ( isset( $addition->entry['children'] ) && ! $row->children ) {
			$addition->skip( __( 'Posts of this type have no child pages', 'symlinks' ) );
		} else {
			$rows[ $index ] = $row;
		}
	}//end foreach

	return $rows;
}

/**
 * Skips the additions whose path belongs to real content or to a live symlink.
 *
 * @param Addition[] $additions
 * @param Row[]      $rows      The rows that want a path, under their additions' keys.
 */
function skip_clashes( array $additions, array $rows ): void {
	// Reservations decides which of two additions gets a path, so each path is looked up once.
	$by_path = array_column( $rows, null, 'path_hash' );
	Index\preview_states( $by_path );

	foreach ( $rows as $index => $row ) {
		$addition         = $additions[ $index ];
		$preview          = clone $by_path[ $row->path_hash ];
		$preview->post_id = $row->post_id;

		if ( Row::LIVE === $preview->state ) {
			continue;
		}

		// Former paths redirect even while their entry is blocked, so they are a reason to store it.
		if ( $addition->keeps_blocked || $addition->former_paths ) {
			$addition->reason = Messages\explain( $preview )['message'];
			$addition->claim  = "$row->post_id:$row->path_hash";
		} else {
			$addition->skip( Messages\explain( $preview )['message'] );
		}
	}
}
