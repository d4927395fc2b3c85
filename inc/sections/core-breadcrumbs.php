<?php
/**
 * Has core's Breadcrumbs block follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Sections;

use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

function bootstrap_core_breadcrumbs(): void {
	// Early, while the trail is as core made it.
	add_filter( 'block_core_breadcrumbs_items', __NAMESPACE__ . '\filter_core_breadcrumbs', 5 );
}

/**
 * Replaces the items between Home and the post.
 *
 * @param mixed $items Each with `label` and perhaps `url`. Core escapes them.
 * @return mixed
 */
function filter_core_breadcrumbs( $items ) {
	$route = trail_route();

	// In a query loop, the trail is another post's.
	if ( ! $route || ! is_array( $items ) || ( is_singular() && get_the_ID() !== $route->post_id ) ) {
		return $items;
	}

	// The filter does not say which ends the block was set to show.
	$attributes = WP_Block_Supports::$block_to_render['attrs'] ?? array();
	$is_paged   = is_singular() ? max( (int) get_query_var( 'page' ), (int) get_query_var( 'cpage' ) ) > 1 : is_paged();
	$end_length = (int) $is_paged + (int) ( $attributes['showCurrentItem'] ?? true );

	$home = array_slice( $items, 0, (int) ( $attributes['showHomeItem'] ?? true ) );
	$end  = $end_length ? array_slice( $items, -$end_length ) : array();

	if ( isset( $end[0]['url'] ) ) {
		$end[0]['url'] = trail_url( $route );
	}

	$to_item = fn( array $crumb ): array => array(
		'label' => $crumb['title'],
		'url'   => $crumb['url'],
	);

	return array_merge( $home, array_map( $to_item, trail_crumbs( $route ) ), $end );
}
