<?php
/**
 * Registers the blocks, patterns and shortcodes. The code that renders them is loaded when a page has one.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_Block;
use WP_Block_Type_Registry;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/** The property of a Query Loop's `query` that makes it one of our lists. query-loop.php explains its values. */
const LOOP_PROPERTY = 'symlinkSection';

/** The Query Loop, and its inner blocks that run its query. */
const LOOP_BLOCKS = array(
	'core/query',
	'core/post-template',
	'core/query-no-results',
	'core/query-pagination-next',
	'core/query-pagination-numbers',
	'core/query-pagination-previous',
	'core/query-total',
);

function bootstrap_blocks(): void {
	// After core has registered the Query Loop.
	add_action( 'init', __NAMESPACE__ . '\register_blocks', 20 );
	add_action( 'init', __NAMESPACE__ . '\register_patterns' );
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_blocks' );

	add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_loop_query', 10, 2 );
	add_filter( 'render_block_core/query', __NAMESPACE__ . '\filter_loop_html', 10, 3 );

	add_shortcode( 'symlinks_parent', lazy( 'render_parent_shortcode' ) );
	add_shortcode( 'symlinks_section', lazy( 'render_section_shortcode' ) );
}

function register_blocks(): void {
	$folder = dirname( PLUGIN_FILE ) . '/build/blocks';

	register_block_type( "$folder/parent-link", array( 'render_callback' => lazy( 'render_parent_link' ) ) );
	register_block_type(
		"$folder/parent",
		array(
			'render_callback'   => lazy( 'render_parent_block' ),
			'skip_inner_blocks' => true,
		)
	);

	// A list must know which post it stands in, and the global post is wrong once a nested loop has run.
	foreach ( LOOP_BLOCKS as $name ) {
		$type = WP_Block_Type_Registry::get_instance()->get_registered( $name );

		if ( $type ) {
			// @phpstan-ignore property.notFound (Core serves it through __set().)
			$type->uses_context = array_values( array_unique( array( ...$type->get_uses_context(), 'postId' ) ) );
		}
	}
}

function register_patterns(): void {
	register_block_pattern_category( 'symlinks', array( 'label' => __( 'Sections', 'symlinks' ) ) );

	$patterns = array(
		'section-list'       => array( __( 'Section list', 'symlinks' ), __( 'The posts that are linked under this one.', 'symlinks' ) ),
		'child-pages'        => array( __( 'Child pages', 'symlinks' ), __( 'The pages below this one. In a tree, the links stay in the tree.', 'symlinks' ) ),
		'section-navigation' => array( __( 'Section navigation', 'symlinks' ), __( 'A link back up, the child pages in a tree, and the rest of the section. It is empty outside a section.', 'symlinks' ) ),
	);

	foreach ( $patterns as $name => list( $title, $description ) ) {
		register_block_pattern(
			"symlinks/$name",
			compact( 'title', 'description' ) + array(
				'categories'    => array( 'symlinks' ),
				'keywords'      => array( 'symlink' ),
				'viewportWidth' => 600,
				'filePath'      => __DIR__ . "/patterns/$name.php",
			)
		);
	}
}

function enqueue_blocks(): void {
	$asset = require dirname( PLUGIN_FILE ) . '/build/blocks.asset.php';

	wp_enqueue_script( 'symlinks-blocks', plugins_url( 'build/blocks.js', PLUGIN_FILE ), $asset['dependencies'], $asset['version'], true );
	wp_set_script_translations( 'symlinks-blocks', 'symlinks' );
}

/**
 * @param mixed         $args  For WP_Query.
 * @param WP_Block|null $block
 * @return mixed
 */
function filter_loop_query( $args, $block = null ) {
	$list = $block->context['query'][ LOOP_PROPERTY ] ?? null;

	if ( ! $list || ! is_string( $list ) || ! is_array( $args ) ) {
		return $args;
	}

	load_all();

	return restrict_loop( $args, $list, loop_parent( $list, shown_post_id( (int) ( $block->context['postId'] ?? 0 ) ) ) );
}

/**
 * @param mixed         $html
 * @param mixed         $parsed_block
 * @param WP_Block|null $block
 * @return mixed
 */
function filter_loop_html( $html, $parsed_block = null, $block = null ) {
	if ( empty( $parsed_block['attrs']['query'][ LOOP_PROPERTY ] ) || ! is_string( $html ) || ! $block ) {
		return $html;
	}

	load_all();

	return finish_loop( $html, $block );
}
