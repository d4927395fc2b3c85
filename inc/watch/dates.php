<?php
/**
 * Tells the index when a date archive gains its first post or loses its last.
 *
 * @internal
 */

namespace Symlinks\Watch\Dates;

use Symlinks\Index\Changes;
use Symlinks\Index\Stale;
use Symlinks\Ownership\Content;
use Symlinks\Paths;
use Symlinks\Posts;
use WP_Post;

function bootstrap(): void {
	add_action( 'transition_post_status', __NAMESPACE__ . '\status_set', 10, 3 );
	add_action( 'post_updated', __NAMESPACE__ . '\post_updated', 10, 3 );
	add_action( 'after_delete_post', __NAMESPACE__ . '\post_deleted', 10, 2 );
}

/**
 * Follows the date archives of a post that was published or withdrawn.
 *
 * @param string  $new_status
 * @param string  $old_status The one before.
 * @param WP_Post $post
 */
function status_set( $new_status, $old_status, $post ): void {
	if ( Posts\changes_publication( $new_status, $old_status ) ) {
		date_changed( $post );
	}
}

/**
 * Follows the date archives of a post that got another date or type.
 *
 * @param int     $post_id
 * @param WP_Post $after   As it is.
 * @param WP_Post $before  As it was.
 */
function post_updated( $post_id, $after, $before ): void {
	if ( in_array( $before->post_status, Posts\published_statuses(), true ) && ( $after->post_date !== $before->post_date || $after->post_type !== $before->post_type ) ) {
		date_changed( $before );
		date_changed( $after );
	}
}

/**
 * Follows the date archives of a deleted post.
 *
 * @param int     $post_id
 * @param WP_Post $post    As it was.
 */
function post_deleted( $post_id, $post ): void {
	status_set( '', $post->post_status, $post );
}

/**
 * Rechecks the widest period whose archive stands or falls with one post.
 *
 * @param WP_Post $post A post that joined or left its date's archives.
 */
function date_changed( WP_Post $post ): void {
	if ( 'post' !== $post->post_type ) {
		return;
	}

	$date = array_map( 'intval', explode( '-', $post->post_date ) );

	foreach ( array( 'get_year_link', 'get_month_link', 'get_day_link' ) as $depth => $get_link ) {
		$period = array_slice( $date, 0, $depth + 1 );

		if ( ! Content::period_has_posts( $period, 'post', $post->ID ) ) {
			Changes\recheck( fn(): int => Stale\mark_under( Paths\with_site_rewrite( fn() => Paths\from_url( $get_link( ...$period ) ) ) ) );
			return;
		}
	}
}
