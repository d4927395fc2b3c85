<?php
/**
 * Tells the queue when a term's archive comes, moves or goes.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use Symlinks\Terms;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** @param int $term_id */
function term_created( $term_id ): void {
	$term = get_term( $term_id );

	if ( $term instanceof WP_Term && is_taxonomy_viewable( $term->taxonomy ) && ! is_postponed( fn() => term_created( $term_id ) ) ) {
		Queue\sync_paths( archive_patterns( $term ) );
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

/** @param int[] $term_ids A term and its descendants. Some may be gone. */
function terms_moved( array $term_ids, string $taxonomy ): void {
	global $wpdb;

	if ( is_postponed( fn() => terms_moved( $term_ids, $taxonomy ) ) ) {
		return;
	}

	$terms = array_filter( array_map( 'get_term', $term_ids ), fn( $term ): bool => $term instanceof WP_Term );

	// A parent's permalink may have the term in it.
	$in_terms = "SELECT r.object_id FROM $wpdb->term_taxonomy t JOIN $wpdb->term_relationships r ON r.term_taxonomy_id = t.term_taxonomy_id WHERE t.term_id IN (%d)";
	$is_found = Queue\enqueue_where( "parent_id > 0 AND parent_id IN ($in_terms)", $term_ids );

	if ( ( in_array( $taxonomy, Terms\taxonomies(), true ) && enqueue_displacing_entries() ) || $is_found ) {
		Queue\sync_posts();
	}

	Queue\sync_paths( array_merge( ...array_map( __NAMESPACE__ . '\archive_patterns', $terms ) ), 'term', $term_ids );
	rebuild_if_permalinks_have( "%$taxonomy%" );
}

/** @return list<string> For the paths at which a term's archive answers. Core also finds a term by its slug alone. */
function archive_patterns( WP_Term $term ): array {
	global $wp_rewrite;

	$link  = get_term_link( $term );
	$paths = array(
		is_string( $link ) ? Site\url_to_path( $link ) : null,
		Site\path_from_structure( (string) $wp_rewrite->get_extra_permastruct( $term->taxonomy ), "%$term->taxonomy%", $term->slug ),
		Site\path_from_structure( (string) get_option( 'permalink_structure' ), "%$term->taxonomy%", $term->slug ),
	);

	return array_merge( Index\patterns_under( ...$paths ), Index\patterns_by_rules( $term->slug ) );
}
