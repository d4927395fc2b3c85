<?php
/**
 * Finds the post and the parent that each row of a file names.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Index\Row;
use Symlinks\Routing;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Sets each row's post and parent, or skips the row with the reason.
 *
 * @param Import_Row[] $rows One batch.
 */
function find_targets( array $rows ): void {
	$open    = array_filter( $rows, fn( Import_Row $row ): bool => Import_Row::ADD === $row->result );
	$found   = Bulk\find_references( array_merge( array_column( $open, 'target' ), array_column( $open, 'parent' ) ) );
	$named   = find_by_type_and_slug( array_merge( array_column( $open, 'target_name' ), array_column( $open, 'parent_name' ) ) );
	$missing = array();

	foreach ( $open as $row ) {
		$row->post = $found[ $row->target ] ?? ( $row->is_rule ? post_at_symlink( $row->target ) : 0 );
		$parent_id = $found[ $row->parent ] ?? 0;

		if ( '' !== $row->target_name ) {
			$row->post = choose_post( $row, $row->target, $row->post, $row->target_name, $named, Row::UNPUBLISHED );
		}

		if ( '' !== $row->parent_name ) {
			$parent_id = choose_post( $row, $row->parent, $parent_id, $row->parent_name, $named, Row::ORPHANED );
		}

		if ( ! $row->post ) {
			$missing[] = $row;
		} elseif ( $parent_id ) {
			$row->entry['parent'] = $parent_id;
		} elseif ( '' !== $row->parent ) {
			$row->skip( __( 'No such parent', 'symlinks' ) );
		}
	}

	explain_missing_targets( $missing );
}

/** The post that a symlink or one of its former paths leads to, or 0. */
function post_at_symlink( string $link ): int {
	foreach ( array_unique( Bulk\paths_in_link( $link ) ) as $path ) {
		$route = Routing\resolve( $path ) ?? Routing\resolve_former( $path );

		if ( $route && $route->is_exact() ) {
			return $route->post_id;
		}
	}

	return 0;
}

/**
 * Chooses the post that an export means by a type and slug, or skips the row.
 *
 * @param string                                 $reference   The path or ID that the export gives for that post.
 * @param int                                    $post_id     The post that has that path or ID on this site, or 0.
 * @param string                                 $name        The type and slug.
 * @param array<string, non-empty-list<WP_Post>> $named       The result of find_by_type_and_slug().
 * @param string                                 $draft_state The row's state if that post was not published.
 * @return int The post's ID, or 0.
 */
function choose_post( Import_Row $row, string $reference, int $post_id, string $name, array $named, string $draft_state ): int {
	$post    = $post_id ? get_post( $post_id ) : null;
	$is_path = ! is_numeric( $reference );

	// An ID means something only on the site that exported it. A file's URL says more than its slug, which depends on the order of uploads.
	if ( $post && ( $is_path || $row->is_from_here ) && ( type_and_slug( $post ) === $name || ( $is_path && 'attachment' === $post->post_type ) ) ) {
		return $post_id;
	}

	if ( $post && $is_path && $row->is_from_here ) {
		/* translators: 1: A path, 2: A post type and a slug, such as "page:about". */
		$row->skip( sprintf( __( 'The post at %1$s is not “%2$s”. If it is the right post, empty the cell with the type and slug', 'symlinks' ), $reference, $name ) );
		return 0;
	}

	// A draft can have the same slug as a published post.
	$was_draft  = $draft_state === $row->exported_state;
	$candidates = $named[ $name ] ?? array();
	$alike      = array_filter( $candidates, fn( WP_Post $one ): bool => in_array( get_post_status( $one ), Site\published_statuses(), true ) !== $was_draft );
	$candidates = array_values( $alike ? $alike : $candidates );

	if ( 1 === count( $candidates ) ) {
		return $candidates[0]->ID;
	}

	$message = $candidates
		/* translators: %s: A post type and a slug, such as "page:about". */
		? __( 'Several posts have the type and slug “%s”. Empty that cell, and name the post by its path or its ID on this site', 'symlinks' )
		/* translators: %s: A post type and a slug, such as "page:about". */
		: __( 'No post has the type and slug “%s”', 'symlinks' );
	$row->skip( sprintf( $message, $name ) );

	return 0;
}
