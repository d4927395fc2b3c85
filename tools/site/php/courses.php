<?php
/**
 * A `course` post type at /courses/. It has no custom-fields support, which symlinks must not need.
 */

add_action(
	'init',
	static function (): void {
		register_post_type(
			'course',
			array(
				'labels'       => array(
					'name'          => 'Courses',
					'singular_name' => 'Course',
					'add_new_item'  => 'Add Course',
					'edit_item'     => 'Edit Course',
					'view_item'     => 'View Course',
					'view_items'    => 'View Courses',
					'search_items'  => 'Search Courses',
				),
				'public'       => true,
				'show_in_rest' => true,
				'has_archive'  => true,
				'menu_icon'    => 'dashicons-welcome-learn-more',
				'rewrite'      => array( 'slug' => 'courses' ),
				'supports'     => array( 'title', 'editor', 'excerpt', 'author', 'revisions' ),
			)
		);
	}
);
