<?php
/**
 * Fills the sites of sections.ts and terms.ts.
 */

namespace Symlinks\Tools;

// phpcs:disable WordPress.DB, WordPress.PHP.DiscouragedPHPFunctions -- wp_insert_post() would take a quarter of an hour.

/**
 * Adds posts that are both in a new category and under a new page, and returns the IDs of those two. The first 1,000 posts are arranged.
 */
function seed_section( int $size ): array {
	global $wpdb;

	$parent   = add_page( "section-$size" );
	$category = wp_insert_term( "category-$size", 'category' );
	$entry    = array(
		'type'   => 'parent',
		'parent' => $parent,
	);
	$posts    = $wpdb->prepare( "FROM $wpdb->posts WHERE ID > %d", $parent );

	add_posts( 'post', "unit-$size", $size, 0 );
	$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, 'symlinks', %s $posts", serialize( array( $entry ) ) ) );
	$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->term_relationships (object_id, term_taxonomy_id) SELECT ID, %d $posts", $category['term_taxonomy_id'] ) );
	$wpdb->update( $wpdb->term_taxonomy, array( 'count' => $size ), array( 'term_id' => $category['term_id'] ) );
	update_post_meta( $parent, 'symlinks_order', array_map( 'intval', $wpdb->get_col( "SELECT ID $posts ORDER BY ID LIMIT 1000" ) ) );

	return array(
		'parent'   => $parent,
		'category' => $category['term_id'],
	);
}

/**
 * Adds a tree under a new page. One of its pages has a plain symlink there too.
 */
function seed_tree( int $size ): void {
	$entry = array(
		'type'   => 'parent',
		'parent' => add_page( "program-$size" ),
	);
	$top   = add_page( "handbook-$size" );

	add_posts( 'page', "topic-$size", $size, $top );
	update_post_meta( $top, 'symlinks', array( $entry + array( 'children' => true ) ) );
	update_post_meta( get_page_by_path( "handbook-$size/topic-$size-5" )->ID, 'symlinks', array( $entry ) );
}

function add_page( string $slug, string $content = '' ): int {
	return wp_insert_post(
		array(
			'post_type'    => 'page',
			'post_status'  => 'publish',
			'post_title'   => $slug,
			'post_content' => $content,
		)
	);
}

/**
 * Adds `<prefix>-1` and so on, each a minute older than the one before. `seq_1_to_<n>` is a table that MariaDB makes up.
 */
function add_posts( string $type, string $prefix, int $count, int $parent ): void {
	global $wpdb;

	$slug = "CONCAT('$prefix-', seq)";
	$date = "'2024-01-01' - INTERVAL seq MINUTE";

	$wpdb->query(
		"INSERT INTO $wpdb->posts (post_type, post_parent, post_author, post_name, post_title, post_content, post_date, post_date_gmt,
			post_modified, post_modified_gmt, post_excerpt, to_ping, pinged, post_content_filtered)
		SELECT '$type', $parent, 1, $slug, $slug, CONCAT('<p>About ', $slug, '.</p>'), $date, $date, $date, $date, '', '', '', ''
		FROM seq_1_to_$count"
	);
}
