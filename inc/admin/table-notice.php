<?php
/**
 * Tells administrators when the index table cannot be made or written.
 *
 * @internal
 */

namespace Symlinks\Admin;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

function bootstrap_table_notice(): void {
	add_action( 'admin_notices', __NAMESPACE__ . '\render_table_notice' );
	add_action( 'admin_post_symlinks_dismiss_error', __NAMESPACE__ . '\dismiss_table_notice' );
}

/** What has happened and what to do, as plain text; empty while all is well. */
function table_error_explanation(): string {
	$reason = (string) get_option( Index\TABLE_ERROR );

	return '' === $reason ? '' : sprintf(
		/* translators: 1: A database table's name, 2: The database's error message. */
		__( 'Symlinks cannot create or write its table %1$s, so symlinks may not answer. Nothing that you saved is lost. The database said: “%2$s”. Ask your host to let the database user create, alter and write this table. Symlinks tries again every 15 minutes, and when you save the permalink settings.', 'symlinks' ),
		Index\table_name(),
		$reason
	);
}

function render_table_notice(): void {
	if ( '' === table_error_explanation() || ! current_user_can( 'manage_options' ) || get_option( Index\ERROR_DISMISSED ) ) {
		return;
	}

	$dismiss = wp_nonce_url( admin_url( 'admin-post.php?action=symlinks_dismiss_error' ), 'symlinks-dismiss-error' );

	wp_admin_notice(
		sprintf( '%s <a href="%s">%s</a>', esc_html( table_error_explanation() ), esc_url( $dismiss ), esc_html__( 'Dismiss', 'symlinks' ) ),
		array( 'type' => 'error' )
	);
}

/** Hides the notice. Site Health still reports the error. */
function dismiss_table_notice(): void {
	check_admin_referer( 'symlinks-dismiss-error' );

	if ( ! current_user_can( 'manage_options' ) ) {
		wp_die( esc_html__( 'Sorry, you are not allowed to manage symlinks.', 'symlinks' ), 403 );
	}

	Index\write_option( Index\ERROR_DISMISSED, '1' );
	wp_safe_redirect( wp_get_referer() ? (string) wp_get_referer() : admin_url() );
	exit;
}
