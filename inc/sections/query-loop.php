<?php
/**
 * The Query Loop variation that lists a section. Its script is src/blocks/section-loop/.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Index;
use WP_Block;
use WP_Block_Type_Registry;

use const Symlinks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/** The property of the block's `query` that makes it a section: `any` for all post types, or `postType` for that one. */
const LOOP_PROPERTY = 'symlinkSection';

/** The inner blocks that run the query. */
const QUERYING_BLOCKS = array(
	'core/post-template',
	'core/query-no-results',
	'core/query-pagination-next',
	'core/query-pagination-numbers',
	'core/query-pagination-previous',
	'core/query-total',
);

function bootstrap_query_loop(): void {
	add_action( 'init', __NAMESPACE__ . '\ask_for_post', 20 );
	add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_loop_query', 10, 2 );
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_loop_variation' );
}

/** Has core tell each of those blocks which post it stands in. The global post is lost once a nested loop has run. */
function ask_for_post(): void {
	foreach ( QUERYING_BLOCKS as $name ) {
		$type = WP_Block_Type_Registry::get_instance()->get_registered( $name );

		if ( $type ) {
			// @phpstan-ignore property.notFound (Core serves it through __set().)
			$type->uses_context = array_values( array_unique( array( ...$type->get_uses_context(), 'postId' ) ) );
		}
	}
}

/**
 * @param mixed    $query For WP_Query.
 * @param WP_Block $block
 * @return mixed
 */
function filter_loop_query( $query, $block = null ) {
	$types = $block->context['query'][ LOOP_PROPERTY ] ?? null;

	if ( ! $types || ! is_array( $query ) ) {
		return $query;
	}

	if ( 'any' === $types ) {
		$query['post_type'] = post_types();
	}

	return array( QUERY_ARGUMENT => loop_parent( (int) ( $block->context['postId'] ?? 0 ) ) ) + $query;
}

/** The post that the block stands in, unless that has no section and the visitor came to it through a parent. */
function loop_parent( int $post_id ): int {
	global $wp_the_query;

	$viewed_id = viewed_post_id();

	// Outside the loop of an archive's template, core passes the archive's first post.
	if ( ! $post_id || ( ! $wp_the_query->in_the_loop && ( $wp_the_query->posts[0]->ID ?? 0 ) === $post_id ) ) {
		$post_id = $viewed_id;
	}

	$came_through = $post_id === $viewed_id ? context_parent_id() : 0;

	return $came_through && ! has_section( $post_id ) ? $came_through : $post_id;
}

function has_section( int $post_id ): bool {
	return may_be_parent( $post_id ) && Index\section_has_posts( $post_id );
}

function enqueue_loop_variation(): void {
	$asset = require dirname( PLUGIN_FILE ) . '/build/section-loop.asset.php';
	$url   = plugins_url( 'build/section-loop.js', PLUGIN_FILE );

	wp_enqueue_script( 'symlinks-section-loop', $url, $asset['dependencies'], $asset['version'], true );
	wp_set_script_translations( 'symlinks-section-loop', 'symlinks' );
}
