<?php
/**
 * The HTML of the overview's cells.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Output;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** @return array<string, string> */
function state_labels(): array {
	return array(
		Row::LIVE        => _x( 'Live', 'state of a symlink', 'symlinks' ),
		Row::TAKEN       => _x( 'Taken', 'state of a symlink', 'symlinks' ),
		Row::DUPLICATE   => _x( 'Duplicate', 'state of a symlink', 'symlinks' ),
		Row::ORPHANED    => _x( 'Orphaned', 'state of a symlink', 'symlinks' ),
		Row::INCOMPLETE  => _x( 'Incomplete', 'state of a symlink', 'symlinks' ),
		Row::UNPUBLISHED => _x( 'Unpublished', 'state of a symlink', 'symlinks' ),
	);
}

/** A symlink's path from the home URL. */
function path_html( Row $row ): string {
	if ( '' === $row->path ) {
		return esc_html__( '(no path)', 'symlinks' );
	}

	return Output\path_html( $row->path . ( str_ends_with( Site\path_to_url( $row->path ), '/' ) ? '/' : '' ) );
}

function title_html( int $post_id ): string {
	$post = get_post( $post_id );

	return $post ? '<bdi>' . Output\text_html( Messages\title( $post ) ) . '</bdi>' : '';
}

/** A post's title, as a link to its editor where there is one, with its type beneath. */
function post_html( int $post_id ): string {
	$post = $post_id > 0 ? get_post( $post_id ) : null;

	if ( ! $post || ! Bulk\can_read( $post_id ) ) {
		return '<span aria-hidden="true">&mdash;</span>';
	}

	$type = get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type;

	return link_html( edit_url( $post_id ), title_html( $post_id ) ) . note_html( Output\text_html( $type ) );
}

/** How a symlink's path is built, whether it redirects, and whether it covers a tree. */
function type_html( Row $row ): string {
	$labels = array(
		'slug'        => __( 'Custom path', 'symlinks' ),
		'parent'      => __( 'Under a parent', 'symlinks' ),
		'parent-slug' => __( 'Under a parent, with a custom slug', 'symlinks' ),
	);

	/* translators: %d: An HTTP status, 301 or 302. */
	$redirect = $row->redirect ? note_html( Output\text_html( sprintf( __( 'Redirects (%d)', 'symlinks' ), $row->redirect ) ) ) : '';
	$children = $row->children ? note_html( esc_html__( 'Includes child pages', 'symlinks' ) ) : '';

	return Output\text_html( $labels[ $row->type ] ?? $row->type ) . $redirect . $children;
}

/** A symlink's state, with its reason beneath. */
function state_html( Row $row ): string {
	$reason    = Messages\explain( $row );
	$is_served = Row::LIVE === $row->state && Site\has_pretty_permalinks();
	$label     = state_labels()[ $row->state ] ?? $row->state;

	return sprintf( '<span class="symlinks-state is-%s">%s</span>', esc_attr( $row->state ), Output\text_html( $label ) )
		. ( $is_served ? '' : note_html( link_html( $reason['link'], Output\text_html( $reason['message'] ) ) ) );
}

/**
 * The links under a row, by name.
 *
 * @return array<string, string>
 */
function action_links( Row $row ): array {
	$edit   = edit_url( $row->post_id );
	$remove = array(
		'action'   => 'remove',
		'symlinks' => Bulk\removal_token( $row ),
		'_wpnonce' => wp_create_nonce( 'bulk-symlinks' ),
	);

	// Core's styles make the link that is named `delete` red.
	$actions = array(
		'edit'   => array( __( 'Edit', 'symlinks' ), $edit ? "$edit#symlinks" : '' ),
		'view'   => array( __( 'View', 'symlinks' ), Row::LIVE === $row->state ? Site\path_to_url( $row->path ) : '' ),
		'delete' => array( __( 'Remove', 'symlinks' ), Bulk\can_edit( $row->post_id ) ? url( $remove + view() ) : '' ),
	);

	$which = ' <span class="screen-reader-text">' . Output\text_html( $row->path ) . '</span>';

	return array_map(
		fn( array $action ): string => link_html( $action[1], Output\text_html( $action[0] ) . $which ),
		array_filter( $actions, fn( array $action ): bool => '' !== $action[1] )
	);
}

/** Where the current user can edit a post, if anywhere. */
function edit_url( int $post_id ): ?string {
	return Bulk\has_known_type( $post_id ) && 'trash' !== get_post_status( $post_id ) ? get_edit_post_link( $post_id, 'raw' ) : null;
}

/** HTML as a link, if there is a URL. */
function link_html( ?string $url, string $html ): string {
	return $url ? '<a href="' . esc_url( $url ) . "\">$html</a>" : $html;
}

/** HTML as a cell's second line. */
function note_html( string $html ): string {
	return " <span class=\"symlinks-cell-note\">$html</span>";
}
