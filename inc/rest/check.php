<?php
/**
 * `POST symlinks/v1/check`: what would become of unsaved entries. For the editor alone.
 *
 * @internal
 */

namespace Symlinks\Rest\Check;

use Symlinks\Index\Claims;
use Symlinks\Index\Plan;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Meta;
use Symlinks\Ownership;
use Symlinks\Paths;
use Symlinks\Spelling;
use WP_Post;
use WP_REST_Request;
use WP_REST_Server;

function register_routes(): void {
	register_rest_route(
		'symlinks/v1',
		'/check',
		array(
			'methods'             => WP_REST_Server::CREATABLE,
			'callback'            => __NAMESPACE__ . '\check',
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', $request['post'] ),
			'show_in_index'       => false,
			'args'                => array(
				'post'     => array(
					'type'     => 'integer',
					'minimum'  => 1,
					'required' => true,
				),
				'symlinks' => array( 'required' => true ) + Meta\schema(),
				'slug'     => array( 'type' => 'string' ),
				'title'    => array( 'type' => 'string' ),
			),
		)
	);
}

/**
 * Answers as if the post were published, so that a draft's author hears of a clash in time.
 *
 * @return array{symlinks: list<array<string, string|null>>}
 */
function check( WP_REST_Request $request ): array {
	$post    = get_post( $request['post'] ) ?? new WP_Post( (object) array() );
	$entries = Meta\tidy( $request['symlinks'] );
	$future  = as_published( $post, $request['slug'], $request['title'] );
	$answers = array();

	foreach ( Plan\preview( $future, $entries ) as $position => $row ) {
		// The permalink that the post is about to get is not in the database yet.
		if ( $row->contends() && Paths\of_post( $future ) === $row->path ) {
			Claims\award( array( $row ), Ownership\owner( 'post', $post->ID ) );
		}

		// Without a title there is no slug yet, which is no fault of the entry.
		$lacks_own_slug = Row::INCOMPLETE === $row->state && $row->parent_id && '' === Plan\slug_of( $entries[ $position ] );
		if ( ! Plan\is_published( $post ) && ( Row::LIVE === $row->state || $lacks_own_slug ) ) {
			$row->state = Row::UNPUBLISHED;
		}

		$answers[] = array(
			'slug'  => Spelling\normalize( $entries[ $position ]['slug'] ?? '' ),
			'path'  => $row->path,
			'url'   => Paths\to_url( $row->path ),
			'state' => $row->state,
		) + Messages\explain( $row );
	}

	return array( 'symlinks' => $answers );
}

/**
 * A copy of a post with the slug that publishing it would give.
 *
 * @param string|null $slug  Its unsaved slug.
 * @param string|null $title Its unsaved title.
 */
function as_published( WP_Post $post, ?string $slug, ?string $title ): WP_Post {
	$slug ??= $post->post_name;
	$title = $title ?? ( 'auto-draft' === $post->post_status ? '' : $post->post_title );
	$wanted = sanitize_title( '' === $slug ? $title : $slug );

	$future              = clone $post;
	$future->post_status = 'publish';
	$future->post_title  = $title;
	$future->post_name   = '' === $wanted ? '' : wp_unique_post_slug( $wanted, $post->ID, 'publish', $post->post_type, $post->post_parent );

	return $future;
}
