<?php
/**
 * Listens for every change that can affect a symlink, and tells the queue. The handlers load when the first of these hooks fires.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Queue;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	// meta.php: the entries and the fields, whoever writes them.
	listen( 'add_post_meta', 'before_meta_added', 3 );
	listen( 'update_post_meta', 'before_meta_written', 3 );
	listen( 'delete_post_meta', 'before_meta_written', 3 );
	listen( 'added_post_meta', 'meta_written', 3 );
	listen( 'updated_post_meta', 'meta_written', 3 );
	listen( 'deleted_post_meta', 'meta_written', 3 );
	listen( 'delete_post_metadata', 'before_meta_deleted', 5 );
	listen( 'update_post_metadata_by_mid', 'before_meta_renamed', 4 );

	// posts.php. Whoever changes a post cleans its cache, also set_post_type() and plugins that use their own SQL.
	listen( 'pre_post_update', 'before_post_updated', 2 );
	listen( 'before_delete_post', 'before_post_deleted' );
	listen( 'clean_post_cache', 'cache_cleaned', 2 );
	listen( 'transition_post_status', 'status_set', 3 );
	listen( 'post_updated', 'post_updated', 3 );
	listen( 'attachment_updated', 'post_updated', 3 );
	listen( 'add_attachment', 'post_moved' );
	listen( 'clean_attachment_cache', 'post_moved' );

	// A post's terms and meta can be part of its permalink.
	listen( 'set_object_terms', 'terms_set', 6 );
	listen( 'deleted_term_relationships', 'terms_changed', 3 );
	listen( 'wp_after_insert_post', 'post_saved' );

	// terms.php.
	listen( 'created_term', 'term_created' );
	listen( 'edit_terms', 'before_term_changes' );
	listen( 'pre_delete_term', 'before_term_changes' );

	// authors.php.
	listen( 'user_register', 'author_changed' );
	listen( 'add_user_to_blog', 'author_changed' );
	listen( 'set_user_role', 'author_changed' );
	listen( 'deleted_user', 'author_changed' );
	listen( 'profile_update', 'profile_updated', 2 );

	// settings.php.
	listen( 'added_option', 'option_added_or_deleted' );
	listen( 'updated_option', 'option_updated', 3 );
	listen( 'deleted_option', 'option_added_or_deleted' );
	listen( 'pre_update_option_rewrite_rules', 'rules_flushed' );
	listen( 'wp_insert_site', 'site_changed' );
	listen( 'wp_update_site', 'site_updated', 2 );
	listen( 'wp_delete_site', 'site_changed' );
}

/** @param string $handler A function of this namespace. */
function listen( string $hook, string $handler, int $accepted_args = 1 ): void {
	add_filter( $hook, Site\lazy_callback( __NAMESPACE__ . '\load_all', __NAMESPACE__ . "\\$handler" ), 10, $accepted_args );
}

function load_all(): void {
	if ( function_exists( __NAMESPACE__ . '\post_changed' ) ) {
		return;
	}

	Queue\load_all();

	require_once __DIR__ . '/authors.php';
	require_once __DIR__ . '/meta.php';
	require_once __DIR__ . '/post-urls.php';
	require_once __DIR__ . '/posts.php';
	require_once __DIR__ . '/settings.php';
	require_once __DIR__ . '/terms.php';
}
