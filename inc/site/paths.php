<?php
/**
 * Turns this site's URLs into paths, and paths into URLs.
 *
 * @internal
 */

namespace Symlinks\Site;

use WP_Post;
use WP_Rewrite;

defined( 'ABSPATH' ) || exit;

/** Symlinks do not work while Settings > Permalinks is set to Plain. */
function has_pretty_permalinks(): bool {
	return (bool) get_option( 'permalink_structure' );
}

/**
 * The URL of a path; empty when there is no path, and under plain permalinks.
 *
 * @param string $tail What follows the path, already encoded.
 */
function path_to_url( string $path, string $tail = '' ): string {
	if ( '' === $path || ! has_pretty_permalinks() ) {
		return '';
	}

	return with_site_rewrite(
		function () use ( $path, $tail ): string {
			global $wp_rewrite;

			$relative = $wp_rewrite->root . encode_path( $path ) . ( '' === $tail ? '' : "/$tail" );
			$is_file  = '' === $tail && preg_match( '#[^/]\.(?=\d*[a-z])[a-z\d]{1,5}$#i', $relative );

			return without_query( home_url( '/' ) ) . ( $is_file ? $relative : user_trailingslashit( $relative, 'single' ) );
		}
	);
}

/**
 * The normalised path of one of this site's pretty URLs.
 *
 * @return string|null Null for another site's URL, and for one that relies on its query string.
 */
function url_to_path( string $url ): ?string {
	$path = relative_to_home( without_query( $url ) );
	$path = null === $path ? null : normalize_encoded( $path );

	return '' === $path && str_contains( $url, '?' ) ? null : $path;
}

/** The start of a permalink structure, up to a tag that gets a slug. For `/blog/%author%/%postname%/` and `ann`, that is `blog/ann`. */
function path_from_structure( string $structure, string $tag, string $slug ): ?string {
	$start = strstr( $structure, $tag, true );

	return false === $start ? null : url_to_path( home_url( $start . $slug ) );
}

/**
 * What follows the home URL in a URL, not normalised. The scheme and `www.` make no difference.
 *
 * @param string $url A full URL without query or fragment.
 * @return string|null Null for another site's URL.
 */
function relative_to_home( string $url ): ?string {
	$pattern = '#^(?:https?:)?//(?:www\.)?([^/]*?)(?::80|:443)?(/.*)?$#isD';

	$are_urls = preg_match( $pattern, $url, $given ) && preg_match( $pattern, without_query( home_url() ), $home );
	if ( ! $are_urls || 0 !== strcasecmp( $given[1], $home[1] ) ) {
		return null;
	}

	return strip_home_path( $given[2] ?? '' );
}

/**
 * Takes the site's folder and `index.php` off a path that starts at the host.
 *
 * @return string|null Null when it lies outside the site's folder.
 */
function strip_home_path( string $path ): ?string {
	$folder = trim( (string) wp_parse_url( home_url(), PHP_URL_PATH ), '/' );
	$path   = ltrim( $path, '/' );

	if ( '' !== $folder && 0 !== stripos( "$path/", "$folder/" ) ) {
		return null;
	}

	return without_index( (string) substr( $path, strlen( $folder ) ) );
}

function is_path_under( string $path, string $base ): bool {
	return str_starts_with( "$path/", "$base/" );
}

/**
 * Whether a path is a post's permalink, perhaps with a tail such as `feed` or `2`.
 *
 * A tail with the post's own slug does not count. At `/programs/mba/mba/`, core finds the page `mba` only by that last segment.
 */
function is_permalink_with_tail( string $path, WP_Post $post ): bool {
	$permalink = post_path( $post );

	return null !== $permalink
		&& is_path_under( $path, $permalink )
		&& ! in_array( normalize_encoded( $post->post_name ), explode( '/', (string) substr( $path, strlen( $permalink ) ) ), true );
}

/** What follows one URL in another, without outer slashes; null when it is not at or below it. */
function rest_after( string $base, string $url ): ?string {
	$base = trailingslashit( $base );

	return 0 === stripos( "$url/", $base ) ? trim( (string) substr( $url, strlen( $base ) ), '/' ) : null;
}

/**
 * The path of a post's permalink, as it is once the post is published, whoever is logged in.
 *
 * @return string|null Empty for the front page; null when the permalink has no path on this site.
 */
function post_path( WP_Post $post ): ?string {
	if ( ! has_pretty_permalinks() ) {
		return normalize_encoded( (string) get_page_uri( $post ) );
	}

	return url_to_path( published_permalink( $post ) );
}

/** A post's permalink as it is once the post is published. Core gives a private post a pretty permalink only for users who may read it. */
function published_permalink( WP_Post $post ): string {
	$published = clone $post;
	if ( 'attachment' !== $post->post_type ) {
		$published->post_status = 'publish';
	}

	return with_site_rewrite( fn() => real_permalink( $published ) );
}

/**
 * A post's own permalink, also where get_permalink() gives a symlink.
 *
 * @param int|WP_Post $post A post or its ID.
 */
function real_permalink( $post ): string {
	return (string) without_context_permalinks( fn() => get_permalink( $post ) );
}

/**
 * @template T
 * @param callable(): T $run
 * @return T
 */
function without_context_permalinks( callable $run ) {
	return Flags::with( Flags::$are_context_permalinks_off, $run );
}

/** The page whose path is empty; 0 when the front page lists posts. */
function front_page_id(): int {
	return 'page' === get_option( 'show_on_front' ) ? (int) get_option( 'page_on_front' ) : 0;
}

/**
 * Runs code under the current site's permalink structure, which switch_to_blog() does not load.
 *
 * @template T
 * @param callable(): T $run
 * @return T
 */
function with_site_rewrite( callable $run ) {
	global $wp_rewrite;

	if ( ! is_multisite() || ! ms_is_switched() || get_option( 'permalink_structure' ) === $wp_rewrite->permalink_structure ) {
		return $run();
	}

	// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Core's link functions read this global. It is put back.
	$original   = $wp_rewrite;
	$wp_rewrite = rewrite_for_current_site( $original );

	try {
		return $run();
	} finally {
		$wp_rewrite = $original;
	}
	// phpcs:enable
}

/**
 * A copy of the rewrite component that has read the current site's permalink structure.
 *
 * @param WP_Rewrite $original That of the site which the request is for.
 */
function rewrite_for_current_site( WP_Rewrite $original ): WP_Rewrite {
	$copy = clone $original;
	$copy->init();
	$copy->endpoints = $original->endpoints;

	return $copy;
}

/** The path of a post's permalink, if the post exists and its type has public URLs. */
function public_post_path( ?WP_Post $post ): ?string {
	return $post && is_post_type_viewable( $post->post_type ) ? post_path( $post ) : null;
}
