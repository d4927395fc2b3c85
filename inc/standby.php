<?php
/**
 * Keeps the indexer out of a page view until something needs it. Loading it would be a quarter of what the plugin costs.
 *
 * @package Symlinks
 */

namespace Symlinks\Standby;

use Symlinks\Index\Options;
use Symlinks\Index\Table;

use function Symlinks\bootstrap_indexer;

/**
 * The hooks that announce a write which the indexer has to hear of, on any site and on a network.
 *
 * @internal
 */
const WRITES = array(
	'activate_plugin',
	'deactivate_plugin',
	'added_post_meta',
	'updated_post_meta',
	'deleted_post_meta',
	'delete_post_metadata',
	'update_post_metadata_by_mid',
	'clean_post_cache',
	'wp_after_insert_post',
	'transition_post_status',
	'post_updated',
	'attachment_updated',
	'add_attachment',
	'before_delete_post',
	'after_delete_post',
	'set_object_terms',
	'deleted_term_relationships',
	'created_term',
	'edit_terms',
	'pre_delete_term',
	'user_register',
	'add_user_to_blog',
	'set_user_role',
	'deleted_user',
	'profile_update',
	'updated_option',
	'pre_update_option_rewrite_rules',
);

const NETWORK_WRITES = array(
	'wp_insert_site',
	'wp_initialize_site',
	'wp_update_site',
	'wp_delete_site',
	'wpmu_drop_tables',
);

/**
 * Loads the indexer, or has it wait if this is a page view with no work to do.
 *
 * @internal
 */
function bootstrap(): void {
	if ( ! wp_using_themes() || ! Table\is_ready() || Table\is_behind() || get_option( Options\FLUSH_FLAG ) ) {
		load_indexer();
		return;
	}

	// Early, so that the indexer's own callbacks still get their turn.
	foreach ( is_multisite() ? array_merge( WRITES, NETWORK_WRITES ) : WRITES as $hook ) {
		add_filter( $hook, __NAMESPACE__ . '\load_indexer', PHP_INT_MIN );
	}
}

/**
 * Loads and hooks the indexer, once. Code that a page view can reach calls this before it uses any of it.
 *
 * @internal
 *
 * @param mixed $value Passed on, for the hooks that are filters.
 * @return mixed
 */
function load_indexer( $value = null ) {
	static $is_loaded = false;

	if ( ! $is_loaded ) {
		$is_loaded = true;

		require_once __DIR__ . '/indexer.php';
		bootstrap_indexer();
	}

	return $value;
}
