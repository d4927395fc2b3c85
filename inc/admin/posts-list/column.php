<?php
/**
 * The Symlinks column.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Admin\Overview;
use Symlinks\Index\Row;
use Symlinks\Linking;
use Symlinks\Messages;
use Symlinks\Output;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const COLUMN = 'symlinks';

/**
 * @param mixed $columns
 * @param mixed $post_type Not passed for pages.
 * @return mixed
 */
function add_column( $columns, $post_type = 'page' ) {
	if ( ! is_array( $columns ) || ! Linking\is_linkable_type( (string) $post_type ) ) {
		return $columns;
	}

	// The date stays last.
	return array_diff_key( $columns, array( 'date' => true ) ) + array( COLUMN => __( 'Symlinks', 'symlinks' ) ) + $columns;
}

function page(): Page {
	static $page;

	$page ??= new Page();

	return $page;
}

/**
 * Notes which posts are about to be drawn, at the moment when core loads their meta. The main query does not
 * say that: for a hierarchical type it holds every post, and the table then picks one page of them.
 *
 * @param mixed $override Passed on.
 * @param mixed $post_ids
 * @return mixed
 */
function expect_posts( $override, $post_ids ) {
	page()->expect( wp_parse_id_list( $post_ids ) );

	return $override;
}

/**
 * @param mixed $column
 * @param mixed $post_id
 */
function render_cell( $column, $post_id ): void {
	if ( COLUMN !== $column ) {
		return;
	}

	$can_view = Site\can_view_post( (int) $post_id );
	$items    = $can_view ? symlinks_html( (int) $post_id ) . url_count_html( (int) $post_id ) : '';
	$label    = $can_view ? '<span class="screen-reader-text">' . esc_html__( 'No symlinks', 'symlinks' ) . '</span>' : '';

	// phpcs:ignore WordPress.Security.EscapeOutput -- Each part is escaped.
	echo '' === $items ? "<span aria-hidden=\"true\">&mdash;</span>$label" : "<ul>$items</ul>";

	render_url_counts( (int) $post_id );
}

function symlinks_html( int $post_id ): string {
	$rows = page()->rows( $post_id );
	$more = page()->total( $post_id ) - count( $rows );
	$html = implode( '', array_map( __NAMESPACE__ . '\symlink_html', $rows ) );

	if ( $more < 1 ) {
		return $html;
	}

	/* translators: %s: A number of symlinks. */
	$text = sprintf( _n( '%s more', '%s more', $more, 'symlinks' ), number_format_i18n( $more ) );
	$edit = Overview\edit_url( $post_id );

	return $html . '<li>' . Overview\link_html( $edit ? "$edit#symlinks" : null, esc_html( $text ) ) . '</li>';
}

function symlink_html( Row $row ): string {
	$label = Output\text_html( Overview\state_labels()[ $row->state ] ?? $row->state );
	$state = Row::LIVE === $row->state ? '' : " &mdash; <strong>$label</strong>";
	$notes = array(
		/* translators: %d: An HTTP status, 301 or 302. */
		$row->redirect ? sprintf( __( 'Redirects (%d)', 'symlinks' ), $row->redirect ) : '',
		$row->children ? __( 'Includes child pages', 'symlinks' ) : '',
		'' === $row->source ? '' : Messages\field_note( $row->source ),
	);
	$notes = array_map( fn( string $note ): string => ' <span class="symlinks-note">' . Output\text_html( $note ) . '</span>', array_filter( $notes ) );

	return '<li>' . Overview\path_html( $row ) . $state . implode( '', $notes ) . '</li>';
}

function url_count_html( int $post_id ): string {
	$count = page()->url_counts( $post_id )[ $post_id ] ?? 0;

	/* translators: %s: A number of URLs. */
	$text = sprintf( _n( 'Parent of %s URL', 'Parent of %s URLs', $count, 'symlinks' ), number_format_i18n( $count ) );

	return $count ? '<li>' . esc_html( $text ) . '</li>' : '';
}

/** The numbers for the script's warnings before the post is trashed or unpublished. */
function render_url_counts( int $post_id ): void {
	$counts = page()->url_counts( $post_id );

	if ( $counts ) {
		printf( '<span hidden data-symlinks-urls="%s"></span>', esc_attr( (string) wp_json_encode( $counts ) ) );
	}
}
