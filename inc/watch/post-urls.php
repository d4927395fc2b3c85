<?php
/**
 * Compares the index with a post whose URLs may have come, moved or gone. For a post that has no part in any symlink, that is one query.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

const URL_FIELDS = array( 'post_status', 'post_name', 'post_parent', 'post_type', 'post_date', 'post_author' );

/**
 * Follows a post that may have changed.
 *
 * @param WP_Post|null $before As it was, if that is known.
 */
function post_changed( int $post_id, ?WP_Post $before = null ): void {
	if ( ! is_postponed( fn() => post_changed( $post_id, $before ) ) ) {
		$post      = get_post( $post_id );
		$has_moved = $before && url_fields( $before ) !== url_fields( $post );

		compare_with_index( $post_id, $has_moved ? post_patterns( $before, $post ) : array(), $has_moved );
	}
}

/**
 * Follows a post whose URLs are known to be new.
 *
 * @param int|string $post_id
 */
function post_moved( $post_id ): void {
	if ( $post_id > 0 && ! is_postponed( fn() => post_moved( $post_id ) ) ) {
		compare_with_index( (int) $post_id, post_patterns( get_post( (int) $post_id ) ), true );
	}
}

/** Follows a post that is new, or that may have been changed by SQL. Nothing says what it was before. */
function post_may_have_moved( int $post_id ): void {
	if ( ! is_postponed( fn() => post_may_have_moved( $post_id ) ) ) {
		compare_with_index( $post_id, post_patterns( get_post( $post_id ) ), false );
	}
}

/**
 * Permalinks cannot be worked out before `init`. This has a function called again once WordPress has loaded.
 *
 * @param callable(): void $call_again
 */
function is_postponed( callable $call_again ): bool {
	$site_id = get_current_blog_id();

	return ! did_action( 'init' ) && add_action( 'wp_loaded', fn() => Site\on_site( $site_id, $call_again ), 15 );
}

/** @param string[] $patterns For the paths where the post's URLs are and were. */
function compare_with_index( int $post_id, array $patterns, bool $has_moved ): void {
	$post = $post_id > 0 ? get_post( $post_id ) : null;

	if ( $post_id < 1 || ( $post && ( 'revision' === $post->post_type || is_being_trashed( $post ) ) ) ) {
		return;
	}

	// One save fires many hooks. The later ones have nothing to do unless they bring a new path or new patterns.
	$path = (string) Site\public_post_path( $post );
	$last = last_comparison( $post_id );
	if ( $last && $last['path'] === $path && ! array_diff( $patterns, $last['patterns'] ) ) {
		return;
	}

	Queue\try_writing(
		function () use ( $post_id, $path, $patterns, $has_moved ): void {
			$relations = Index\relations_of( $post_id, $path, $patterns );

			if ( $relations['is_related'] ) {
				$patterns = sync_related_post( $post_id, $path, $patterns, $has_moved || $relations['is_at_live_path'] );
			}
			last_comparison( $post_id, compact( 'path', 'patterns' ) );
		}
	);
}

/**
 * Syncs a post, and the posts with a symlink at one of its URLs if those have moved.
 *
 * @param string[] $patterns
 * @return string[] The patterns that were used.
 */
function sync_related_post( int $post_id, string $path, array $patterns, bool $has_moved ): array {
	// The object cache may have shown the post as it was.
	Index\uncache_outdated_posts( array( $post_id ) );
	$post      = get_post( $post_id );
	$has_moved = $has_moved || (string) Site\public_post_path( $post ) !== $path;
	$patterns  = $has_moved ? array_values( array_unique( array_merge( $patterns, post_patterns( $post ) ) ) ) : array();

	if ( $patterns ) {
		Queue\enqueue_where( Index\path_like_condition( $patterns ), ...$patterns );
	}
	Queue\sync_posts( $post_id );

	return $patterns;
}

/**
 * What the index was last compared with, if that was this post. A new write to any post clears it.
 *
 * @param array{path: string, patterns: string[]}|null ...$replacement The new value, if it changes.
 * @return array{path: string, patterns: string[]}|null
 */
function last_comparison( int $post_id, ?array ...$replacement ): ?array {
	static $last = array();

	$key  = get_current_blog_id() . ":$post_id";
	$last = $replacement ? array( $key => $replacement[0] ) : $last;

	return $last[ $key ] ?? null;
}

/** On the way to the trash, core changes the slug before the status. */
function is_being_trashed( WP_Post $post ): bool {
	return 'trash' !== $post->post_status
		&& str_ends_with( $post->post_name, '__trashed' )
		&& metadata_exists( 'post', $post->ID, '_wp_desired_post_slug' );
}

/**
 * The fields of a post that its URLs depend on.
 *
 * @return array<int|string>
 */
function url_fields( ?WP_Post $post ): array {
	if ( ! $post ) {
		return array();
	}

	return wp_array_slice_assoc( get_object_vars( $post ), URL_FIELDS ) + array( Site\page_count( $post ) );
}

/**
 * Patterns for the paths that depend on a post: its own, its descendants', and its date archives'.
 *
 * @return list<string>
 */
function post_patterns( ?WP_Post ...$versions ): array {
	$patterns = array();

	foreach ( array_filter( $versions ) as $post ) {
		if ( null !== Site\public_post_path( $post ) ) {
			$patterns[] = Index\patterns_under( ...post_base_paths( $post ) );
			$patterns[] = Index\patterns_by_rules( $post->post_name );
			$patterns[] = Index\patterns_at( ...date_archive_paths( $post ) );
		}
	}

	return array_values( array_unique( array_merge( ...$patterns ) ) );
}

/** @return list<string|null> The paths at which, or below which, a post and its descendants answer. */
function post_base_paths( WP_Post $post ): array {
	if ( '' === $post->post_name ) {
		return array();
	}

	// The front page's descendants are below its slug, not below its permalink.
	return array( Site\public_post_path( $post ), 'page' === $post->post_type ? Site\normalize_encoded( (string) get_page_uri( $post ) ) : null );
}

/** @return list<string|null> */
function date_archive_paths( WP_Post $post ): array {
	list( $year, $month, $day ) = array_map( 'intval', explode( '-', "$post->post_date--" ) );

	$links = fn(): array => array( get_year_link( $year ), get_month_link( $year, $month ), get_day_link( $year, $month, $day ) );

	return 'post' === $post->post_type ? array_map( 'Symlinks\Site\url_to_path', Site\with_site_rewrite( $links ) ) : array();
}
