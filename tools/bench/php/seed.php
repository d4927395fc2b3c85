<?php
/**
 * Fills the benchmark's site. See seed.ts.
 */

namespace Symlinks\Tools;

// phpcs:disable WordPress.DB, WordPress.PHP.DiscouragedPHPFunctions -- A million calls of wp_insert_post() would take hours.

/**
 * Adds courses until there are this many.
 */
function seed_courses( int $count ): void {
	global $wpdb;

	$have = (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type = 'course'" );
	$id   = (int) $wpdb->get_var( "SELECT MAX(ID) FROM $wpdb->posts" );
	$post = fn( int $id, string $type, string $slug ): string => "($id, '$type', '$slug', '$slug', '<p>About $slug.</p>', 1, NOW(), NOW(), NOW(), NOW(), '', '', '', '')";

	for ( $first = $have; $first < $count; $first += 100 ) {
		$parent = ++$id;
		$posts  = array( $post( $parent, 'page', 'program-' . intdiv( $first, 100 ) ) );
		$meta   = array();

		foreach ( range( $first, min( $first + 100, $count ) - 1 ) as $number ) {
			$type    = $number < 100 ? 'parent' : array( 'parent', 'parent-slug', 'slug' )[ $number % 3 ];
			$slug    = "online/unit-$number";
			$posts[] = $post( ++$id, 'course', "course-$number" );
			$meta[]  = $wpdb->prepare( "(%d, 'symlinks', %s)", $id, serialize( array( compact( 'type', 'parent', 'slug' ) ) ) );
		}

		$wpdb->query( "INSERT INTO $wpdb->posts (ID, post_type, post_name, post_title, post_content, post_author, post_date, post_date_gmt, post_modified, post_modified_gmt, post_excerpt, to_ping, pinged, post_content_filtered) VALUES " . implode( ',', $posts ) );
		$wpdb->query( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) VALUES " . implode( ',', $meta ) );
	}

	$wpdb->query( "ANALYZE TABLE $wpdb->posts, $wpdb->postmeta" );
}
