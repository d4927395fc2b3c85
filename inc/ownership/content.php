<?php
/**
 * Looks up the post, term, author or date that a rewrite rule asks for.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @param string[]              $types The post types to look among.
 * @param string                $name  The query var that names the post.
 * @param array<string, string> $vars  All of the rule's vars.
 * @return Owner|null
 */
function post_owner( Slugs $slugs, string $path, array $types, string $name, array $vars ): ?array {
	$is_id    = in_array( $name, array( 'p', 'page_id', 'attachment_id' ), true );
	$value    = Slugs::as_stored( $vars[ $name ] );
	$post_ids = $is_id ? array( (int) $value ) : array_keys( array_intersect( $slugs->posts( basename( $value ) ), $types ) );

	foreach ( array_filter( array_map( 'get_post', array_filter( $post_ids ) ) ) as $post ) {
		if ( ! in_array( $post->post_type, $types, true ) || ! is_post_shown( $post, (int) ltrim( $vars['page'] ?? '', '/' ) ) ) {
			continue;
		}

		// Core finds an upload by the last segment of any path.
		$own_name = is_post_type_hierarchical( $types[0] ) ? get_page_uri( $post ) : $post->post_name;
		$is_named = $is_id || ( 'attachment' !== $name && Slugs::as_stored( (string) $own_name ) === $value );

		if ( ( $is_named && matches_query_vars( $post, $vars ) ) || ( '' !== $path && Site\is_permalink_with_tail( $path, $post ) ) ) {
			return owner( 'post', $post->ID );
		}
	}

	return null;
}

function is_post_shown( WP_Post $post, int $page ): bool {
	$is_published = 'attachment' === $post->post_type
		? Site\has_attachment_pages() && is_post_publicly_viewable( $post )
		: in_array( $post->post_status, Site\published_statuses(), true );

	return $is_published && $page <= Site\page_count( $post );
}

/** @param array<string, string> $vars The date, author, slug and terms that a rule asks for. */
function matches_query_vars( WP_Post $post, array $vars ): bool {
	$plain = fn( $value ): string => ltrim( basename( Slugs::as_stored( (string) $value ) ), '0' );
	$facts = array(
		'year'        => mysql2date( 'Y', $post->post_date, false ),
		'monthnum'    => mysql2date( 'n', $post->post_date, false ),
		'day'         => mysql2date( 'j', $post->post_date, false ),
		'name'        => $post->post_name,
		'author_name' => isset( $vars['author_name'] ) ? get_the_author_meta( 'user_nicename', (int) $post->post_author ) : '',
	);

	return ! array_diff_assoc( array_map( $plain, array_intersect_key( $vars, $facts ) ), array_map( $plain, $facts ) )
		&& Site\has_terms_in( $post, $vars );
}

/** @return Owner|null Core finds a term by its last segment, and shows its archive even when it is empty. */
function term_owner( Slugs $slugs, string $taxonomy, string $value ): ?array {
	$slug    = ( 'post_format' === $taxonomy ? 'post-format-' : '' ) . basename( Slugs::as_stored( $value ) );
	$term_id = array_search( $taxonomy, $slugs->terms( $slug ), true );

	return $term_id ? owner( 'term', $term_id ) : null;
}

/** @return Owner|null */
function author_owner( string $nicename ): ?array {
	$user = get_user_by( 'slug', Slugs::as_stored( $nicename ) );

	return $user && is_user_member_of_blog( $user->ID ) ? owner( 'author', $user->ID ) : null;
}

/**
 * The date archive, or the post with a number for a slug that core prefers to it.
 *
 * @param array<string, string> $vars
 * @return Owner|null
 */
function date_owner( Slugs $slugs, array $vars ): ?array {
	global $wpdb;

	$name = wp_resolve_numeric_slug_conflicts( $vars )['name'] ?? null;
	$post = $name ? post_owner( $slugs, '', array( 'post' ), 'name', compact( 'name' ) ) : null;

	$parts = array_map( 'intval', wp_array_slice_assoc( $vars, array( 'year', 'monthnum', 'day' ) ) );
	$first = array_values( $parts ) + array( 0, 1, 1 );
	if ( $post || ! checkdate( $first[1], $first[2], $first[0] ) ) {
		return $post;
	}

	$start = vsprintf( '%04d-%02d-%02d', $first );
	$end   = gmdate( 'Y-m-d', (int) strtotime( "$start +1 " . array( 'year', 'month', 'day' )[ count( $parts ) - 1 ] ) );

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- Plugins filter WP_Query by user and by language.
	$statuses = $wpdb->get_col(
		$wpdb->prepare(
			"SELECT DISTINCT post_status FROM $wpdb->posts WHERE post_type = %s AND post_date >= %s AND post_date < %s",
			$vars['post_type'] ?? 'post',
			"$start 00:00:00",
			"$end 00:00:00"
		)
	);

	return array_intersect( $statuses, Site\published_statuses() ) ? owner( 'archive' ) : null;
}
