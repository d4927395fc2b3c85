<?php
/**
 * Post types for the tests, and a way for a test to see inside a real request.
 */

add_action(
	'init',
	function () {
		$shown = array(
			'public'       => true,
			'show_in_rest' => true,
		);

		// Without custom-fields support.
		register_post_type(
			'course',
			$shown + array(
				'label'       => 'Course',
				'has_archive' => true,
				'rewrite'     => array( 'slug' => 'courses' ),
				'supports'    => array( 'title', 'editor', 'author', 'comments' ),
			)
		);
		register_post_type(
			'guide',
			$shown + array(
				'label'        => 'Guide',
				'hierarchical' => true,
				'supports'     => array( 'title', 'editor', 'custom-fields', 'page-attributes', 'revisions' ),
			)
		);
		register_post_type( 'ledger', array( 'show_ui' => true ) );
		add_rewrite_endpoint( 'print', EP_PERMALINK | EP_PAGES );
	}
);

if ( isset( $_SERVER['HTTP_X_TEST_USER'] ) ) {
	add_filter( 'determine_current_user', fn() => (int) $_SERVER['HTTP_X_TEST_USER'], 99 );
	add_filter( 'rest_authentication_errors', '__return_true', 1 );
}

// Answers with facts instead of the theme's page.
if ( isset( $_SERVER['HTTP_X_TEST_FACTS'] ) ) {
	$GLOBALS['test_queries'] = array();
	add_filter(
		'query',
		function ( $sql ) {
			$GLOBALS['test_queries'][] = $sql;
			return $sql;
		}
	);

	add_filter(
		'template_include',
		function ( $template ) {
			if ( is_embed() ) {
				return $template;
			}

			$facts = array(
				'id'     => get_queried_object() instanceof WP_Post && ! is_404() ? get_queried_object_id() : 0,
				'parent' => get_query_var( 'symlink_parent_context' ),
				'vars'   => $GLOBALS['wp_query']->query_vars,
				'seen'   => apply_filters( 'test_observe', null ),
			);
			echo wp_json_encode( $facts + array( 'queries' => $GLOBALS['test_queries'] ) );

			return '';
		},
		PHP_INT_MAX
	);
}
