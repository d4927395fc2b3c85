<?php
/**
 * Names a post by its type and slug, such as `page:programs/mba`, and finds it by that name.
 * Unlike an ID or a permalink, the name is the same on a site with other IDs or another permalink structure.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Index;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/** What core appends to the slug of a post in the trash. */
const TRASH_SUFFIX = '/__trashed(?:-\d+)?$/';

function type_and_slug( WP_Post $post ): string {
	$slugs = array( own_slug( $post ) );

	foreach ( is_post_type_hierarchical( $post->post_type ) ? get_post_ancestors( $post ) : array() as $ancestor_id ) {
		$ancestor = get_post( $ancestor_id );
		array_unshift( $slugs, $ancestor ? own_slug( $ancestor ) : '' );
	}

	return "$post->post_type:" . Site\normalize_encoded( implode( '/', $slugs ) );
}

/** The slug that a post has when it is published. A draft gets it from its title. */
function own_slug( WP_Post $post ): string {
	$slug = (string) preg_replace( TRASH_SUFFIX, '', $post->post_name );

	return '' === $slug ? sanitize_title( $post->post_title ) : $slug;
}

/**
 * @param list<string> $names Results of type_and_slug(). Empty ones are ignored.
 * @return array<string, non-empty-list<WP_Post>> The posts that have each name.
 */
function find_by_type_and_slug( array $names ): array {
	$paths = array_map( fn( string $name ): string => explode( ':', $name, 2 )[1] ?? '', $names );
	$found = array();

	foreach ( posts_with_slugs( $paths ) as $post ) {
		$found[ type_and_slug( $post ) ][] = $post;
	}

	return $found;
}

/**
 * The posts of any type and status whose own_slug() is the last segment of one of some paths.
 * This asks the database directly, because plugins filter WP_Query by user and by language.
 *
 * @param list<string> $paths Normalised paths.
 * @return WP_Post[]
 */
function posts_with_slugs( array $paths ): array {
	global $wpdb;

	$to_stored = fn( string $path ): string => strtolower( Site\encode_path( wp_basename( "/$path" ) ) );
	$slugs     = array_unique( array_map( $to_stored, array_diff( $paths, array( '' ) ) ) );
	if ( ! $slugs ) {
		return array();
	}

	$stored   = array_unique( array_merge( $slugs, array_map( fn( string $slug ): string => "{$slug}__trashed", $slugs ) ) );
	$post_ids = Index\select_ids( "SELECT ID FROM $wpdb->posts WHERE post_name IN (%s)", array_values( $stored ) );
	$wanted   = array_flip( $slugs );

	foreach ( Index\select( "SELECT ID, post_title FROM $wpdb->posts WHERE post_name IN ('', '__trashed') AND post_status <> 'auto-draft'" ) as $draft ) {
		if ( isset( $wanted[ sanitize_title( $draft['post_title'] ) ] ) ) {
			$post_ids[] = (int) $draft['ID'];
		}
	}

	_prime_post_caches( $post_ids, false, false );

	return array_filter( array_map( 'get_post', $post_ids ) );
}
