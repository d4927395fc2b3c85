<?php
/**
 * Tells the index when a term's archive comes, moves or goes.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use WP_Term;

defined( 'ABSPATH' ) || exit;

function bootstrap_terms(): void {
	add_action( 'created_term', __NAMESPACE__ . '\term_created' );
	add_action( 'edit_terms', __NAMESPACE__ . '\before_term_changes' );
	add_action( 'pre_delete_term', __NAMESPACE__ . '\before_term_changes' );
}

/** @param int $term_id */
function term_created( $term_id ): void {
	$term = get_term( $term_id );

	if ( $term instanceof WP_Term && is_taxonomy_viewable( $term->taxonomy ) ) {
		Queue\recheck( fn(): int => mark_archive_of( $term ) );
	}
}

/**
 * Notes a term that is about to be edited or deleted, to follow it afterwards if its URL changed.
 *
 * @param int $term_id
 */
function before_term_changes( $term_id ): void {
	$before = get_term( $term_id );
	if ( ! $before instanceof WP_Term || ! is_taxonomy_viewable( $before->taxonomy ) ) {
		return;
	}

	$children = get_term_children( $before->term_id, $before->taxonomy );
	$term_ids = array_merge( array( $before->term_id ), is_array( $children ) ? $children : array() );
	$follow   = function ( $changed_id ) use ( $before, $term_ids, &$follow ): void {
		if ( (int) $changed_id !== $before->term_id ) {
			return;
		}
		remove_action( 'saved_term', $follow );
		remove_action( 'delete_term', $follow );

		$after = get_term( $before->term_id );
		if ( ! $after instanceof WP_Term || $after->slug !== $before->slug || $after->parent !== $before->parent ) {
			terms_moved( $term_ids, $before->taxonomy );
		}
	};

	add_action( 'saved_term', $follow );
	add_action( 'delete_term', $follow );
}

/** @param int[] $term_ids A term and those below it. Some may be gone. */
function terms_moved( array $term_ids, string $taxonomy ): void {
	$terms = array_filter( array_map( 'get_term', $term_ids ), fn( $term ): bool => $term instanceof WP_Term );

	Queue\recheck(
		fn(): int => Queue\mark_taken_by( 'term', $term_ids )
			+ Queue\mark_children_of_posts_in( $term_ids )
			+ array_sum( array_map( __NAMESPACE__ . '\mark_archive_of', $terms ) )
	);
	rebuild_if_permalinks_have( "%$taxonomy%" );
}

/** Marks the rows where a term's archive answers: core also finds it by its slug alone. */
function mark_archive_of( WP_Term $term ): int {
	global $wp_rewrite;

	$link  = get_term_link( $term );
	$paths = array(
		is_string( $link ) ? Site\url_to_path( $link ) : null,
		Site\path_from_structure( (string) $wp_rewrite->get_extra_permastruct( $term->taxonomy ), "%$term->taxonomy%", $term->slug ),
		Site\path_from_structure( (string) get_option( 'permalink_structure' ), "%$term->taxonomy%", $term->slug ),
	);

	return Queue\mark_like( array_merge( Index\patterns_under( ...$paths ), Index\patterns_by_rules( $term->slug ) ) );
}
