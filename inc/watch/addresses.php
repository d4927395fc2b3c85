<?php
/**
 * Where a post answers, as far as the index has to mind.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * What a post's URLs are made of.
 *
 * @return array<int|string>
 */
function url_fields( ?WP_Post $post ): array {
	if ( ! $post ) {
		return array();
	}

	$fields = array( 'post_status', 'post_name', 'post_parent', 'post_type', 'post_date', 'post_author' );

	return wp_array_slice_assoc( get_object_vars( $post ), $fields ) + array( Site\page_count( $post ) );
}

/** The path of a post's permalink, if its type has public URLs. */
function permalink_path( ?WP_Post $post ): ?string {
	return $post && is_post_type_viewable( $post->post_type ) && did_action( 'init' ) ? Site\post_path( $post ) : null;
}

/**
 * Patterns for the paths that depend on a post: its own, its descendants', and its date archives'.
 *
 * @return list<string>
 */
function post_patterns( ?WP_Post ...$versions ): array {
	$patterns = array();

	foreach ( array_filter( $versions ) as $post ) {
		if ( null !== permalink_path( $post ) ) {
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
	return array( permalink_path( $post ), 'page' === $post->post_type ? Site\normalize_encoded( (string) get_page_uri( $post ) ) : null );
}

/** @return list<string|null> */
function date_archive_paths( WP_Post $post ): array {
	list( $year, $month, $day ) = array_map( 'intval', explode( '-', "$post->post_date--" ) );

	$links = fn(): array => array( get_year_link( $year ), get_month_link( $year, $month ), get_day_link( $year, $month, $day ) );

	return 'post' === $post->post_type ? array_map( 'Symlinks\Site\url_to_path', Site\with_site_rewrite( $links ) ) : array();
}
