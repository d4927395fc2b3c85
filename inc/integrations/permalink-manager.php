<?php
/**
 * Permalink Manager: its custom URIs are real content, and it leaves symlinks where they are.
 *
 * @internal
 */

namespace Symlinks\Integrations\Permalink_Manager;

use Symlinks\Index\Changes;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Stale;
use Symlinks\Ownership;
use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Routing;
use Symlinks\Rules;
use Symlinks\Spelling;
use Symlinks\Watch\Moves;

/** When more URIs than this change at once, a rebuild follows them. */
const MAX_FOLLOWED = 100;

function bootstrap(): void {
	add_filter( 'symlinks/path_owner', __NAMESPACE__ . '\find_owner', 10, 2 );
	add_action( 'add_option_permalink-manager-uris', fn( $name, $uris ) => uris_changed( array(), $uris ), 10, 2 );
	add_action( 'update_option_permalink-manager-uris', __NAMESPACE__ . '\uris_changed', 10, 2 );

	add_filter( 'permalink_manager_detected_element_id', __NAMESPACE__ . '\keep_symlink', 10, 3 );
	add_filter( 'permalink_manager_filter_redirect', __NAMESPACE__ . '\stay_on_symlink', 10, 2 );
}

/**
 * Finds the post or term that has a path as its custom URI, with or without a tail.
 *
 * @param Owner|null $owner What the rewrite rules have at the path.
 * @return Owner|null
 */
function find_owner( ?array $owner, string $path ): ?array {
	foreach ( $owner ? array() : Routing\readings( Spelling\encode( $path ) ) as $split ) {
		$element = element_at( $split['path'] );

		if ( str_starts_with( $element, 'tax-' ) && '' === $split['rest'] ) {
			return Ownership\owner( 'term', (int) substr( $element, 4 ) );
		}
		if ( is_numeric( $element ) && answers( (int) $element, $split['path'], $split['rest'] ) ) {
			return Ownership\owner( 'post', (int) $element );
		}
	}

	return $owner;
}

/** The post's ID, or `tax-` and the term's, that has a path in the list of URIs; empty for none. */
function element_at( string $path ): string {
	static $uris, $elements;

	$current = (array) ( $GLOBALS['permalink_manager_uris'] ?? array() );

	if ( $current !== $uris ) {
		$uris     = $current;
		$paths    = array_map( 'Symlinks\Spelling\normalize_encoded', array_filter( $uris, 'is_string' ) );
		$elements = array_flip( array_filter( $paths, 'is_string' ) );
	}

	// The list leaves out a language prefix.
	$unprefixed = $elements[ explode( '/', $path, 2 )[1] ?? $path ] ?? '';

	return (string) ( $elements[ $path ] ?? ( is_numeric( $unprefixed ) ? $unprefixed : '' ) );
}

/**
 * Whether a post is really at a path and tail. The list also keeps URIs of drafts and of posts that it no longer manages.
 *
 * @param string $tail What follows it.
 */
function answers( int $post_id, string $path, string $tail ): bool {
	$post = get_post( $post_id );

	if ( ! $post || ! in_array( get_post_status( $post ), Posts\published_statuses(), true ) || Paths\of_post( $post ) !== $path ) {
		return false;
	}

	return is_numeric( $tail ) ? (int) $tail <= Posts\page_count( $post ) : in_array( $tail, array( '', 'feed', 'embed' ), true );
}

/**
 * Tells the index of permalinks that changed without a save of their posts.
 *
 * @param mixed $before URIs by element, as they were.
 * @param mixed $after  As they are.
 */
function uris_changed( $before, $after ): void {
	$before  = array_filter( (array) $before, 'is_string' );
	$after   = array_filter( (array) $after, 'is_string' );
	$changed = array_diff_assoc( $after, $before ) + array_diff_key( $before, $after );

	if ( count( $changed ) > MAX_FOLLOWED ) {
		Changes\apply( fn() => Rebuild\schedule() );
		return;
	}

	foreach ( $changed as $element => $uri ) {
		if ( is_int( $element ) ) {
			Moves\moved( $element );
		} else {
			$term_ids = array( (int) substr( $element, 4 ) );
			$path     = Spelling\normalize_encoded( $uri );

			Changes\recheck( fn(): int => Stale\mark_taken_by( 'term', $term_ids ) + Stale\mark_under( $path ) );
		}
	}
}

/**
 * Keeps url_to_postid() from reading the symlink `news/2024` as page 2024 of `news`. A request finds no such page by itself.
 *
 * @param mixed $element What it found, or false.
 * @param mixed $parts
 * @param mixed $path    The path that it looked up.
 * @return mixed
 */
function keep_symlink( $element, $parts, $path ) {
	$is_asked = $element && doing_filter( 'url_to_postid' ) && ! Rules\are_ours_hidden();

	return $is_asked && Routing\resolve( (string) $path ) ? false : $element;
}

/**
 * Cancels the redirects that `do_not_redirect` does not stop. The one to HTTPS or `www.` keeps the path.
 *
 * @param mixed $url  Where it wants to redirect.
 * @param mixed $type Why.
 * @return mixed Empty cancels the redirect.
 */
function stay_on_symlink( $url, $type ) {
	return 'www_redirect' !== $type && Routing\current_route() ? '' : $url;
}
