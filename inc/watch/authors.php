<?php
/**
 * Tells the queue when an author's archive comes, moves or goes.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use WP_User;

defined( 'ABSPATH' ) || exit;

/** @param int $user_id The user, who may be gone. */
function author_changed( $user_id ): void {
	if ( ! Index\is_ready() || is_postponed( fn() => author_changed( $user_id ) ) ) {
		return;
	}

	$slug  = get_the_author_meta( 'user_nicename', $user_id );
	$paths = array(
		Site\with_site_rewrite( fn() => Site\url_to_path( get_author_posts_url( $user_id ) ) ),
		Site\path_from_structure( (string) get_option( 'permalink_structure' ), '%author%', $slug ),
	);

	Queue\sync_paths( '' === $slug ? array() : Index\patterns_under( ...$paths ), 'author', array( (int) $user_id ) );
}

/**
 * Follows an author's new slug, on each of their sites.
 *
 * @param int     $user_id
 * @param WP_User $before  As they were.
 */
function profile_updated( $user_id, $before ): void {
	if ( get_the_author_meta( 'user_nicename', $user_id ) === $before->user_nicename ) {
		return;
	}

	foreach ( array_keys( get_blogs_of_user( $user_id ) ) as $site_id ) {
		Site\on_site( $site_id, fn() => author_changed( $user_id ) );
		Site\on_site( $site_id, fn() => rebuild_if_permalinks_have( '%author%' ) );
	}
}
