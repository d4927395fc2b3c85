<?php
/**
 * `POST symlinks/v1/check`: tells the editor what would become of unsaved entries.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Routing;
use Symlinks\Site;
use WP_Post;
use WP_REST_Request;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

function register_check_route(): void {
	$id = array( 'type' => 'integer' );

	register_rest_route(
		'symlinks/v1',
		'/check',
		array(
			'methods'             => WP_REST_Server::CREATABLE,
			'callback'            => __NAMESPACE__ . '\check_entries',
			'permission_callback' => __NAMESPACE__ . '\can_check',
			'show_in_index'       => false,
			'args'                => array(
				'post'       => $id + array(
					'minimum'  => 1,
					'required' => true,
				),
				'symlinks'   => array( 'required' => true ) + Entries\schema(),
				'slug'       => array( 'type' => 'string' ),
				'title'      => array( 'type' => 'string' ),
				'date'       => array( 'type' => 'string' ),
				'parent'     => $id + array( 'minimum' => 0 ),
				'author'     => $id,
				'categories' => array(
					'type'  => 'array',
					'items' => $id,
				),
			),
		)
	);
}

/** A user who sees the list read-only may ask about the stored list. */
function can_check( WP_REST_Request $request ): bool {
	return current_user_can( 'edit_post_meta', $request['post'], Entries\KEY )
		|| ( current_user_can( 'edit_post', $request['post'] ) && Entries\is_unchanged( $request['post'], $request['symlinks'] ) );
}

/**
 * Looks for clashes as if the post were published, so that a draft's author hears of them in time.
 *
 * @return array<string, list<array<string, mixed>>> See Verdict and AutomaticUrl in src/types.ts.
 */
function check_entries( WP_REST_Request $request ): array {
	$post       = get_post( $request['post'] ) ?? new WP_Post( (object) array() );
	$entries    = Entries\parse_entries( $request['symlinks'] );
	$rows       = preview_unsaved( $post, $entries, $request->get_params() );
	$refused    = Entries\refused_parents( $entries, Entries\get_entries( $post->ID ) );
	$warnings   = get_warnings( wp_list_filter( array_diff_key( $rows, $refused ), array( 'state' => Row::LIVE ) ), $post->ID );
	$live_paths = array_column( wp_list_filter( Index\get_rows( $post ), array( 'state' => Row::LIVE ) ), 'path' );
	$verdicts   = array();

	foreach ( $rows as $position => $row ) {
		// A post without a title has no slug yet, which is no fault of the entry.
		$lacks_own_slug = Row::INCOMPLETE === $row->state && $row->parent_id && '' === Entries\entry_slug( $entries[ $position ] );
		if ( ! Index\is_published( $post ) && ( Row::LIVE === $row->state || $lacks_own_slug ) ) {
			$row->state = Row::UNPUBLISHED;
		}

		$verdict = array(
			'slug'      => Site\normalize_typed( $entries[ $position ]['slug'] ?? '' ),
			'warning'   => $warnings[ $position ] ?? null,
			'isPending' => Row::LIVE === $row->state && ! in_array( $row->path, $live_paths, true ),
		);

		if ( isset( $refused[ $position ] ) ) {
			$verdict += array( 'state' => 'refused' ) + Messages\message( __( 'You are not allowed to add a symlink under this parent', 'symlinks' ) );
		}

		$verdicts[] = $verdict + row_verdict( $row );
	}

	return array(
		'symlinks'  => $verdicts,
		'automatic' => automatic_urls( $post ),
	);
}

/**
 * The URLs that the saved post has from its fields and under its terms.
 *
 * @return list<array<string, mixed>>
 */
function automatic_urls( WP_Post $post ): array {
	$urls = array();

	foreach ( Index\get_rows( $post ) as $row ) {
		if ( '' !== $row->source ) {
			$urls[] = array( 'origin' => Messages\field_note( $row->source ) ) + row_verdict( $row );
		}
	}

	foreach ( Routing\term_urls_of( $post ) as list( 'term' => $term, 'url' => $url ) ) {
		$row          = new Row();
		$row->post_id = $post->ID;
		$row->path    = (string) Site\url_to_path( $url );
		$row->state   = Row::LIVE;

		$urls[] = array( 'origin' => Messages\term_note( $term ) ) + compact( 'url' ) + row_verdict( $row );
	}

	return $urls;
}

/** @return array<string, mixed> */
function row_verdict( Row $row ): array {
	return array(
		'path'      => $row->path,
		'url'       => Site\path_to_url( $row->path ),
		'state'     => $row->state,
		'isPrivate' => Row::LIVE === $row->state && Messages\is_private( $row->post_id ),
	) + Messages\explain( $row );
}
