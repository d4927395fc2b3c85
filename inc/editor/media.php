<?php
/**
 * Leads from an attachment's details in the media library to the Symlinks box on its edit screen.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_media(): void {
	add_filter( 'attachment_fields_to_edit', __NAMESPACE__ . '\add_media_link', 10, 2 );
}

/**
 * The library prepares the details of many attachments at once, so this reads only their meta, which is cached.
 * The link opens a new tab, because the library can be a dialog over a post with unsaved changes.
 *
 * @param mixed $fields
 * @param mixed $attachment
 * @return mixed
 */
function add_media_link( $fields, $attachment ) {
	if ( ! is_array( $fields ) || ! $attachment instanceof WP_Post || ! Entries\supports( 'attachment' ) || ! current_user_can( 'edit_post_meta', $attachment->ID, Entries\KEY ) ) {
		return $fields;
	}

	$count = count( Entries\get_entries( $attachment->ID ) );
	$text  = $count
		/* translators: %s: Number of symlinks. */
		? sprintf( _n( 'Edit %s symlink', 'Edit %s symlinks', $count, 'symlinks' ), number_format_i18n( $count ) )
		: __( 'Add a symlink', 'symlinks' );

	$fields['symlinks'] = array(
		'label'        => __( 'Symlinks', 'symlinks' ),
		'input'        => 'html',
		'show_in_edit' => false,
		'html'         => sprintf(
			'<a href="%s" target="_blank" style="display: inline-block; padding-top: 8px">%s<span class="screen-reader-text"> %s</span></a>',
			esc_url( get_edit_post_link( $attachment, 'raw' ) . '#symlinks' ),
			esc_html( $text ),
			esc_html__( '(opens in a new tab)', 'symlinks' )
		),
	);

	return $fields;
}
