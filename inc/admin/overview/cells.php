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

/** A row shows this many former paths. Any more are folded away. */
const FORMER_PATHS_SHOWN = 2;

/** @return array<string, string> */
function state_labels(): array {
	// Under plain permalinks the index keeps its states, but no symlink is served.
	$live = Site\has_pretty_permalinks() ? _x( 'Live', 'state of a symlink', 'symlinks' ) : _x( 'Paused', 'state of a symlink', 'symlinks' );

	return array(
		Row::LIVE        => $live,
		Row::TAKEN       => _x( 'Taken', 'state of a symlink', 'symlinks' ),
		Row::DUPLICATE   => _x( 'Duplicate', 'state of a symlink', 'symlinks' ),
		Row::ORPHANED    => _x( 'Orphaned', 'state of a symlink', 'symlinks' ),
		Row::INCOMPLETE  => _x( 'Incomplete', 'state of a symlink', 'symlinks' ),
		Row::UNPUBLISHED => _x( 'Unpublished', 'state of a symlink', 'symlinks' ),
	);
}

/** A symlink's path from the home URL. */
function path_html( Row $row ): string {
	return '' === $row->path ? esc_html__( '(no path)', 'symlinks' ) : slashed_path_html( $row->path );
}

/** A path, with a trailing slash if its URL has one. */
function slashed_path_html( string $path ): string {
	return Output\path_html( $path . ( str_ends_with( Site\path_to_url( $path ), '/' ) ? '/' : '' ) );
}

/**
 * The paths that a symlink had before it moved.
 *
 * @param string[] $paths
 */
function former_paths_html( array $paths ): string {
	$items = array_map( __NAMESPACE__ . '\slashed_path_html', $paths );

	if ( count( $items ) <= FORMER_PATHS_SHOWN ) {
		/* translators: %s: A path that a symlink had before it moved. */
		return implode( '', array_map( fn( string $item ): string => note_html( sprintf( esc_html__( 'Formerly %s', 'symlinks' ), $item ) ), $items ) );
	}

	return sprintf(
		' <details class="symlinks-cell-note"><summary>%s</summary>%s</details>',
		/* translators: %s: A number of paths. */
		esc_html( sprintf( _n( '%s former path', '%s former paths', count( $items ), 'symlinks' ), number_format_i18n( count( $items ) ) ) ),
		implode( '', array_map( __NAMESPACE__ . '\note_html', $items ) )
	);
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

/** How a symlink's path is built, which field it comes from, whether it redirects, and whether it covers a tree. */
function type_html( Row $row ): string {
	$labels = array(
		'slug'        => __( 'Custom path', 'symlinks' ),
		'parent'      => __( 'Under a parent', 'symlinks' ),
		'parent-slug' => __( 'Under a parent, with a custom slug', 'symlinks' ),
	);

	/* translators: %d: An HTTP status, 301 or 302. */
	$redirect = 'attachment' === $row->post_type ? __( 'Redirects to the file (%d)', 'symlinks' ) : __( 'Redirects (%d)', 'symlinks' );
	$notes    = array(
		'' === $row->source ? '' : Messages\field_note( $row->source ),
		$row->redirect ? sprintf( $redirect, $row->redirect ) : '',
		$row->children ? __( 'Includes child pages', 'symlinks' ) : '',
	);
	$html     = Output\text_html( $labels[ $row->type ] ?? $row->type );

	foreach ( array_filter( $notes ) as $note ) {
		$html .= note_html( Output\text_html( $note ) );
	}

	return $html;
}

/** A symlink's state, with its reason beneath. */
function state_html( Row $row ): string {
	$reason  = Messages\explain( $row );
	$label   = state_labels()[ $row->state ] ?? $row->state;
	$pattern = '<span class="symlinks-state is-%s">%s</span>';

	// A served symlink needs no reason. For a private post, the message is "Live, but private".
	if ( Row::LIVE === $row->state && Site\has_pretty_permalinks() ) {
		return sprintf( $pattern, Row::LIVE, Output\text_html( Messages\is_private( $row->post_id ) ? $reason['message'] : $label ) );
	}

	return sprintf( $pattern, esc_attr( Row::LIVE === $row->state ? 'paused' : $row->state ), Output\text_html( $label ) )
		. note_html( link_html( $reason['link'], Output\text_html( $reason['message'] ) ) );
}

/** @param string $day As `Y-m-d`, or empty. */
function last_visit_html( string $day ): string {
	return '' === $day
		? '<span aria-hidden="true">&mdash;</span><span class="screen-reader-text">' . esc_html__( 'No visit recorded', 'symlinks' ) . '</span>'
		: sprintf( '<time datetime="%s">%s</time>', esc_attr( $day ), esc_html( format_day( $day ) ) );
}

/** @param string $day As `Y-m-d`, in the site's time zone. */
function format_day( string $day ): string {
	return (string) mysql2date( (string) get_option( 'date_format' ), $day );
}

/** Whether the user can remove a symlink here. A field's symlink is removed by editing the field. */
function is_removable( Row $row ): bool {
	return '' === $row->source && Bulk\can_edit( $row->post_id );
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
		'delete' => array( __( 'Remove', 'symlinks' ), is_removable( $row ) ? url( $remove + view() ) : '' ),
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
