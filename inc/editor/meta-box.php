<?php
/**
 * The Symlinks meta box of the classic editor.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_meta_box(): void {
	add_action( 'add_meta_boxes', __NAMESPACE__ . '\register_meta_box' );
	add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue_meta_box' );
	add_action( 'save_post', __NAMESPACE__ . '\save_meta_box' );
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
 * Prints the element that the script mounts on. The script adds the form field,
 * and only after an edit, so a form that never touched the list cannot change it.
 */
function render_meta_box( WP_Post $post ): void {
	$saved = array(
		'id'        => $post->ID,
		'type'      => $post->post_type,
		'slug'      => $post->post_name,
		'permalink' => get_permalink( $post ),
		'entries'   => Entries\get_entries( $post->ID ),
		'canEdit'   => current_user_can( 'edit_post_meta', $post->ID, Entries\KEY ),
	);

	wp_nonce_field( "symlinks_save_$post->ID", 'symlinks_nonce', false );
	printf(
		'<div id="symlinks-meta-box" data-post="%s"><p class="hide-if-js">%s</p></div>',
		// The flag keeps esc_attr() from taking a typed "&amp;" for an entity.
		esc_attr( (string) wp_json_encode( $saved, JSON_HEX_AMP ) ),
		esc_html__( 'Editing symlinks needs JavaScript.', 'symlinks' )
	);
}

/**
 * Quick Edit, bulk edit and autosave send no list. The nonce names the post, so
 * a revision or another post saved in the same request is left alone too.
 */
function save_meta_box( int $post_id ): void {
	if (
		! isset( $_POST['symlinks_entries'], $_POST['symlinks_nonce'] )
		|| ! wp_verify_nonce( sanitize_key( $_POST['symlinks_nonce'] ), "symlinks_save_$post_id" )
		|| ( is_multisite() && ms_is_switched() )
	) {
		return;
	}

	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- JSON, which save_entries() validates.
	$json   = wp_unslash( $_POST['symlinks_entries'] );
	$result = save_submitted( $post_id, is_string( $json ) ? json_decode( $json, true ) : null );

	if ( is_wp_error( $result ) ) {
		set_transient( error_transient( $post_id ), $result->get_error_message(), 5 * MINUTE_IN_SECONDS );
	}
}

/**
 * @param mixed $entries The form's list, decoded.
 * @return true|WP_Error
 */
function save_submitted( int $post_id, $entries ) {
	if ( ! is_array( $entries ) ) {
		return new WP_Error( 'symlinks_invalid_json', __( 'The list could not be read.', 'symlinks' ) );
	}

	if ( ! current_user_can( 'edit_post_meta', $post_id, Entries\KEY ) && ! Entries\is_unchanged( $post_id, $entries ) ) {
		return new WP_Error( 'symlinks_forbidden', __( 'You are not allowed to change the symlinks of this post.', 'symlinks' ) );
	}

	return Entries\save_entries( $post_id, $entries );
}

/** Says, once, why the last save left the symlinks as they were. */
function show_save_error( WP_Post $post ): void {
	$reason = get_transient( error_transient( $post->ID ) );

	if ( is_string( $reason ) ) {
		delete_transient( error_transient( $post->ID ) );
		/* translators: %s: The reason, as a sentence. */
		$message = sprintf( __( 'The symlinks were not changed. %s', 'symlinks' ), $reason );

		wp_admin_notice( esc_html( $message ), array( 'type' => 'error' ) );
	}
}

/** Names the transient that carries an error across the redirect after a save. */
function error_transient( int $post_id ): string {
	return "symlinks_save_error_{$post_id}_" . get_current_user_id();
}
