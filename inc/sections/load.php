<?php
/**
 * What a theme sees of a parent and the posts under it. A parent is a post or a term.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/blocks.php';
require_once __DIR__ . '/listing.php';
require_once __DIR__ . '/view.php';

function bootstrap(): void {
	bootstrap_blocks();
	bootstrap_listing();

	add_action( 'wp', __NAMESPACE__ . '\start_visit' );
	add_filter( 'comment_post_redirect', lazy( 'return_from_comment' ), 10, 2 );

	// Before the editor's `meta` field is built from the registered keys.
	add_action( 'rest_api_init', __NAMESPACE__ . '\load_rest', 5 );
}

/** Loads the files that only a page in a section, or a page with one of our blocks, needs. */
function load_all(): void {
	require_once __DIR__ . '/class-section-parent.php';
	require_once __DIR__ . '/class-post-parent.php';
	require_once __DIR__ . '/class-term-parent.php';
	require_once __DIR__ . '/class-section.php';
	require_once __DIR__ . '/adjacent-posts.php';
	require_once __DIR__ . '/block-menus.php';
	require_once __DIR__ . '/classic-menus.php';
	require_once __DIR__ . '/context-permalinks.php';
	require_once __DIR__ . '/links.php';
	require_once __DIR__ . '/parent-blocks.php';
	require_once __DIR__ . '/parents.php';
	require_once __DIR__ . '/query-loop.php';
	require_once __DIR__ . '/shortcodes.php';
	require_once __DIR__ . '/theme.php';
	require_once __DIR__ . '/trail.php';
	require_once __DIR__ . '/typed-links.php';
	require_once __DIR__ . '/way-back.php';
}

/** A callback that loads the rest of this folder, then calls one of its functions. */
function lazy( string $function_name ): callable {
	return Site\lazy_callback( __NAMESPACE__ . '\load_all', __NAMESPACE__ . "\\$function_name" );
}

function load_rest(): void {
	load_all();
	require_once __DIR__ . '/previews.php';
	require_once __DIR__ . '/rest.php';

	bootstrap_previews();
	bootstrap_rest();
}

/** Adds the hooks that keep a visitor in a section, once the main query has shown that they are in one. */
function start_visit(): void {
	current_section( null );

	$route     = Routing\current_route();
	$viewed_id = viewed_post_id();
	$is_parent = may_be_parent( $viewed_id ) || viewed_term();

	if ( ! ( $route || $is_parent ) || is_admin() || is_feed() || get_query_var( 'sitemap' ) || ! Site\has_pretty_permalinks() ) {
		return;
	}

	if ( $route ) {
		require_once __DIR__ . '/way-back.php';
		bootstrap_way_back();
	}

	$has_parent = $route && ( $route->row->parent_id || $route->term_id );
	$is_in_tree = $route && $route->row->children;

	if ( $is_parent || $has_parent || $is_in_tree ) {
		load_all();
		current_section( new Section( $route->post_id ?? $viewed_id, viewed_parent(), $route ) );
		bootstrap_context_permalinks();
		bootstrap_trail();
	}
	if ( $has_parent ) {
		bootstrap_adjacent_posts();
		bootstrap_block_menus();
		bootstrap_classic_menus();
		bootstrap_theme();
	}
	if ( $is_in_tree ) {
		bootstrap_typed_links();
	}
}
