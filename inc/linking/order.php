<?php
/**
 * Changes the order of a section, which is the parent's meta `symlinks_order`.
 *
 * The panel never sends a whole order. It sends one move or one sorting, which is applied to the order
 * that is stored by then. So a tab with an outdated list does not undo what another tab has arranged.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Messages;
use Symlinks\Sections;
use Symlinks\Site;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const MAX_MOVE_ATTEMPTS = 5;

/**
 * The posts that the user can arrange, in their order. Drafts are among them, so that they have a place when they are published.
 *
 * @return list<int>
 */
function arranged_posts( int $parent_id ): array {
	return Index\listed_posts_in_order( readable_symlinks()->under( $parent_id ), Sections\get_order( $parent_id ), 0, Sections\MAX_ORDERED );
}

/**
 * Moves one post. If another request changes the order meanwhile, the move is applied again to that order.
 *
 * @param int $position From 0, among the posts that the user may read.
 * @return Report|WP_Error
 */
function move_post( int $parent_id, int $post_id, int $position ) {
	$attempts = 0;

	do {
		$result = try_move( $parent_id, $post_id, $position );
	} while ( is_wp_error( $result ) && 'symlinks_order_not_saved' === $result->get_error_code() && ++$attempts < MAX_MOVE_ATTEMPTS );

	return $result;
}

/**
 * One attempt of move_post(). The posts that the user may not read keep their places between the others.
 *
 * @return Report|WP_Error
 */
function try_move( int $parent_id, int $post_id, int $position ) {
	$listing = readable_symlinks()->under( $parent_id );
	$post    = get_post( $post_id );

	if ( ! $post || ! Bulk\can_read( $post_id ) || ! Index\has_listed_posts( $listing->of_post( $post_id ) ) ) {
		return new WP_Error( 'symlinks_not_linked', __( 'That post is no longer linked here.', 'symlinks' ), array( 'status' => 409 ) );
	}

	$others   = array_values( array_diff( arranged_posts( $parent_id ), array( $post_id ) ) );
	$order    = array_values( array_diff( array_unique( array_merge( ordered_linked_posts( $parent_id ), $others ) ), array( $post_id ) ) );
	$position = min( $position, count( $others ) );
	$index    = isset( $others[ $position ] ) ? (int) array_search( $others[ $position ], $order, true ) : count( $order );

	if ( $index >= Sections\MAX_ORDERED ) {
		return new WP_Error( 'symlinks_order_too_long', order_limit_message(), array( 'status' => 400 ) );
	}

	array_splice( $order, $index, 0, array( $post_id ) );

	$report          = new Report();
	$report->summary = sprintf(
		/* translators: 1: Post title. 2: Its place in the list. 3: The number of posts in the list. */
		__( '“%1$s” moved to position %2$s of %3$s.', 'symlinks' ),
		Messages\title( $post ),
		number_format_i18n( $position + 1 ),
		number_format_i18n( Index\count_listed_posts( $listing ) )
	);

	return save_order( $parent_id, $order ) ?? $report;
}

/**
 * Sorts the posts that the user may read. Any others follow them.
 *
 * @param string $sorting `title-asc`, `title-desc`, `date-asc` or `date-desc`.
 * @return Report|WP_Error
 */
function sort_posts( int $parent_id, string $sorting ) {
	$listing = readable_symlinks()->under( $parent_id );
	$order   = array();

	// Without an order, a section is oldest first at any size.
	if ( 'date-asc' !== $sorting ) {
		$is_by_title   = str_starts_with( $sorting, 'title' );
		$is_descending = str_ends_with( $sorting, 'desc' );

		$order = Index\sorted_listed_posts( $listing, $is_by_title ? 'post_title' : 'post_date', $is_descending, Sections\MAX_ORDERED );
		$order = $is_by_title ? sort_by_title( $order, $is_descending ) : $order;
		$order = array_unique( array_merge( $order, ordered_linked_posts( $parent_id ) ) );
	}

	$is_cut = $order && Index\count_listed_posts( $listing ) > Sections\MAX_ORDERED;

	$report          = new Report();
	$report->summary = __( 'Posts sorted.', 'symlinks' ) . ( $is_cut ? ' ' . order_limit_message() : '' );

	return save_order( $parent_id, $order ) ?? $report;
}

/**
 * Sorts as people would, which the database cannot: "Week 2" comes before "Week 10".
 *
 * @param int[] $post_ids
 * @return list<int>
 */
function sort_by_title( array $post_ids, bool $is_descending ): array {
	_prime_post_caches( $post_ids, false, false );

	$titles = array();
	foreach ( array_filter( array_map( 'get_post', $post_ids ) ) as $post ) {
		$titles[ $post->ID ] = Site\lower_case( remove_accents( Messages\title( $post ) ) );
	}
	natsort( $titles );

	return array_keys( $is_descending ? array_reverse( $titles, true ) : $titles );
}

/** @return list<int> The stored order without the posts that are no longer linked, whether or not the user may read them. */
function ordered_linked_posts( int $parent_id ): array {
	return Index\only_listed_posts( ( new Listing() )->under( $parent_id ), Sections\get_order( $parent_id ) );
}

/**
 * Stores an order, unless another request has changed the stored one since this request read it.
 *
 * @param int[] $order Post IDs. Those past the limit are dropped.
 * @return WP_Error|null Null when it is stored.
 */
function save_order( int $parent_id, array $order ): ?WP_Error {
	$order = array_slice( $order, 0, Sections\MAX_ORDERED );

	if ( ! $order ) {
		delete_post_meta( $parent_id, Sections\ORDER_KEY );
	} elseif ( metadata_exists( 'post', $parent_id, Sections\ORDER_KEY ) ) {
		// The previous value comes from the cache, so it is the one that the new order was made from.
		update_post_meta( $parent_id, Sections\ORDER_KEY, $order, get_post_meta( $parent_id, Sections\ORDER_KEY, true ) );
	} else {
		add_post_meta( $parent_id, Sections\ORDER_KEY, $order, true );
	}

	// The parent's page shows the list. Many page caches purge a post on this call, and do not watch its meta.
	clean_post_cache( $parent_id );

	return Sections\get_order( $parent_id ) === $order
		? null
		: new WP_Error( 'symlinks_order_not_saved', __( 'The order could not be saved.', 'symlinks' ), array( 'status' => 500 ) );
}

function order_limit_message(): string {
	/* translators: %s: A number of posts, always 1,000. */
	return sprintf( __( 'Only the first %s posts can be arranged. The others follow them, oldest first.', 'symlinks' ), number_format_i18n( Sections\MAX_ORDERED ) );
}
