<?php
/**
 * Tells the index when an author's archive comes, moves or goes.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Queue;
use Symlinks\Site;
use WP_User;

defined( 'ABSPATH' ) || exit;

function bootstrap_authors(): void {
	add_action( 'user_register', __NAMESPACE__ . '\author_changed' );
	add_action( 'add_user_to_blog', __NAMESPACE__ . '\author_changed' );
	add_action( 'set_user_role', __NAMESPACE__ . '\author_changed' );
	add_action( 'deleted_user', __NAMESPACE__ . '\author_changed' );
	add_action( 'profile_update', __NAMESPACE__ . '\profile_updated', 10, 2 );
}

/** @param int $user_id The user, who may be gone. */
function author_changed( $user_id ): void {
	Queue\recheck(
		function () use ( $user_id ): int {
			$slug  = get_the_author_meta( 'user_nicename', $user_id );
			$paths = array(
				Site\with_site_rewrite( fn() => Site\url_to_path( get_author_posts_url( $user_id ) ) ),
				Site\path_from_structure( (string) get_option( 'permalink_structure' ), '%author%', $slug ),
			);

			return Queue\mark_taken_by( 'author', array( (int) $user_id ) ) + ( '' === $slug ? 0 : Queue\mark_under( ...$paths ) );
		}
	);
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
		$is_switched = get_current_blog_id() !== $site_id && switch_to_blog( $site_id );

		author_changed( $user_id );
		rebuild_if_permalinks_have( '%author%' );

		if ( $is_switched ) {
			restore_current_blog();
		}
	}
}
