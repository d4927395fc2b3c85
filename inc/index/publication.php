<?php
/**
 * Whether a post counts as published, for the state of its rows.
 *
 * @internal
 */

namespace Symlinks\Index;

use Symlinks\Entries;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** Whether a post is at its permalink, for those who may read it. An attachment follows the post that it is attached to. */
function is_published( WP_Post $post ): bool {
	$status = $post->post_status;

	if ( 'attachment' === $post->post_type && 'inherit' === $status ) {
		$status = ( $post->post_parent ? get_post( $post->post_parent ) : null )->post_status ?? 'publish';
	}

	return is_of_unknown_type( $post ) || ( Entries\supports( $post->post_type ) && in_array( $status, Site\published_statuses(), true ) );
}

/** Whether a published post's type may only be missing from this request. The post then keeps its paths for now. */
function is_of_unknown_type( WP_Post $post ): bool {
	return 'publish' === $post->post_status && ! post_type_exists( $post->post_type ) && Site\is_partly_loaded();
}
