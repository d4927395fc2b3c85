<?php
/**
 * Fills a new site with the demo's content.
 */

namespace Symlinks\Tools;

/**
 * Replaces WordPress's sample content with the posts and templates of content.ts.
 */
function seed_demo( array $posts, array $templates, string $css ): void {
	wp_set_current_user( 1 );
	update_option( 'blogname', 'Harbor Business School' );
	update_option( 'blogdescription', 'A made-up school that shows what Symlinks does.' );
	update_option( 'symlinks_taxonomies', array( 'category' ) );
	wp_update_custom_css_post( $css );

	foreach ( array_merge( get_posts(), get_pages() ) as $sample ) {
		wp_delete_post( $sample->ID, true );
	}

	// The editor starts with the Symlinks panel open.
	foreach ( get_users() as $user ) {
		$preferences = array_merge_recursive( get_user_option( 'persisted_preferences', $user->ID ), array( 'core' => array( 'openPanels' => array( 'symlinks/panel' ) ) ) );
		update_user_option( $user->ID, 'persisted_preferences', $preferences );
	}

	$ids = array();
	foreach ( $posts as $post ) {
		$ids[ $post['slug'] ] = publish( $post, $ids );
	}
	foreach ( array_column( array_filter( $posts, fn( array $post ): bool => isset( $post['order'] ) ), 'order', 'slug' ) as $slug => $order ) {
		update_post_meta( $ids[ $slug ], 'symlinks_order', array_values( wp_array_slice_assoc( $ids, $order ) ) );
	}
	update_option( 'show_on_front', 'page' );
	update_option( 'page_on_front', $ids['home'] );

	foreach ( $templates as $template ) {
		wp_set_object_terms( publish( $template, $ids ), get_stylesheet(), 'wp_theme' );
	}
}

/**
 * Publishes one post, given the IDs of the earlier ones by slug.
 */
function publish( array $post, array $ids ): int {
	$with_parent_id = fn( array $item ): array => isset( $item['parent'] ) ? array_replace( $item, array( 'parent' => $ids[ $item['parent'] ] ) ) : $item;

	$id = wp_insert_post(
		wp_slash(
			array(
				'post_type'    => $post['type'],
				'post_name'    => $post['slug'],
				'post_title'   => $post['title'],
				'post_content' => serialize_blocks( resolve_pattern_blocks( parse_blocks( $post['content'] ) ) ),
				'post_parent'  => $with_parent_id( $post )['parent'] ?? 0,
				'post_date'    => gmdate( 'Y-m-d H:i:s', time() - DAY_IN_SECONDS + count( $ids ) ),
				'post_status'  => 'publish',
				'meta_input'   => array_filter( array( 'symlinks' => array_map( $with_parent_id, $post['symlinks'] ?? array() ) ) ),
			)
		)
	);

	wp_set_object_terms( $id, $post['categories'] ?? array(), 'category' );

	return $id;
}
