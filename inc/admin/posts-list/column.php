<?php
/**
 * The Symlinks column.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Admin\Overview;
use Symlinks\Entries;
use Symlinks\Index\Row;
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
	if ( ! is_array( $columns ) || ! Entries\supports( (string) $post_type ) ) {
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
 * Learns which posts are about to be drawn, as core loads their meta. The main query cannot
 * tell: for a hierarchical type it holds every post, and the table picks a page from them.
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
	$items    = $can_view ? symlinks_html( (int) $post_id ) . live_count_html( (int) $post_id ) : '';
	$label    = $can_view ? '<span class="screen-reader-text">' . esc_html__( 'No symlinks', 'symlinks' ) . '</span>' : '';

	// phpcs:ignore WordPress.Security.EscapeOutput -- Each part is escaped.
	echo '' === $items ? "<span aria-hidden=\"true\">&mdash;</span>$label" : "<ul>$items</ul>";
}

function symlinks_html( int $post_id ): string {
	$rows = page()->rows( $post_id );
	$more = count( Entries\get_entries( $post_id ) ) - count( $rows );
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

	return '<li>' . Overview\path_html( $row ) . "$state</li>";
}

/** The script reads the number, to warn before the post is trashed or unpublished. */
function live_count_html( int $post_id ): string {
	$count = page()->live_count( $post_id );

	/* translators: %s: A number of URLs. */
	$text = sprintf( _n( 'Parent of %s URL', 'Parent of %s URLs', $count, 'symlinks' ), number_format_i18n( $count ) );

	return $count ? sprintf( '<li data-symlinks-live="%d">%s</li>', $count, esc_html( $text ) ) : '';
}
