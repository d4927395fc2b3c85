<?php
/**
 * Where a post answers, as far as the index has to mind.
 *
 * @internal
 */

namespace Symlinks\Watch\Addresses;

use Symlinks\Index\Patterns;
use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Spelling;
use WP_Post;

/**
 * What a post's URLs are made of.
 *
 * @return array<int|string>
 */
function makings( ?WP_Post $post ): array {
	if ( ! $post ) {
		return array();
	}

	$fields = array( 'post_status', 'post_name', 'post_parent', 'post_type', 'post_date', 'post_author' );

	return wp_array_slice_assoc( get_object_vars( $post ), $fields ) + array( Posts\page_count( $post ) );
}

/** The path of a post's permalink, if its type has public URLs. */
function path( ?WP_Post $post ): ?string {
	return $post && is_post_type_viewable( $post->post_type ) && did_action( 'init' ) ? Paths\of_post( $post ) : null;
}

/**
 * Patterns for the paths that depend on a post: its own, its descendants', and its date archives'.
 *
 * @return list<string>
 */
function patterns( ?WP_Post ...$versions ): array {
	$patterns = array();

	foreach ( array_filter( $versions ) as $post ) {
		if ( null !== path( $post ) ) {
			$patterns[] = Patterns\under( ...bases( $post ) );
			$patterns[] = Patterns\by_rules( $post->post_name );
			$patterns[] = Patterns\at( ...date_archives( $post ) );
		}
	}

	return array_values( array_unique( array_merge( ...$patterns ) ) );
}

/** @return list<string|null> The paths at which, or below which, a post and its descendants answer. */
function bases( WP_Post $post ): array {
	if ( '' === $post->post_name ) {
		return array();
	}

	// The front page's descendants are below its slug, not below its permalink.
	return array( path( $post ), 'page' === $post->post_type ? Spelling\normalize_encoded( (string) get_page_uri( $post ) ) : null );
}

/** @return list<string|null> */
function date_archives( WP_Post $post ): array {
	list( $year, $month, $day ) = array_map( 'intval', explode( '-', "$post->post_date--" ) );

	$links = fn(): array => array( get_year_link( $year ), get_month_link( $year, $month ), get_day_link( $year, $month, $day ) );

	return 'post' === $post->post_type ? array_map( 'Symlinks\Paths\from_url', Paths\with_site_rewrite( $links ) ) : array();
}
