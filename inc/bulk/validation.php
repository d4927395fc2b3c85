<?php
/**
 * Works out what would become of additions, each on its own. Nothing here writes.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the posts and parents that additions name.
 *
 * @param Addition[] $additions One batch.
 */
function find_posts( array $additions ): void {
	$open  = Addition::open( $additions );
	$found = find_references( array_merge( array_column( $open, 'target' ), array_column( $open, 'under' ) ) );

	foreach ( $open as $addition ) {
		$addition->post = $found[ $addition->target ] ?? 0;

		if ( is_foreign_url( $addition->target ) ) {
			$addition->skip( __( 'The target is another site’s URL', 'symlinks' ) );
		} elseif ( ! $addition->post && ! is_numeric( $addition->target ) && ! Site\has_pretty_permalinks() ) {
			$addition->skip( __( 'Under plain permalinks a post has no path. Name it by its ID', 'symlinks' ) );
		} elseif ( '' !== $addition->under && ! isset( $found[ $addition->under ] ) ) {
			$addition->skip( __( 'No such parent', 'symlinks' ) );
		} elseif ( '' !== $addition->under ) {
			$addition->entry['parent'] = $found[ $addition->under ];
		}
	}
}

/**
 * Skips the additions that are not allowed, are there already or would clash, and describes the others.
 *
 * @param Addition[] $additions  One batch, with its posts found.
 * @param bool       $look_ahead Whether a draft's path has to be free as well. It holds none yet.
 */
function validate_additions( array $additions, bool $look_ahead = true ): void {
	$rows    = plan_additions( Addition::open( $additions ) );
	$states  = array_merge( Row::CONTENDING, array( Row::UNPUBLISHED ) );
	$stored  = Index\read_entries( array_unique( array_column( $rows, 'post_id' ) ) );
	$indexed = array();
	$keys    = array();
	$wanting = array();

	foreach ( Index\rows_at_paths( array_filter( array_column( $rows, 'path_hash' ) ), $states ) as $row ) {
		$indexed[ "$row->post_id:$row->path_hash" ] ??= $row->entry_key;
	}

	foreach ( $rows as $index => $row ) {
		$addition  = $additions[ $index ];
		$entries   = $stored[ $row->post_id ] ?? array();
		$positions = $keys[ $row->post_id ] ??= entry_keys( $entries );
		$own_claim = "$row->post_id:" . ( '' === $row->path ? $row->entry_key : $row->path_hash );
		$position  = $positions[ $indexed[ $own_claim ] ?? $row->entry_key ] ?? null;

		$addition->claim = $own_claim;
		$addition->room  = Entries\MAX_SYMLINKS - ( null === $position ? count( $entries ) : 0 );

		// The index knows only entries with a path. One that an interrupted import left out of it is added again.
		if ( null !== $position && ( isset( $indexed[ $own_claim ] ) || '' === $row->path ) ) {
			compare_with_stored( $addition, $entries[ $position ] );
			continue;
		}

		$addition->claim  = $row->contends() ? $row->path_hash : $own_claim;
		$addition->reason = $row->contends() ? '' : Messages\explain( $row )['message'];

		if ( $row->contends() || ( $look_ahead && '' !== $row->path ) ) {
			$row->state        = Row::DUPLICATE;
			$wanting[ $index ] = $row;
		}
	}//end foreach

	skip_clashes( $additions, $wanting );
}

/**
 * The row that each addition calls for, unless it is skipped here.
 *
 * @param Addition[] $additions Open additions.
 * @return Row[] Under the same keys.
 */
function plan_additions( array $additions ): array {
	_prime_post_caches( array_filter( array_column( $additions, 'post' ) ), false, false );

	$parent_paths = Index\parent_paths( array_column( $additions, 'entry' ) );
	$refusals     = array();
	$rows         = array();

	foreach ( $additions as $index => $addition ) {
		$post      = $addition->post > 0 ? get_post( $addition->post ) : null;
		$refusal   = $refusals[ $addition->post ] ??= post_refusal( $post );
		$parent_id = $addition->entry['parent'] ?? 0;

		if ( ! $post || '' !== $refusal ) {
			$addition->skip( $refusal );
			continue;
		}

		$row             = Index\plan_rows( $post, array( $addition->entry ), $parent_paths )[0];
		$addition->title = Messages\title( $post );
		$addition->path  = '' === $row->path ? $addition->path : $row->path;

		if ( Row::INCOMPLETE === $row->state ) {
			$addition->skip( Messages\explain( $row )['message'] );
		} elseif ( Row::ORPHANED === $row->state && ! ( get_post( $parent_id ) && can_read( $parent_id ) ) ) {
			$addition->skip( __( 'No such parent', 'symlinks' ) );
		} elseif ( isset( $addition->entry['children'] ) && ! $row->children ) {
			$addition->skip( __( 'Posts of this type have no child pages', 'symlinks' ) );
		} else {
			$rows[ $index ] = $row;
		}
	}//end foreach

	return $rows;
}

/** Why the caller cannot add to a post; empty when they can. */
function post_refusal( ?WP_Post $post ): string {
	if ( ! $post ) {
		return __( 'No such post', 'symlinks' );
	}

	if ( ! can_edit( $post->ID ) ) {
		return edit_refusal( $post->ID );
	}

	return Entries\supports( $post->post_type ) ? '' : __( 'Posts of this type cannot have symlinks', 'symlinks' );
}

/**
 * Skips the additions whose path belongs to real content or to a live symlink.
 *
 * @param Addition[] $additions
 * @param Row[]      $rows      The rows that want a path, under their additions' keys.
 */
function skip_clashes( array $additions, array $rows ): void {
	// Which of two additions gets a path is up to Reservations, so one row asks for all.
	$askers = array_column( $rows, null, 'path_hash' );
	Index\preview_states( $askers );

	foreach ( $rows as $index => $row ) {
		$answer          = clone $askers[ $row->path_hash ];
		$answer->post_id = $row->post_id;

		if ( Row::LIVE !== $answer->state ) {
			$additions[ $index ]->skip( Messages\explain( $answer )['message'] );
		}
	}
}
