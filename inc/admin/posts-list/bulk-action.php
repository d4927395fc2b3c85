<?php
/**
 * The bulk action "Link under…". The script asks for the parent.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Bulk;
use Symlinks\Linking;
use Symlinks\Messages;
use Symlinks\Output;

defined( 'ABSPATH' ) || exit;

const ACTION = 'symlinks_link';

/**
 * @param mixed $actions
 * @return mixed
 */
function add_bulk_action( $actions ) {
	// Core offers the action Edit only to users who can edit posts, and not in the trash. The same goes for this action.
	return is_array( $actions ) && isset( $actions['edit'] ) ? $actions + array( ACTION => __( 'Link under…', 'symlinks' ) ) : $actions;
}

/**
 * Links the chosen posts, and keeps the report for the page that follows. Core has checked the nonce.
 *
 * @param mixed $sendback Passed on.
 * @param mixed $action
 * @param mixed $post_ids
 * @return mixed
 */
function handle_bulk_action( $sendback, $action, $post_ids ) {
	if ( ACTION === $action ) {
		$notices = link_posts( requested_id( 'symlinks_parent' ), wp_parse_id_list( $post_ids ), (bool) requested_id( 'symlinks_children' ) );

		// Not every database can store an emoji from a title.
		set_transient( report_transient(), array_map( 'wp_encode_emoji', $notices ), 5 * MINUTE_IN_SECONDS );
		$sendback = add_query_arg( 'symlinks_linked', 1, $sendback );
	}

	return $sendback;
}

/**
 * @param int[] $post_ids
 * @return array<string, string> The HTML of notices, by their type.
 */
function link_posts( int $parent_id, array $post_ids, bool $with_children ): array {
	$parent = $parent_id ? get_post( $parent_id ) : null;

	if ( ! $parent || ! Bulk\can_read( $parent_id ) ) {
		return array( 'error' => '<p>' . esc_html__( 'Nothing was linked. Choose a parent first.', 'symlinks' ) . '</p>' );
	}

	$report = Linking\link_under( $parent_id, $post_ids, $with_children );
	if ( is_wp_error( $report ) ) {
		return array( 'error' => '<p>' . Output\text_html( $report->get_error_message() ) . '</p>' );
	}

	$count = count( $report->changed );

	/* translators: 1: A number of posts. 2: Title of their parent. */
	$linked = _n( '%1$s post linked under “%2$s”.', '%1$s posts linked under “%2$s”.', $count, 'symlinks' );
	$linked = sprintf( $linked, number_format_i18n( $count ), Messages\title( $parent ) );

	return array_filter(
		array(
			'success' => $count ? '<p>' . Output\text_html( $linked ) . '</p>' : '',
			'warning' => $report->skipped ? skipped_html( $report->skipped ) : '',
		)
	);
}

/**
 * Names the skipped posts, a line for each reason.
 *
 * @param list<array{title: string, reason: string}> $skipped
 */
function skipped_html( array $skipped ): string {
	$titles = array();
	foreach ( $skipped as $post ) {
		$titles[ $post['reason'] ][] = '<span dir="auto">' . Output\text_html( $post['title'] ) . '</span>';
	}

	$items = '';
	foreach ( $titles as $reason => $names ) {
		$items .= '<li><strong>' . implode( wp_get_list_item_separator(), $names ) . '</strong> &mdash; ' . Output\text_html( $reason ) . '</li>';
	}

	/* translators: %s: A number of posts. */
	$heading = sprintf( _n( '%s post skipped:', '%s posts skipped:', count( $skipped ), 'symlinks' ), number_format_i18n( count( $skipped ) ) );

	return '<p>' . esc_html( $heading ) . "</p><ul class=\"ul-disc\">$items</ul>";
}

function render_report(): void {
	$notices = requested_id( 'symlinks_linked' ) ? get_transient( report_transient() ) : null;

	if ( ! is_array( $notices ) ) {
		return;
	}

	delete_transient( report_transient() );

	foreach ( $notices as $type => $html ) {
		wp_admin_notice(
			$html,
			array(
				'type'           => $type,
				'dismissible'    => true,
				'paragraph_wrap' => false,
			)
		);
	}
}

function report_transient(): string {
	return 'symlinks_link_report_' . get_current_user_id();
}
