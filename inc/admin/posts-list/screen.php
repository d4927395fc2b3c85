<?php
/**
 * Adds a column, a filter and a bulk action to the list of each post type that has symlinks.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Editor;
use Symlinks\Linking;
use WP_Screen;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	add_action( 'current_screen', __NAMESPACE__ . '\open' );

	// Quick Edit draws a row again from admin-ajax.php, which has no screen.
	add_filter( 'manage_posts_columns', __NAMESPACE__ . '\add_column', 10, 2 );
	add_filter( 'manage_pages_columns', __NAMESPACE__ . '\add_column' );
	add_action( 'manage_posts_custom_column', __NAMESPACE__ . '\render_cell', 10, 2 );
	add_action( 'manage_pages_custom_column', __NAMESPACE__ . '\render_cell', 10, 2 );
}

function open( WP_Screen $screen ): void {
	if ( 'edit' !== $screen->base || ! Linking\is_linkable_type( $screen->post_type ) ) {
		return;
	}

	add_action( 'admin_enqueue_scripts', fn() => Editor\enqueue_editor_bundle( 'symlinks-posts-list', 'posts-list' ) );
	add_filter( 'update_post_metadata_cache', __NAMESPACE__ . '\expect_posts', 10, 2 );

	add_action( 'restrict_manage_posts', __NAMESPACE__ . '\render_filter' );
	add_filter( 'posts_where', __NAMESPACE__ . '\filter_posts', 10, 2 );

	add_filter( "bulk_actions-$screen->id", __NAMESPACE__ . '\add_bulk_action' );
	add_filter( "handle_bulk_actions-$screen->id", __NAMESPACE__ . '\handle_bulk_action', 10, 3 );
	add_action( 'admin_notices', __NAMESPACE__ . '\render_report' );
	add_filter( 'removable_query_args', fn( $args ) => array_merge( (array) $args, array( 'symlinks_linked' ) ) );
}

/** A number from the query string, such as a post's ID. 0 for anything else. */
function requested_id( string $name ): int {
	// phpcs:ignore WordPress.Security -- Read as a number. Core checks the nonce of a bulk action.
	$value = $_REQUEST[ $name ] ?? 0;

	return is_numeric( $value ) ? max( 0, (int) $value ) : 0;
}
