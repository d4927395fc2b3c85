<?php
/**
 * When a post is at its permalink, and who may see it there.
 *
 * @internal
 */

namespace Symlinks\Posts;

use WP_Post;

/** Whether the current user could see a post at its permalink, a password aside. */
function can_view( int $post_id ): bool {
	return is_post_publicly_viewable( $post_id ) || ( is_post_type_viewable( (string) get_post_type( $post_id ) ) && current_user_can( 'read_post', $post_id ) );
}

/**
 * The statuses in which a post is at its permalink, for those who may read it.
 *
 * @return list<string>
 */
function published_statuses(): array {
	return array_keys( get_post_stati( array( 'public' => true ) ) + get_post_stati( array( 'private' => true ) ) );
}

/**
 * Whether a change of status gives a post its URLs, takes them away, or changes who may see them.
 *
 * @param mixed $new_status The status, as a plugin passed it to the hook.
 * @param mixed $old_status The one before.
 */
function changes_publication( $new_status, $old_status ): bool {
	return $new_status !== $old_status && array_intersect( array( $new_status, $old_status ), published_statuses() );
}

/** How many pages a post's content is split into. */
function page_count( WP_Post $post ): int {
	return 1 + substr_count( $post->post_content, '<!--nextpage-->' );
}
