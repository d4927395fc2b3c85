<?php
/**
 * [program_courses] lists the courses that have a live symlink under the page being viewed.
 */

add_shortcode(
	'program_courses',
	static function (): string {
		if ( ! function_exists( 'Symlinks\get_symlinks' ) ) {
			return '';
		}

		$courses = get_posts(
			array(
				'post_type'   => 'course',
				'numberposts' => 100,
				'orderby'     => 'title',
				'order'       => 'ASC',
			)
		);
		$here    = array(
			'parent' => get_queried_object_id(),
			'state'  => 'live',
		);
		$items   = '';

		foreach ( $courses as $course ) {
			if ( wp_list_filter( Symlinks\get_symlinks( $course ), $here ) ) {
				// On a parent's page, get_permalink() gives the symlink under that parent.
				$items .= sprintf( '<li><a href="%s">%s</a></li>', esc_url( get_permalink( $course ) ), esc_html( get_the_title( $course ) ) );
			}
		}

		return "<ul>$items</ul>";
	}
);
