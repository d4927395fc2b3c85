<?php
/**
 * The Symlinks meta box of the classic editor.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Output;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** The field in which earlier releases send the whole list. A form can stay open while the plugin is updated. */
const LIST_FIELD = 'symlinks_entries';

function bootstrap_meta_box(): void {
	add_action( 'add_meta_boxes', __NAMESPACE__ . '\register_meta_box' );
	add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue_meta_box' );
	add_action( 'save_post', __NAMESPACE__ . '\save_meta_box' );
	add_action( 'edit_attachment', __NAMESPACE__ . '\save_meta_box' );
	add_action( 'edit_form_top', __NAMESPACE__ . '\show_save_error' );
}

function register_meta_box( string $post_type ): void {
	if ( Entries\supports( $post_type ) ) {
		// The block editor has the panel.
		$classic_only = array( '__back_compat_meta_box' => true );

		add_meta_box( 'symlinks', __( 'Symlinks', 'symlinks' ), __NAMESPACE__ . '\render_meta_box', $post_type, 'side', 'default', $classic_only );
	}
}

function enqueue_meta_box(): void {
	$screen = get_current_screen();

	if ( $screen && 'post' === $screen->base && ! $screen->is_block_editor() && Entries\supports( $screen->post_type ) ) {
		enqueue_editor_bundle( 'symlinks-meta-box', 'meta-box' );
	}
}

/**
 * Prints the element that the script mounts on. The script adds the form field only after an edit, so a form in
 * which the list was not touched cannot change it.
 */
function render_meta_box( WP_Post $post ): void {
	$entries  = Entries\get_entries( $post->ID );
	$can_edit = current_user_can( 'edit_post_meta', $post->ID, Entries\KEY );
	$failure  = get_transient( failure_transient( $post->ID ) );
	$data     = array(
		'id'        => $post->ID,
		'type'      => $post->post_type,
		'slug'      => $post->post_name,
		'permalink' => get_permalink( $post ),
		'entries'   => $entries,
		'canEdit'   => $can_edit,
		'unsaved'   => $can_edit && is_array( $failure ) ? merge_entries( $failure['before'], $failure['after'], $entries ) : null,
	);

	// The notice has been printed further up the page.
	if ( $failure ) {
		delete_transient( failure_transient( $post->ID ) );
	}

	printf(
		'<div id="symlinks-meta-box" data-post="%s"><p class="hide-if-js">%s</p></div>',
		// The flag keeps esc_attr() from taking a typed "&amp;" for an entity.
		esc_attr( (string) wp_json_encode( $data, JSON_HEX_AMP ) ),
		esc_html__( 'Editing symlinks needs JavaScript.', 'symlinks' )
	);
}

/**
 * Checks core's nonce for the form, because core renews that one after an expired login. It names the post, so a
 * revision or another post that is saved in the same request is left alone.
 *
 * Quick Edit, bulk edit and autosave do not send the field. Preview does, but must not save it: the page stays open,
 * and its box would not know what was stored.
 */
function save_meta_box( int $post_id ): void {
	if (
		! ( isset( $_POST[ EDIT_FIELD ] ) || isset( $_POST[ LIST_FIELD ] ) )
		|| ! isset( $_POST['_wpnonce'] )
		|| ! wp_verify_nonce( sanitize_key( $_POST['_wpnonce'] ), "update-post_$post_id" )
		|| 'dopreview' === sanitize_key( $_POST['wp-preview'] ?? '' )
		|| ( is_multisite() && ms_is_switched() )
	) {
		return;
	}

	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- JSON, which save_edit() validates.
	$json   = wp_unslash( $_POST[ EDIT_FIELD ] ?? $_POST[ LIST_FIELD ] );
	$value  = is_string( $json ) ? json_decode( $json, true ) : null;
	$edit   = isset( $_POST[ EDIT_FIELD ] ) ? (array) $value : array( 'after' => $value );
	$result = save_edit( $post_id, $edit );

	if ( is_wp_error( $result ) ) {
		$failure = array(
			'reason' => $result->get_error_message(),
			'before' => Entries\parse_entries( $edit['before'] ?? null ),
			'after'  => Entries\parse_entries( $edit['after'] ?? null ),
		);

		set_transient( failure_transient( $post_id ), Entries\encode_for_meta( $failure ), 5 * MINUTE_IN_SECONDS );
	}
}

/** Says why the last save left the symlinks as they were. */
function show_save_error( WP_Post $post ): void {
	$failure = get_transient( failure_transient( $post->ID ) );

	if ( is_array( $failure ) ) {
		/* translators: %s: The reason, as a sentence. */
		$message = sprintf( __( 'The post was saved without your changes to the symlinks. %s', 'symlinks' ), $failure['reason'] );

		wp_admin_notice( Output\text_html( $message ), array( 'type' => 'error' ) );
	}
}

/** Names the transient that carries a failed edit and its reason across the redirect after a save. */
function failure_transient( int $post_id ): string {
	return "symlinks_save_error_{$post_id}_" . get_current_user_id();
}
