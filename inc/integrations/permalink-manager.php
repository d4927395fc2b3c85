<?php
/**
 * Permalink Manager: its custom URIs count as real content, and it does not redirect symlinks.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Index;
use Symlinks\Ownership;
use Symlinks\Queue;
use Symlinks\Routing;
use Symlinks\Site;
use Symlinks\Watch;

defined( 'ABSPATH' ) || exit;

/** If more URIs than this change at once, the whole index is rebuilt. */
const PERMALINK_MANAGER_MAX_CHANGES = 100;

function bootstrap_permalink_manager(): void {
	add_filter( 'symlinks/path_owner', __NAMESPACE__ . '\permalink_manager_find_owner', 10, 2 );
	add_action( 'add_option_permalink-manager-uris', fn( $name, $uris ) => permalink_manager_uris_changed( array(), $uris ), 10, 2 );
	add_action( 'update_option_permalink-manager-uris', __NAMESPACE__ . '\permalink_manager_uris_changed', 10, 2 );

	add_filter( 'permalink_manager_detected_element_id', __NAMESPACE__ . '\permalink_manager_keep_symlink', 10, 3 );
	add_filter( 'permalink_manager_filter_redirect', __NAMESPACE__ . '\permalink_manager_stay_on_symlink', 10, 2 );
}

/**
 * Finds the post or term that has a path as its custom URI, with or without a tail.
 *
 * @param Owner|null $owner What the rewrite rules have at the path.
 * @return Owner|null
 */
function permalink_manager_find_owner( ?array $owner, string $path ): ?array {
	foreach ( $owner ? array() : Routing\path_splits( Site\encode_path( $path ) ) as $split ) {
		$element = permalink_manager_element_at( $split['path'] );

		if ( str_starts_with( $element, 'tax-' ) && '' === $split['rest'] ) {
			return Ownership\owner( 'term', (int) substr( $element, 4 ) );
		}
		if ( is_numeric( $element ) && permalink_manager_answers( (int) $element, $split['path'], $split['rest'] ) ) {
			return Ownership\owner( 'post', (int) $element );
		}
	}

	return $owner;
}

/** Who has a path in Permalink Manager's list of URIs: a post's ID, or `tax-` and a term's ID. Empty if nobody has. */
function permalink_manager_element_at( string $path ): string {
	static $uris, $elements;

	$current = (array) ( $GLOBALS['permalink_manager_uris'] ?? array() );

	if ( $current !== $uris ) {
		$uris     = $current;
		$paths    = array_map( 'Symlinks\Site\normalize_encoded', array_filter( $uris, 'is_string' ) );
		$elements = array_flip( array_filter( $paths, 'is_string' ) );
	}

	// The list stores a URI without its language prefix.
	$unprefixed = $elements[ explode( '/', $path, 2 )[1] ?? $path ] ?? '';

	return (string) ( $elements[ $path ] ?? ( is_numeric( $unprefixed ) ? $unprefixed : '' ) );
}

/**
 * Whether a post is really at a path and tail. The list also keeps URIs of drafts and of posts that it no longer manages.
 *
 * @param string $tail What follows the path, such as a page number.
 */
function permalink_manager_answers( int $post_id, string $path, string $tail ): bool {
	$post = get_post( $post_id );

	if ( ! $post || ! in_array( get_post_status( $post ), Site\published_statuses(), true ) || Site\post_path( $post ) !== $path ) {
		return false;
	}

	return is_numeric( $tail ) ? (int) $tail <= Site\page_count( $post ) : in_array( $tail, array( '', 'feed', 'embed' ), true );
}

/**
 * Updates the index when custom URIs change, which happens without a save of their posts.
 *
 * @param mixed $before URIs by element, as they were.
 * @param mixed $after  As they are.
 */
function permalink_manager_uris_changed( $before, $after ): void {
	$before  = array_filter( (array) $before, 'is_string' );
	$after   = array_filter( (array) $after, 'is_string' );
	$changed = array_diff_assoc( $after, $before ) + array_diff_key( $before, $after );

	Watch\load_all();

	if ( count( $changed ) > PERMALINK_MANAGER_MAX_CHANGES ) {
		Queue\enqueue_rebuild();
		return;
	}

	foreach ( $changed as $element => $uri ) {
		if ( is_int( $element ) ) {
			Watch\post_moved( $element );
		} else {
			$term_ids = array( (int) substr( $element, 4 ) );
			$path     = Site\normalize_encoded( $uri );

			Queue\sync_paths( Index\patterns_under( $path ), 'term', $term_ids );
		}
	}
}

/**
 * Keeps url_to_postid() from reading the symlink `news/2024` as page 2024 of `news`. A request needs no help: there, page 2024 is a 404.
 *
 * @param mixed $element What Permalink Manager found, or false.
 * @param mixed $parts
 * @param mixed $path    The path that it looked up.
 * @return mixed
 */
function permalink_manager_keep_symlink( $element, $parts, $path ) {
	$is_asked = $element && doing_filter( 'url_to_postid' ) && ! Site\Flags::$are_symlink_rules_hidden;

	return $is_asked && Routing\resolve( (string) $path ) ? false : $element;
}

/**
 * Cancels the redirects that `do_not_redirect` does not stop. The redirect to HTTPS or `www.` is allowed, because it keeps the path.
 *
 * @param mixed $url  Where Permalink Manager wants to redirect.
 * @param mixed $type Why.
 * @return mixed Empty cancels the redirect.
 */
function permalink_manager_stay_on_symlink( $url, $type ) {
	return 'www_redirect' !== $type && Routing\current_route() ? '' : $url;
}
