<?php
/**
 * The one rule of routing: a symlink answers only where WordPress found nothing.
 *
 * WordPress then parses a second time, with the permalink in place of the symlink's path.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Site;
use WP;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

function bootstrap_request(): void {
	add_filter( 'do_parse_request', __NAMESPACE__ . '\start_request', PHP_INT_MIN, 2 );
	add_filter( 'do_parse_request', __NAMESPACE__ . '\before_rules_are_matched', PHP_INT_MAX );
	add_filter( 'query_vars', __NAMESPACE__ . '\after_rules_are_matched', PHP_INT_MIN );
	add_filter( 'posts_pre_query', __NAMESPACE__ . '\skip_needless_query', PHP_INT_MAX, 2 );
	add_filter( 'posts_results', __NAMESPACE__ . '\note_found_post', PHP_INT_MAX, 2 );

	// Last, so that another plugin can claim the request first.
	add_filter( 'pre_handle_404', __NAMESPACE__ . '\maybe_follow_symlink', PHP_INT_MAX );
}

/**
 * Notes a new request. A parse that we or another plugin start from inside a hook belongs to the request under way.
 *
 * @param mixed $should_parse Passed on.
 * @param WP    $wp
 * @return mixed
 */
function start_request( $should_parse, $wp ) {
	$request = request();

	if ( $wp === $GLOBALS['wp'] && ! ( $request && ( $request->is_parsing_again || $request->includes_current_parse() ) ) ) {
		request( new Request( $GLOBALS['wp_the_query'], $GLOBALS['wp_rewrite'] ) );
	}

	return $should_parse;
}

/**
 * Hides the symlinks' stored rules from the parser, so that they cannot shadow real content.
 *
 * @param mixed $should_parse Passed on.
 * @return mixed
 */
function before_rules_are_matched( $should_parse ) {
	if ( $should_parse ) {
		Site\hide_symlink_rules();

		// A plugin may regenerate the rules instead of reading the stored ones, as Redirection does.
		add_filter( 'rewrite_rules_array', 'Symlinks\Site\other_rules', PHP_INT_MAX );
	}

	return $should_parse;
}

/**
 * Shows the rules again, and notes which URI core matched them against.
 *
 * @param mixed $vars Passed on.
 * @return mixed
 */
function after_rules_are_matched( $vars ) {
	Site\show_symlink_rules();
	remove_filter( 'rewrite_rules_array', 'Symlinks\Site\other_rules', PHP_INT_MAX );

	$request = request();
	if ( $request ) {
		$request->matched ??= Request::server_paths();
	}

	return $vars;
}

/**
 * When no rule matches, core still queries the latest posts. That query is wasted if a symlink is about to be tried.
 *
 * @param mixed $posts
 * @return mixed
 */
function skip_needless_query( $posts, WP_Query $query ) {
	$request = $query->is_404() && $query->is_main_query() ? request() : null;

	return null === $posts && $request && ! $request->is_parsing_again && $request->routes()->valid() ? array() : $posts;
}

/**
 * Notes the post before core withholds it. A private post is real content, also for a visitor who may not read it.
 *
 * @param mixed $posts Passed on.
 * @return mixed
 */
function note_found_post( $posts, WP_Query $query ) {
	$request = $query->is_singular() && $query->is_main_query() ? request() : null;

	if ( $request && is_array( $posts ) && ( $posts[0] ?? null ) instanceof WP_Post ) {
		$request->remember_post( $query, $posts[0] );
	}

	return $posts;
}

/**
 * Follows the symlink at the requested path, if WordPress found nothing there.
 *
 * @param mixed $is_handled Whether another plugin has decided between 200 and 404.
 * @return mixed
 */
function maybe_follow_symlink( $is_handled ) {
	global $wp, $wp_query;

	$request = request();
	if ( ! $request || '' === $request->path || $request->is_parsing_again || ( false !== $is_handled && ! is_404() ) ) {
		return $is_handled;
	}

	$is_found = ! may_be_found_by_query_string( $wp_query ) && has_found_something( $wp, $wp_query, $request->post_found_by( $wp_query ) );
	$post_id  = $is_found ? post_found_away_from_permalink( $request ) : 0;

	if ( $is_found && ! $post_id ) {
		return $is_handled;
	}

	$request->restore_rewrite();

	if ( ! $request->routes()->valid() ) {
		return $is_handled;
	}

	load_following();

	return follow_routes( $request, $post_id ) ? true : $is_handled;
}
