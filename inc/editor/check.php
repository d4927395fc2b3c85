<?php
/**
 * `POST symlinks/v1/check`: what would become of unsaved entries. For the editor alone.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Ownership;
use Symlinks\Site;
use WP_Post;
use WP_REST_Request;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

function register_check_route(): void {
	register_rest_route(
		'symlinks/v1',
		'/check',
		array(
			'methods'             => WP_REST_Server::CREATABLE,
			'callback'            => __NAMESPACE__ . '\check_entries',
			'permission_callback' => __NAMESPACE__ . '\can_check',
			'show_in_index'       => false,
			'args'                => array(
				'post'     => array(
					'type'     => 'integer',
					'minimum'  => 1,
					'required' => true,
				),
				'symlinks' => array( 'required' => true ) + Entries\schema(),
				'slug'     => array( 'type' => 'string' ),
				'title'    => array( 'type' => 'string' ),
			),
		)
	);
}

/** A user who sees the list read-only may ask about the stored one. */
function can_check( WP_REST_Request $request ): bool {
	return current_user_can( 'edit_post_meta', $request['post'], Entries\KEY )
		|| ( current_user_can( 'edit_post', $request['post'] ) && Entries\is_unchanged( $request['post'], $request['symlinks'] ) );
}

/**
 * Answers as if the post were published, so that a draft's author hears of a clash in time.
 *
 * @return array{symlinks: list<array<string, string|null>>}
 */
function check_entries( WP_REST_Request $request ): array {
	$post    = get_post( $request['post'] ) ?? new WP_Post( (object) array() );
	$entries = Entries\parse_entries( $request['symlinks'] );
	$future  = as_published( $post, $request['slug'], $request['title'] );
	$rows    = Index\preview_rows( $future, $entries );
	$renamed = find_renamed_posts( array_column( $rows, 'path' ), $post->ID );
	$answers = array();

	foreach ( $rows as $position => $row ) {
		// The permalink that the post is about to get is not in the database yet.
		if ( $row->contends() && Site\post_path( $future ) === $row->path ) {
			Index\set_states( array( $row ), Ownership\owner( 'post', $post->ID ) );
		}

		$displaced = Row::LIVE === $row->state ? $renamed[ $row->path ] ?? null : null;

		// Without a title there is no slug yet, which is no fault of the entry.
		$lacks_own_slug = Row::INCOMPLETE === $row->state && $row->parent_id && '' === Entries\entry_slug( $entries[ $position ] );
		if ( ! Index\is_published( $post ) && ( Row::LIVE === $row->state || $lacks_own_slug ) ) {
			$row->state = Row::UNPUBLISHED;
		}

		$answers[] = array(
			'slug'    => Site\normalize_typed( $entries[ $position ]['slug'] ?? '' ),
			'path'    => $row->path,
			'url'     => Site\path_to_url( $row->path ),
			'state'   => $row->state,
			'warning' => $displaced ? Messages\old_slug_warning( $displaced ) : null,
		) + Messages\explain( $row );
	}//end foreach

	return array( 'symlinks' => $answers );
}

/** A copy of a post with the slug that publishing it would give, from its unsaved slug and title. */
function as_published( WP_Post $post, ?string $slug, ?string $title ): WP_Post {
	$slug ??= $post->post_name;
	$title = $title ?? ( 'auto-draft' === $post->post_status ? '' : $post->post_title );
	$wanted = sanitize_title( '' === $slug ? $title : $slug );

	$future              = clone $post;
	$future->post_status = 'publish';
	$future->post_title  = $title;
	$future->post_name   = '' === $wanted
		? ''
		: wp_unique_post_slug( $wanted, $post->ID, 'publish', $post->post_type, $post->post_parent );

	return $future;
}
