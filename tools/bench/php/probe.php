<?php
/**
 * What the benchmark adds to its site, for requests that ask for it by header.
 */

namespace Symlinks\Tools;

// phpcs:disable WordPress.Security, WordPress.DB.SlowDBQuery -- A throwaway site on loopback.

if ( ! isset( $_SERVER['HTTP_X_BENCH_SETUP'] ) ) {
	return;
}

add_filter( 'pre_option_template', fn(): string => $_SERVER['HTTP_X_BENCH_THEME'] );
add_filter( 'pre_option_stylesheet', fn(): string => $_SERVER['HTTP_X_BENCH_THEME'] );

// The plain approach: a rule for every symlink, on every request.
if ( 'plain' === $_SERVER['HTTP_X_BENCH_SETUP'] ) {
	add_action(
		'init',
		function (): void {
			foreach ( get_posts( 'post_type=any&meta_key=symlinks&numberposts=-1' ) as $post ) {
				foreach ( get_post_meta( $post->ID, 'symlinks', true ) as $entry ) {
					$prefix = 'slug' === $entry['type'] ? '' : get_page_uri( $entry['parent'] ) . '/';
					$slug   = 'parent' === $entry['type'] ? $post->post_name : $entry['slug'];

					add_rewrite_rule( '^' . preg_quote( $prefix . $slug, '#' ) . '/?$', "index.php?post_type=$post->post_type&p=$post->ID", 'top' );
				}
			}
		},
		20
	);
}

add_action(
	'wp_loaded',
	function (): void {
		if ( isset( $_GET['save'] ) ) {
			$course = get_page_by_path( 'course-1', OBJECT, 'course' );
			$stored = get_post_meta( $course->ID, 'symlinks', true );
			$added  = array(
				'type' => 'slug',
				'slug' => uniqid( 'saved-' ),
			);

			$start = microtime( true );
			update_post_meta( $course->ID, 'symlinks', array_merge( $stored, array( $added ) ) );
			update_post_meta( $course->ID, 'symlinks', $stored );
			$GLOBALS['symlinks_save_time'] = ( microtime( true ) - $start ) * 1000 / 2;
			exit;
		}

		if ( isset( $_GET['make-pages'] ) ) {
			$publish = fn( int $parent ) => wp_insert_post( wp_parse_args( "post_type=page&post_status=publish&post_parent=$parent&post_title=" . uniqid() ) );
			$top     = $publish( 0 );

			array_map( $publish, array_fill( 0, 49, $top ) );
			wp_delete_post( $top, true );
			exit;
		}

		if ( isset( $_GET['rename-term'] ) ) {
			$term   = get_term( (int) $_GET['rename-term'] );
			$before = get_num_queries();

			update_option( 'symlinks_taxonomies', array( 'category' ) );
			$switched = get_num_queries();
			wp_update_term( $term->term_id, 'category', array( 'slug' => "$term->slug-renamed" ) );

			$GLOBALS['symlinks_steps'] = array( $switched - $before, get_num_queries() - $switched );
			wp_update_term( $term->term_id, 'category', array( 'slug' => $term->slug ) );
			update_option( 'symlinks_taxonomies', array() );
			exit;
		}

		if ( isset( $_GET['switch-on'] ) ) {
			update_option( 'symlinks_taxonomies', array( 'category' ) );
			exit;
		}

		if ( isset( $_GET['rename'] ) ) {
			wp_update_post( wp_parse_args( 'post_name=renamed&ID=' . (int) $_GET['rename'] ) );
			exit;
		}
	},
	99
);

// A parent's listing, as a theme would print it.
add_action(
	'wp_footer',
	function (): void {
		if ( isset( $_GET['list'] ) ) {
			foreach ( get_posts( 'post_type=course&orderby=ID&order=ASC&numberposts=' . (int) $_GET['list'] ) as $course ) {
				printf( '<a href="%s"></a>', esc_url( get_permalink( $course ) ) );
			}
		}
	}
);

add_action(
	'shutdown',
	function (): void {
		$facts = array(
			'queries'   => get_num_queries(),
			'bytes'     => memory_get_peak_usage(),
			'steps'     => $GLOBALS['symlinks_steps'] ?? array(),
			'saveTime'  => $GLOBALS['symlinks_save_time'] ?? 0,

			// A request that has not loaded the whole site puts work off, and would look cheaper than it is.
			'isPartial' => function_exists( 'Symlinks\Site\is_partly_loaded' ) ? \Symlinks\Site\is_partly_loaded() : null,
		);
		echo '<!--bench ', wp_json_encode( $facts ), '-->';
	},
	PHP_INT_MAX
);
